#pragma once

#include <array>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <variant>

#include "solver/model/evaluator.hpp"

// A kind of constraint is a plain struct with a static function `holds`, its meaning. That takes
// the value of each field, in order, and shares no code with presolve or the propagators. Whatever
// else is needed of every kind is derived here from its fields.

namespace facet::model {

/// A field of any kind. A flag or an enumerator is one byte.
using AnyField =
    std::variant<std::byte*, Value*, double*, Range*, Values*, Reals*, IntSet*, IntSets*, Term*,
                 Literal*, FloatTerm*, SetTerm*, Terms*, Literals*, FloatTerms*, SetTerms*>;

inline constexpr std::size_t most_fields = 6;
using AnyFields = std::array<AnyField, most_fields>;

template <class Result, class... Parameters>
constexpr std::size_t arity_of(Result (* /*function*/)(Parameters...)) {
  return sizeof...(Parameters);
}

template <class K>
inline constexpr std::size_t field_count = arity_of(&K::holds);

/// A tuple of references.
template <class K>
auto fields_of(K& kind) {
  constexpr std::size_t count = field_count<K>;
  if constexpr (count == 1) {
    auto& [a] = kind;
    return std::tie(a);
  } else if constexpr (count == 2) {
    auto& [a, b] = kind;
    return std::tie(a, b);
  } else if constexpr (count == 3) {
    auto& [a, b, c] = kind;
    return std::tie(a, b, c);
  } else if constexpr (count == 4) {
    auto& [a, b, c, d] = kind;
    return std::tie(a, b, c, d);
  } else if constexpr (count == 5) {
    auto& [a, b, c, d, e] = kind;
    return std::tie(a, b, c, d, e);
  } else {
    auto& [a, b, c, d, e, f] = kind;
    return std::tie(a, b, c, d, e, f);
  }
}

/// A kind with its type erased. Its address tells it from the others.
struct Kind {
  std::size_t size;
  std::size_t field_count;
  AnyFields (*fields)(void* kind);
  Verdict (*judge)(const void* kind, Evaluator& evaluate);
};

template <class Field>
AnyField erased(Field& field) {
  if constexpr (sizeof(Field) == 1) {
    return reinterpret_cast<std::byte*>(&field);
  } else {
    return &field;
  }
}

template <class K>
inline constexpr Kind kind_of{
    sizeof(K), field_count<K>,
    [](void* kind) {
      return std::apply([](auto&... field) { return AnyFields{erased(field)...}; },
                        fields_of(*static_cast<K*>(kind)));
    },
    [](const void* kind, Evaluator& evaluate) {
      return std::apply([&](const auto&... field) { return Verdict(K::holds(evaluate(field)...)); },
                        fields_of(*static_cast<const K*>(kind)));
    }};

}  // namespace facet::model
