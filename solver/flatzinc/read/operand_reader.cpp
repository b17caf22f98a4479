#include "solver/flatzinc/read/operand_reader.hpp"

#include <array>
#include <cmath>

#include <fmt/format.h>

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Type;

static_assert(parser::largest_value == largest_value);

Value within_range(Value value) {
  if (!all_values.contains(value)) {
    throw ArgumentError(
        fmt::format("{} is outside the supported range of ±{}", value, largest_value));
  }
  return value;
}

model::VariableIndex variable_at(Expression e) {
  return static_cast<model::VariableIndex>(parser::Model::variable_index(e));
}

std::string describe(const parser::Model& source, Expression e) {
  if (e.kind == Kind::variable) {
    constexpr std::array types{"Boolean", "integer", "float", "set"};
    const parser::Variable& variable = source.variable(e);
    return fmt::format("the {} variable '{}'", types[static_cast<std::size_t>(variable.type)],
                       source.text(variable.name));
  }
  constexpr std::array kinds{"a Boolean",  "an integer",      "a float",
                             "a set",      "a set of floats", "a string",
                             "a variable", "an array",        "an annotation"};
  return kinds[static_cast<std::size_t>(e.kind)];
}

}  // namespace

model::AnyTerm OperandReader::any(Expression e) {
  if (e.kind == Kind::floating || source_.is_variable(e, Type::floating)) return read<FloatTerm>(e);
  if (e.kind == Kind::int_set || source_.is_variable(e, Type::set)) return read<SetTerm>(e);
  return read<Term>(e);
}

model::AnyTerm OperandReader::value_for(const model::AnyTerm& x, Expression e) {
  if (std::holds_alternative<Term>(x)) return Term::constant(constant(e));
  if (std::holds_alternative<FloatTerm>(x)) return FloatTerm{.constant = read<double>(e)};
  return SetTerm{.constant = read<IntSet>(e)};
}

std::span<const Expression> OperandReader::elements(Expression array) const {
  if (array.kind != Kind::array) mismatch("an array", array);
  return source_.elements(array);
}

Value OperandReader::constant(Expression e) const {
  if (e.kind == Kind::integer || e.kind == Kind::boolean) return within_range(source_.integer(e));
  if (!is_allowed_infinity(e)) mismatch("a constant", e);
  return source_.floating(e) > 0 ? beyond : -beyond;
}

Value OperandReader::read_as(As<Value> /*type*/, Expression e) const {
  if (e.kind == Kind::integer) return source_.integer(e);
  if (!is_allowed_infinity(e)) mismatch("an integer constant", e);
  return constant(e);
}

Bounded OperandReader::read_as(As<Bounded> /*type*/, Expression e) const {
  const Value value = read_as(As<Value>(), e);
  return {e.kind == Kind::integer ? within_range(value) : value};
}

double OperandReader::read_as(As<double> /*type*/, Expression e) const {
  if (e.kind == Kind::integer) return static_cast<double>(source_.integer(e));
  if (e.kind != Kind::floating) mismatch("a float constant", e);
  return source_.floating(e);
}

Term OperandReader::read_as(As<Term> /*type*/, Expression e) const {
  if (source_.is_variable(e, Type::integer) || source_.is_variable(e, Type::boolean))
    return Term::of(variable_at(e));
  if (e.kind != Kind::integer && e.kind != Kind::boolean && !is_allowed_infinity(e))
    mismatch("an integer", e);
  return Term::constant(constant(e));
}

Literal OperandReader::read_as(As<Literal> /*type*/, Expression e) const {
  if (source_.is_variable(e, Type::boolean)) return Literal::of(variable_at(e));
  if (e.kind != Kind::boolean) mismatch("a Boolean", e);
  return Literal::constant(source_.integer(e) == 1);
}

FloatTerm OperandReader::read_as(As<FloatTerm> /*type*/, Expression e) const {
  if (source_.is_variable(e, Type::floating)) return {variable_at(e)};
  if (e.kind != Kind::floating && e.kind != Kind::integer) mismatch("a float", e);
  if (source_.is_infinite(e) && !is_allowed_infinity(e))
    throw ArgumentError("no variable can be infinite");
  return {.constant = read_as(As<double>(), e)};
}

SetTerm OperandReader::read_as(As<SetTerm> /*type*/, Expression e) {
  if (source_.is_variable(e, Type::set)) return {variable_at(e)};
  if (e.kind != Kind::int_set) mismatch("a set", e);
  return {.constant = read<IntSet>(e)};
}

IntSet OperandReader::read_as(As<IntSet> /*type*/, Expression e) {
  if (e.kind != Kind::int_set) mismatch("a constant set", e);
  return shared(sets_, e, source_.int_set(e), [](parser::IntRange range) {
    return Range{range.min, range.max};
  });
}

FloatSet OperandReader::read_as(As<FloatSet> /*type*/, Expression e) {
  std::vector<double> ends;
  const auto add = [&](auto ranges) {
    for (const auto [min, max] : ranges)
      ends.insert(ends.end(), {static_cast<double>(min), static_cast<double>(max)});
  };
  if (e.kind != Kind::float_set && e.kind != Kind::int_set) mismatch("a set of floats", e);
  // {} has no type of its own.
  e.kind == Kind::float_set ? add(source_.float_set(e)) : add(source_.int_set(e));
  return {pool_.keep(ends)};
}

Cells OperandReader::read_as(As<Cells> /*type*/, Expression e) {
  return {shared(cells_, e, elements(e), [this](Expression cell) { return constant(cell); })};
}

Range OperandReader::read_as(As<Range> /*type*/, Expression e) {
  const auto set = read<IntSet>(e);
  if (set.size() > 1) throw ArgumentError("expected a range, but found a set with holes");
  return set.empty() ? Range{1, 0} : Range{within_range(set[0].min), within_range(set[0].max)};
}

Alphabet OperandReader::read_as(As<Alphabet> /*type*/, Expression e) {
  return {e.kind == Kind::integer ? Range{1, std::max<Value>(constant(e), 0)} : read<Range>(e)};
}

void OperandReader::mismatch(std::string_view expected, Expression found) const {
  throw ArgumentError(fmt::format("expected {}, but found {}", expected, describe(source_, found)));
}

}  // namespace facet::flatzinc
