#pragma once

#include <optional>
#include <tuple>
#include <unordered_map>
#include <variant>
#include <vector>

#include "solver/model/list_memo.hpp"
#include "solver/model/model.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/atom_view.hpp"
#include "solver/view/float_var.hpp"
#include "solver/view/set_constant.hpp"
#include "solver/view/set_var.hpp"

namespace facet::post {

/// Constants if they all are: MiniZinc 2.10 passes those as an array of variables.
using AnySetTable = std::variant<SharedArray<ConstSet>, SharedArray<SetVar>>;

/// The variables of a Model in a store, and the views that stand for its operands.
class Variables {
 public:
  /// The model must outlive it. Throws ModelError.
  Variables(const Model& model, Store& store);

  const Model& model() const { return model_; }
  Store& store() const { return store_; }
  /// The first half, for a set.
  Variable& operator[](model::VariableIndex x) const { return *variables_[x]; }

  /// A field of a constraint as the type that a post function takes. If that type of view cannot
  /// say a term, a new variable is tied to it.
  template <class View, class Field>
  View as(const Field& field) {
    if constexpr (std::is_same_v<View, Field>) {
      return field;
    } else {
      return make(std::type_identity<View>(), field);
    }
  }

  /// Atoms that give a variable a value. A set is described by its first few undecided elements.
  std::vector<Atom> atoms_for(const model::SearchPlan::Setting& setting, std::size_t most_elements);

  /// Every variable must be fixed.
  model::Assignment assignment() const;

 private:
  template <class T>
  using As = std::type_identity<T>;

  AffineView make(As<AffineView>, model::Term x);
  ShiftedVar make(As<ShiftedVar>, model::Term x);
  IntVar make(As<IntVar>, model::Term x);
  Literal make(As<Literal>, model::Literal b);
  AtomView make(As<AtomView>, model::Literal b);
  FloatVar make(As<FloatVar>, model::FloatTerm x);
  SetVar make(As<SetVar>, model::SetTerm s);
  AnyTable make(As<AnyTable>, model::Terms xs);
  AnySetTable make(As<AnySetTable>, model::SetTerms sets);
  static ConstSet make(As<ConstSet>, model::SetTerm s);
  static ConstView make(As<ConstView> /*type*/, Value value) { return ConstView(value); }
  static ConstView make(As<ConstView> /*type*/, model::Term x) { return ConstView(x.amount); }

  template <class View, class Item>
  std::vector<View> make(As<std::vector<View>> /*type*/, std::span<const Item> list) {
    std::vector<View> views;
    views.reserve(list.size());
    for (const Item& item : list) views.push_back(as<View>(item));
    return views;
  }

  /// Every use of one list gets the same copy.
  template <class View, class Item>
  SharedArray<View> make(As<SharedArray<View>> /*type*/, std::span<const Item> list) {
    return std::get<Shared<View>>(shared_).of(list, [&] {
      return std::make_shared<const std::vector<View>>(as<std::vector<View>>(list));
    });
  }

  Variable& declare(const model::Variable& declared);
  IntVar constant(Value value);

  template <class View>
  struct Shared : model::ListMemo<SharedArray<View>> {
    Shared() : model::ListMemo<SharedArray<View>>(0) {}
  };
  struct TermHash {
    std::size_t operator()(model::Term x) const {
      return x.variable + 0x9e3779b97f4a7c15 * x.amount;
    }
  };

  const Model& model_;
  Store& store_;
  std::vector<Variable*> variables_;  ///< Null for those that are removed.
  /// Those made for constants and for views.
  std::unordered_map<model::Term, Variable*, TermHash> stand_ins_;
  std::unordered_map<Value, Variable*> constant_floats_;  ///< By ordinal.
  std::unordered_map<const Range*, Variable*> constant_sets_;
  std::tuple<Shared<IntVar>, Shared<ConstView>, Shared<SetVar>, Shared<ConstSet>, Shared<FloatVar>>
      shared_;
  model::ConstantLists are_constant_;
};

}  // namespace facet::post
