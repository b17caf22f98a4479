#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/presolve/forms.hpp"

namespace facet::flatzinc {

/// What the rest of a model asks of a variable. These are bits, and may be combined.
enum class Use : std::uint8_t {
  none = 0,
  negative = 1,  ///< Something may want this Boolean false.
  variable = 2,  ///< It must be more than an atom in a clause.
  ranges = 4,    ///< Propagation or search would be weaker on a scale view.
  plain = 8,     ///< Its constraint may take no view at all.
  control = 16,  ///< It is the last argument of a `_reif` or `_imp`.
};

constexpr Use operator|(Use a, Use b) {
  return static_cast<Use>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}
constexpr bool includes(Use all, Use some) { return (all | some) == all; }

class Uses {
 public:
  /// Starts with those of the output and the solve item.
  explicit Uses(const parser::Model& model);

  void add(const parser::Constraint& constraint, Form form);
  void add(std::size_t variable, Use use) { uses_[variable] = uses_[variable] | use; }

  Use of(std::size_t variable) const { return uses_[variable]; }
  bool has(std::size_t variable, Use use) const { return includes(of(variable), use); }

 private:
  void add(parser::Expression e, Use use);
  void add_control(parser::Expression b, Form form);

  const parser::Model& model_;
  std::vector<Use> uses_;
  /// What has been added to each long array, as many constraints may share one.
  std::unordered_map<std::int32_t, Use> arrays_;
};

}  // namespace facet::flatzinc
