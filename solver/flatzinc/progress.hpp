#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "parser/model.hpp"
#include "solver/flatzinc/printer.hpp"

namespace facet::flatzinc {

/// Where a run stands.
struct Standing {
  SearchStatistics statistics;
  std::optional<Value> best;
  std::optional<Value> bound;
};

/// The lines of `-v`. Without that flag it writes nothing.
class Progress {
 public:
  /// The model and the environment must outlive it.
  Progress(const parser::Model& model, const Options& options, const Environment& environment);

  void begin_search(const Outline& outline);
  void solution(const Standing& standing, std::string_view finder, std::size_t worker);
  void beat(const Standing& standing);

 private:
  std::string objective_text(const Standing& standing) const;
  void write(std::string_view line);

  const parser::Model& model_;
  const Environment& environment_;
  bool is_wanted_;
  std::size_t worker_count_;
  std::optional<ObjectiveScale> objective_;
  std::uint64_t solution_count_ = 0;
};

}  // namespace facet::flatzinc
