#include "solver/flatzinc/reader.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;
using parser::Type;

Value within_range(Value value) {
  if (value < -largest_value || value > largest_value) {
    throw PostError(fmt::format("{} is outside the supported range of ±{}", value, largest_value));
  }
  return value;
}

std::string describe(const Model& model, Expression e) {
  if (e.kind == Kind::variable) {
    constexpr std::array types{"Boolean", "integer", "float", "set"};
    const parser::Variable& variable = model.variable(e);
    return fmt::format("the {} variable '{}'", types[static_cast<std::size_t>(variable.type)],
                       model.text(variable.name));
  }
  constexpr std::array kinds{"a Boolean",  "an integer",      "a float",
                             "a set",      "a set of floats", "a string",
                             "a variable", "an array",        "an annotation"};
  return kinds[static_cast<std::size_t>(e.kind)];
}

}  // namespace

Value Reader::read_as(As<Value> /*type*/, Expression e) const {
  if (e.kind != Kind::integer) mismatch("an integer constant", e);
  return model_.integer(e);
}

Bounded Reader::read_as(As<Bounded> /*type*/, Expression e) const {
  return {within_range(read_as(As<Value>(), e))};
}

double Reader::read_as(As<double> /*type*/, Expression e) const {
  if (e.kind == Kind::integer) return static_cast<double>(model_.integer(e));
  if (e.kind != Kind::floating) mismatch("a float constant", e);
  return model_.floating(e);
}

ConstView Reader::read_as(As<ConstView> /*type*/, Expression e) const {
  if (e.kind != Kind::integer && e.kind != Kind::boolean) mismatch("a constant", e);
  return ConstView(within_range(model_.integer(e)));
}

bool Reader::is_integer_variable(Expression e) const {
  if (model_.is_variable(e, Type::integer) || model_.is_variable(e, Type::boolean)) return true;
  if (e.kind != Kind::integer && e.kind != Kind::boolean) mismatch("an integer", e);
  return false;
}

bool Reader::is_boolean_variable(Expression e) const {
  if (e.kind != Kind::boolean && !model_.is_variable(e, Type::boolean)) mismatch("a Boolean", e);
  return e.kind == Kind::variable;
}

IntVar Reader::read_as(As<IntVar> /*type*/, Expression e) {
  return is_integer_variable(e) ? variables_.integer(Model::variable_index(e))
                                : variables_.constant(within_range(model_.integer(e)));
}

ShiftedVar Reader::read_as(As<ShiftedVar> /*type*/, Expression e) {
  return is_integer_variable(e) ? variables_.shifted(Model::variable_index(e))
                                : offset(read<IntVar>(e), 0);
}

AffineView Reader::read_as(As<AffineView> /*type*/, Expression e) {
  return is_integer_variable(e) ? variables_.affine(Model::variable_index(e))
                                : AffineView(read<IntVar>(e));
}

BoolVar Reader::read_as(As<BoolVar> /*type*/, Expression e) {
  const auto b = read<Literal>(e);
  return b.is_positive() ? b.operand() : BoolVar(read<IntVar>(e).variable());
}

Literal Reader::read_as(As<Literal> /*type*/, Expression e) {
  return is_boolean_variable(e) ? variables_.literal(Model::variable_index(e))
                                : BoolVar(read<IntVar>(e).variable());
}

AtomView Reader::read_as(As<AtomView> /*type*/, Expression e) {
  return is_boolean_variable(e) ? variables_.proposition(Model::variable_index(e))
                                : read<Literal>(e);
}

FloatVar Reader::read_as(As<FloatVar> /*type*/, Expression e) {
  if (model_.is_variable(e, Type::floating)) return variables_.floating(Model::variable_index(e));
  if (e.kind != Kind::floating && e.kind != Kind::integer) mismatch("a float", e);
  const auto value = read<double>(e);
  if (std::isinf(value)) throw PostError("no variable can be infinite");
  return variables_.constant_float(value);
}

FloatSet Reader::read_as(As<FloatSet> /*type*/, Expression e) const {
  if (e.kind == Kind::float_set) return {ends_of(model_, e)};
  if (e.kind != Kind::int_set) mismatch("a set of floats", e);
  // Such as {}, which has no type of its own.
  FloatSet set;
  for (const parser::IntRange range : model_.int_set(e)) {
    set.ends.insert(set.ends.end(),
                    {static_cast<double>(range.min), static_cast<double>(range.max)});
  }
  return set;
}

IntSet Reader::read_as(As<IntSet> /*type*/, Expression e) const {
  if (e.kind != Kind::int_set) mismatch("a constant set", e);
  return {ranges_of(model_, e)};
}

ConstSet Reader::read_as(As<ConstSet> /*type*/, Expression e) const {
  std::vector<Range> ranges = read_as(As<IntSet>(), e).ranges;
  require_set_elements(ranges);
  return ConstSet(ListedElements(std::move(ranges)));
}

SetVar Reader::read_as(As<SetVar> /*type*/, Expression e) {
  if (model_.is_variable(e, Type::set)) return variables_.set(Model::variable_index(e));
  if (e.kind != Kind::int_set) mismatch("a set", e);
  return variables_.constant_set(e);
}

AnySet Reader::read_as(As<AnySet> /*type*/, Expression e) {
  if (e.kind == Kind::int_set) return read<IntSet>(e);
  return read<SetVar>(e);
}

AnyTable Reader::read_as(As<AnyTable> /*type*/, Expression e) {
  if (e.kind != Kind::array) mismatch("an array", e);
  const auto is_variable = [&](Expression element) { return is_integer_variable(element); };
  const bool has_variables = std::get<Shared<IntVar>>(shared_).contains(e.payload) ||
                             (!std::get<Shared<ConstView>>(shared_).contains(e.payload) &&
                              std::ranges::any_of(model_.elements(e), is_variable));
  if (has_variables) return read<SharedArray<IntVar>>(e);
  return read<SharedArray<ConstView>>(e);
}

Range Reader::read_as(As<Range> /*type*/, Expression e) const {
  const std::vector<Range> ranges = read_as(As<IntSet>(), e).ranges;
  if (ranges.size() > 1) throw PostError("expected a range, but found a set with holes");
  if (ranges.empty()) return {1, 0};
  return {within_range(ranges[0].min), within_range(ranges[0].max)};
}

std::vector<Atom> Reader::atoms_for(Expression variable, Expression value) {
  if (variable.kind != Kind::variable || model_.is_absent(value)) return {};
  if (is_float(variable)) {
    const OrdinalView x = read<FloatVar>(variable).ordinal();
    const Value ordinal = ordinal_of(read<double>(value));
    return {x.at_least(ordinal), x.at_most(ordinal)};
  }
  if (!model_.is_variable(variable, Type::set))
    return {read<AffineView>(variable).equal_to(read<ConstView>(value).min())};

  constexpr std::size_t most_atoms = 10'000;
  const auto s = read<SetVar>(variable);
  const auto wanted = read<ConstSet>(value);
  std::vector<Atom> atoms;
  for (RangesToValues open(undecided(s)); !open.done() && atoms.size() < most_atoms; open.next()) {
    atoms.push_back(wanted.has(open.value()) ? s.member(open.value()) : s.non_member(open.value()));
  }
  return atoms;
}

void Reader::mismatch(std::string_view expected, Expression found) const {
  throw PostError(fmt::format("expected {}, but found {}", expected, describe(model_, found)));
}

}  // namespace facet::flatzinc
