#pragma once

#include <tuple>

#include "solver/model/list_memo.hpp"
#include "solver/presolve/workspace.hpp"

namespace facet::presolve {

/// Puts `replace(operand)` in the place of each Term and Literal on a removed variable, throughout
/// the Model. Lists that were shared stay shared.
template <class Replace>
class Substitution {
 public:
  Substitution(Workspace& work, Replace replace)
      : work_(work), model_(work.model), replace_(replace) {}

  void apply() {
    for (model::Constraint& constraint : model_.constraints) {
      if (work_.is_dropped(&constraint - model_.constraints.data())) continue;
      (*this)(constraint.literal);
      constraint.edit_fields(model_.pool, *this);
    }
    for_each_plan_field(model_.plan, *this);
    for_each_result_field(model_, *this);
  }

  template <class Field>
  void operator()(Field& field) {
    if constexpr (std::is_same_v<Field, model::Term> || std::is_same_v<Field, model::Literal>) {
      field = replaced(field);
    } else if constexpr (std::is_same_v<Field, model::Terms> ||
                         std::is_same_v<Field, model::Literals>) {
      field = std::get<model::ListMemo<Field>>(lists_).of(field, [&] {
        if (std::ranges::none_of(field, [this](auto x) { return this->is_removed(x); }))
          return field;
        return model_.pool.map(field, [this](auto x) { return this->replaced(x); });
      });
    }
  }

 private:
  bool is_removed(auto x) const {
    return !is_constant(x) && model_.variables[x.variable].is_removed;
  }
  auto replaced(auto x) { return is_removed(x) ? replace_(x) : x; }

  const Workspace& work_;
  Model& model_;
  Replace replace_;
  std::tuple<model::ListMemo<model::Terms>, model::ListMemo<model::Literals>> lists_;
};

}  // namespace facet::presolve
