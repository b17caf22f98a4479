#pragma once

#include <cstring>
#include <utility>

#include "solver/model/consistency.hpp"
#include "solver/model/kind.hpp"
#include "solver/model/origins.hpp"

namespace facet::model {

/// How a constraint depends on its literal.
enum class Enforcement : std::uint8_t { always, implied, equivalent };

/// A struct of some kind, with what every constraint has.
class Constraint {
 public:
  /// Says that `kind` holds. It lasts as long as the pool.
  template <class K>
  void state(const K& kind, Pool& pool) {
    kind_ = &kind_of<K>;
    fields_ = const_cast<K*>(pool.keep({kind}).data());
  }

  /// Gives it a kind whose fields are all zero or empty, for `edit_fields` to fill.
  void state_blank(const Kind& kind) {
    alignas(double) static constexpr std::byte blank[most_fields * sizeof(SetTerm)]{};
    kind_ = &kind;
    fields_ = const_cast<std::byte*>(blank);
  }

  const Kind* kind() const { return kind_; }
  /// Null if it is of another kind.
  template <class K>
  const K* as() const {
    return kind_ == &kind_of<K> ? static_cast<const K*>(fields_) : nullptr;
  }
  template <class... Kinds>
  bool is() const {
    return ((kind_ == &kind_of<Kinds>) || ...);
  }
  /// Calls `use` with the struct if its kind is one of these, and says whether it is.
  template <class... Kinds>
  bool visit(auto&& use) const {
    return ((as<Kinds>() != nullptr && (use(*as<Kinds>()), true)) || ...);
  }

  /// The first `kind()->field_count` are set. They are only to be read.
  AnyFields fields() const { return kind_->fields(fields_); }
  void for_each_field(auto&& visit) const {
    for_each_field_at(fields_, [&](const auto& field) { visit(field); });
  }
  /// Lets `edit` change each field. Other Models may share the struct, so it changes a copy.
  void edit_fields(Pool& pool, auto&& edit) {
    alignas(double) std::byte copy[most_fields * sizeof(SetTerm)];
    std::memcpy(copy, fields_, kind_->size);
    for_each_field_at(copy, edit);
    if (std::memcmp(copy, fields_, kind_->size) == 0) return;
    fields_ = std::memcpy(pool.allocate(kind_->size), copy, kind_->size);
  }

  bool is_satisfied(Evaluator& evaluate) const {
    if (evaluate(literal) == 1) return kind_->judge(fields_, evaluate).may_hold;
    return enforcement == Enforcement::implied || kind_->judge(fields_, evaluate).may_fail;
  }

  /// On a Boolean. It is true if the constraint always holds.
  Literal literal = Literal::constant(true);
  Enforcement enforcement = Enforcement::always;
  Consistency consistency = Consistency::any;
  Origin origin{};

 private:
  void for_each_field_at(void* place, auto&& visit) const {
    const AnyFields all = kind_->fields(place);
    for (const AnyField field : std::span(all).first(kind_->field_count)) {
      std::visit([&](auto* typed) { visit(*typed); }, field);
    }
  }

  const Kind* kind_ = nullptr;
  void* fields_ = nullptr;
};
static_assert(sizeof(Constraint) == 40);

}  // namespace facet::model
