#pragma once

#include <optional>
#include <string_view>
#include <variant>

#include "solver/model/assignment.hpp"
#include "solver/search/statistics.hpp"

namespace facet::parallel {

/// A value of the objective.
using Number = std::variant<Value, double>;

/// Where a run stands.
struct Standing {
  SearchStatistics statistics;
  std::optional<Number> best = {};
  std::optional<Number> bound = {};
};

/// What posting made of the Model.
struct Outline {
  std::size_t propagators = 0;
  /// Whether the workers split one tree, or else each searches all of it.
  bool splits = false;
  std::size_t parts = 1;  ///< That are solved apart.
};

/// Hears, as plain values, what a portfolio finds. The calls come from any thread, one at a time.
class Audience {
 public:
  virtual ~Audience() = default;

  virtual void begin_search(const Outline& outline) = 0;
  /// Each solution is new, or better than the last. False ends the run.
  virtual bool take(model::Assignment solution, const Standing& standing, std::string_view finder,
                    std::size_t worker) = 0;
  /// Each is better than the last, and than that of propagation at the root.
  virtual void take_bound(Number bound, std::string_view bounder, std::size_t worker) = 0;
  virtual void update(const Standing& standing) = 0;
  /// If heartbeats were asked for.
  virtual void beat(const Standing& standing) = 0;
};

}  // namespace facet::parallel
