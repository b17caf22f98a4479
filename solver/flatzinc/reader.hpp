#pragma once

#include <cstdint>
#include <string_view>
#include <type_traits>
#include <unordered_map>
#include <variant>
#include <vector>

#include "parser/model.hpp"
#include "solver/flatzinc/variables.hpp"
#include "solver/propagator/int/element.hpp"
#include "solver/view/affine.hpp"
#include "solver/view/bool.hpp"
#include "solver/view/set_constant.hpp"

namespace facet::flatzinc {

/// A constant set of integers, as a builtin's argument.
struct IntSet {
  std::vector<Range> ranges;
};

/// A constant set of floats, as the two ends of each of its intervals.
struct FloatSet {
  std::vector<double> ends;
};

using AnySet = std::variant<IntSet, SetVar>;

/// A constant that must lie in the range of variables, as a builtin's argument.
struct Bounded {
  Value value;
};

/// Turns expressions of a model into the types that post functions take. Throws PostError, saying
/// what it expected, for an expression of another type.
class Reader {
 public:
  Reader(const parser::Model& model, Variables& variables) : model_(model), variables_(variables) {}

  template <class T>
  T read(parser::Expression e) {
    return read_as(std::type_identity<T>(), e);
  }

  bool is_float(parser::Expression e) const {
    return e.kind == parser::Kind::floating || model_.is_variable(e, parser::Type::floating);
  }

  /// Atoms that give `variable` a constant value, as far as they can: a set is described by its
  /// first few thousand undecided values. `<>` gets none.
  std::vector<Atom> atoms_for(parser::Expression variable, parser::Expression value);

 private:
  template <class T>
  using As = std::type_identity<T>;

  Value read_as(As<Value>, parser::Expression e) const;
  Bounded read_as(As<Bounded>, parser::Expression e) const;
  /// An integer counts as a float.
  double read_as(As<double>, parser::Expression e) const;
  /// An integer or a Boolean.
  ConstView read_as(As<ConstView>, parser::Expression e) const;
  /// A Boolean counts as an integer.
  IntVar read_as(As<IntVar>, parser::Expression e);
  ShiftedVar read_as(As<ShiftedVar>, parser::Expression e);
  AffineView read_as(As<AffineView>, parser::Expression e);
  BoolVar read_as(As<BoolVar>, parser::Expression e);
  Literal read_as(As<Literal>, parser::Expression e);
  AtomView read_as(As<AtomView>, parser::Expression e);
  FloatVar read_as(As<FloatVar>, parser::Expression e);
  FloatSet read_as(As<FloatSet>, parser::Expression e) const;
  IntSet read_as(As<IntSet>, parser::Expression e) const;
  ConstSet read_as(As<ConstSet>, parser::Expression e) const;
  SetVar read_as(As<SetVar>, parser::Expression e);
  AnySet read_as(As<AnySet>, parser::Expression e);
  /// Constants if it can: MiniZinc 2.10 passes those as an array of variables.
  AnyTable read_as(As<AnyTable>, parser::Expression e);
  /// An index set, which has no holes.
  Range read_as(As<Range>, parser::Expression e) const;

  template <class T>
  std::vector<T> read_as(As<std::vector<T>> /*type*/, parser::Expression e) {
    if (e.kind != parser::Kind::array) mismatch("an array", e);
    std::vector<T> items;
    items.reserve(model_.elements(e).size());
    for (const parser::Expression element : model_.elements(e)) items.push_back(read<T>(element));
    return items;
  }

  /// Every use of one named array gets the same copy.
  template <class T>
  SharedArray<T> read_as(As<SharedArray<T>> /*type*/, parser::Expression e) {
    if (e.kind != parser::Kind::array) mismatch("an array", e);
    SharedArray<T>& shared = std::get<Shared<T>>(shared_)[e.payload];
    if (!shared) shared = std::make_shared<const std::vector<T>>(read<std::vector<T>>(e));
    return shared;
  }

  /// Throws unless `e` is an integer or a Boolean.
  bool is_integer_variable(parser::Expression e) const;
  /// Throws unless `e` is a Boolean.
  bool is_boolean_variable(parser::Expression e) const;
  [[noreturn]] void mismatch(std::string_view expected, parser::Expression found) const;

  template <class T>
  using Shared = std::unordered_map<std::int32_t, SharedArray<T>>;

  const parser::Model& model_;
  Variables& variables_;
  std::tuple<Shared<IntVar>, Shared<ConstView>, Shared<SetVar>, Shared<ConstSet>, Shared<FloatVar>>
      shared_;
};

}  // namespace facet::flatzinc
