#pragma once

#include <algorithm>
#include <type_traits>

#include "solver/model/constraint.hpp"
#include "solver/model/list_memo.hpp"

namespace facet::local {

/// The place of an operand among all those of a constraint, field after field.
using Place = std::size_t;

/// Calls `visit(place, operand)` with each Term and Literal, but for the lists that it `skips`.
void for_each_operand(const model::Constraint& constraint, auto&& skips, auto&& visit) {
  Place place = 0;
  constraint.for_each_field([&]<class Field>(const Field& field) {
    if constexpr (std::is_same_v<Field, model::Term> || std::is_same_v<Field, model::Literal>) {
      visit(place++, field);
    } else if constexpr (std::is_same_v<Field, model::Terms> ||
                         std::is_same_v<Field, model::Literals>) {
      const std::size_t count = skips(field) ? 0 : field.size();
      for (std::size_t i = 0; i < count; ++i) visit(place + i, field[i]);
      place += field.size();
    }
  });
}

void for_each_operand(const model::Constraint& constraint, auto&& visit) {
  for_each_operand(
      constraint, [](const auto& /*list*/) { return false; }, visit);
}

/// That of a function, which is its last field.
template <class K>
auto result_of(const K& kind) {
  return std::get<model::field_count<const K> - 1>(model::fields_of(kind));
}

/// Calls `visit(variable)` with each float and set.
void for_each_other_variable(const model::Constraint& constraint, auto&& skips, auto&& visit) {
  constraint.for_each_field([&]<class Field>(const Field& field) {
    if constexpr (std::is_same_v<Field, model::FloatTerm> ||
                  std::is_same_v<Field, model::SetTerm>) {
      model::for_each_variable(field, visit);
    } else if constexpr (std::is_same_v<Field, model::FloatTerms> ||
                         std::is_same_v<Field, model::SetTerms>) {
      if (!skips(field)) model::for_each_variable(field, visit);
    }
  });
}

}  // namespace facet::local
