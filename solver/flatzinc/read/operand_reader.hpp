#pragma once

#include <tuple>
#include <vector>

#include "parser/model.hpp"
#include "solver/model/errors.hpp"
#include "solver/model/operands.hpp"
#include "solver/model/pool.hpp"

namespace facet::flatzinc {

using model::FloatTerm;
using model::FloatTerms;
using model::IntSet;
using model::IntSets;
using model::Literal;
using model::Literals;
using model::Reals;
using model::SetTerm;
using model::SetTerms;
using model::Term;
using model::Terms;
using model::Values;

/// An integer constant that must lie in the range of variables.
struct Bounded {
  Value value;
};
/// An array of integer or Boolean constants in that range.
struct Cells {
  Values values;
};
/// A constant set of floats, as the two ends of each of its intervals.
struct FloatSet {
  Reals ends;
};
/// The symbols 1..n, or a set of them.
struct Alphabet {
  Range symbols;
};

/// Turns the parser's expressions into the Model's operands. Throws ArgumentError, saying what it
/// expected, for an expression of another type. Every use of one array or set gets the same list.
class OperandReader {
 public:
  /// If it is allowed, an infinite integer reads as ±beyond, and a float term may be infinite.
  enum class Infinity : std::uint8_t { refused, allowed };

  OperandReader(const parser::Model& source, model::Pool& pool,
                Infinity infinities = Infinity::refused)
      : source_(source), pool_(pool), infinities_(infinities) {}

  template <class T>
  T read(parser::Expression e) {
    return read_as(std::type_identity<T>(), e);
  }

  /// A Term, a FloatTerm or a SetTerm, by the expression's own type.
  model::AnyTerm any(parser::Expression e);
  /// A constant of the same type as x.
  model::AnyTerm value_for(const model::AnyTerm& x, parser::Expression e);

 private:
  template <class T>
  using As = std::type_identity<T>;

  Value read_as(As<Value>, parser::Expression e) const;
  Bounded read_as(As<Bounded>, parser::Expression e) const;
  /// An integer counts as a float.
  double read_as(As<double>, parser::Expression e) const;
  /// A Boolean counts as an integer.
  Term read_as(As<Term>, parser::Expression e) const;
  Literal read_as(As<Literal>, parser::Expression e) const;
  FloatTerm read_as(As<FloatTerm>, parser::Expression e) const;
  SetTerm read_as(As<SetTerm>, parser::Expression e);
  IntSet read_as(As<IntSet>, parser::Expression e);
  FloatSet read_as(As<FloatSet>, parser::Expression e);
  Cells read_as(As<Cells>, parser::Expression e);
  /// An index set, which has no holes.
  Range read_as(As<Range>, parser::Expression e);
  Alphabet read_as(As<Alphabet>, parser::Expression e);

  template <class T>
  std::span<const T> read_as(As<std::span<const T>> /*type*/, parser::Expression e) {
    return shared(std::get<Lists<T>>(lists_), e, elements(e),
                  [this](parser::Expression item) { return read<T>(item); });
  }

  /// The start of each list that has been read, by its handle.
  template <class T>
  using Lists = std::vector<const T*>;

  template <class T>
  std::span<const T> shared(Lists<T>& lists, parser::Expression e, const auto& items,
                            auto&& convert) {
    const auto handle = static_cast<std::size_t>(e.payload);
    if (handle >= lists.size()) lists.resize(handle + 1);
    if (lists[handle] == nullptr) lists[handle] = pool_.map(items, convert).data();
    return {lists[handle], items.size()};
  }

  std::span<const parser::Expression> elements(parser::Expression array) const;
  Value constant(parser::Expression e) const;
  bool is_allowed_infinity(parser::Expression e) const {
    return infinities_ == Infinity::allowed && source_.is_infinite(e);
  }
  [[noreturn]] void mismatch(std::string_view expected, parser::Expression found) const;

  const parser::Model& source_;
  model::Pool& pool_;
  Infinity infinities_;
  std::tuple<Lists<Value>, Lists<double>, Lists<IntSet>, Lists<Term>, Lists<Literal>,
             Lists<FloatTerm>, Lists<SetTerm>>
      lists_;
  Lists<Value> cells_;
  Lists<Range> sets_;
};

}  // namespace facet::flatzinc
