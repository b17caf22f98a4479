#pragma once

#include <ostream>
#include <set>
#include <string>

#include <fmt/format.h>

#include "parser/model.hpp"

namespace facet::flatzinc {

/// Tells the user about parts of a model that have no effect, once for each kind.
class Warnings {
 public:
  Warnings(const parser::Model& model, std::ostream& stream) : model_(model), stream_(stream) {}

  void unknown_annotation(parser::Name name, parser::Position position) {
    if (!unknown_.insert(name).second) return;
    warn(position, fmt::format("ignoring unknown annotation '{}'", model_.text(name)));
  }

  void warn(parser::Position position, const std::string& message) {
    if (!given_.insert(message).second) return;
    stream_ << parser::located(model_.file_name(), position, "warning: " + message) << '\n';
  }

 private:
  const parser::Model& model_;
  std::ostream& stream_;
  std::set<parser::Name> unknown_;
  std::set<std::string> given_;
};

}  // namespace facet::flatzinc
