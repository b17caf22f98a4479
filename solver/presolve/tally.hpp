#pragma once

#include <cstdint>
#include <string_view>

namespace facet::presolve {

/// What one rule did.
struct Tally {
  std::string_view rule;
  std::int64_t removed_variables = 0;
  std::int64_t narrowed_domains = 0;
  std::int64_t removed_constraints = 0;
  std::int64_t rewritten_constraints = 0;
  std::int64_t added_constraints = 0;
  std::int64_t steps = 0;

  std::int64_t changes() const {
    return removed_variables + narrowed_domains + removed_constraints + rewritten_constraints +
           added_constraints;
  }
};

}  // namespace facet::presolve
