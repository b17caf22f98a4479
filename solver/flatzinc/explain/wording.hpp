#pragma once

#include <memory>
#include <string>

#include "solver/explain/bounds.hpp"
#include "solver/flatzinc/explain/items.hpp"
#include "solver/flatzinc/print/variable_names.hpp"

namespace facet::flatzinc {

/// A file, read again for an explanation. Nothing changes it after that.
struct Dossier {
  explicit Dossier(std::shared_ptr<const parser::Model> file);

  std::shared_ptr<const parser::Model> source;
  Instance instance;
  Items items;
  VariableNames names;
};

/// What is known so far of why a model has no solution.
struct Findings {
  explain::Conflict items;
  explain::Groups pieces = {};  ///< Those that take part, once that is known.
  std::vector<explain::BlamedDomain> domains = {};
};

/// Comment lines. No text from the model can end one of them.
std::string text_of(const Findings& findings, const Dossier& dossier);

}  // namespace facet::flatzinc
