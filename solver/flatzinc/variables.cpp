#include "solver/flatzinc/variables.hpp"

#include <fmt/format.h>

#include "solver/propagator/float/order.hpp"
#include "solver/propagator/int/member.hpp"

namespace facet::flatzinc {
namespace {

using parser::Expression;
using parser::Kind;
using parser::Model;
using parser::Type;

static_assert(parser::largest_value == largest_value);

constexpr std::uint32_t no_alias = ~std::uint32_t{0};

/// For each variable, the Boolean that a `bool2int` makes it equal to.
std::vector<std::uint32_t> find_aliases(const Model& model) {
  const auto is_variable = [&](Expression e, Type type) {
    return e.kind == Kind::variable && model.variable(e).type == type;
  };
  std::vector<std::uint32_t> aliases(model.variables().size(), no_alias);
  for (const parser::Constraint& constraint : model.constraints()) {
    const std::span<const Expression> arguments = model[constraint.arguments];
    if (arguments.size() == 2 && model.text(constraint.name) == "bool2int" &&
        is_variable(arguments[0], Type::boolean) && is_variable(arguments[1], Type::integer)) {
      aliases[Model::variable_index(arguments[1])] = Model::variable_index(arguments[0]);
    }
  }
  return aliases;
}

}  // namespace

std::vector<Range> ranges_of(const Model& model, Expression set) {
  std::vector<Range> ranges;
  for (const parser::IntRange range : model.int_set(set)) ranges.push_back({range.min, range.max});
  return ranges;
}

std::vector<double> ends_of(const Model& model, Expression set) {
  std::vector<double> ends;
  for (const parser::FloatRange range : model.float_set(set))
    ends.insert(ends.end(), {range.min, range.max});
  return ends;
}

Variables::Variables(const Model& model, Store& store)
    : model_(model), store_(store), variables_(model.variables().size()) {
  store.require(!model.has_contradiction());
  const std::vector<std::uint32_t> aliases = find_aliases(model);
  for (std::size_t i = 0; i < aliases.size(); ++i) {
    if (aliases[i] == no_alias) variables_[i] = &make(model.variables()[i]);
  }
  for (std::size_t i = 0; i < aliases.size(); ++i) {
    if (aliases[i] == no_alias) continue;
    variables_[i] = variables_[aliases[i]];
    if (const std::optional<Expression> domain = model.variables()[i].domain) {
      post_member(Poster(store), integer(i), ranges_of(model, *domain));
    }
  }
}

Variable& Variables::make(const parser::Variable& declared) {
  ++counts_[static_cast<std::size_t>(declared.type)];
  if (declared.type == Type::set) return make_set(declared);
  if (declared.type == Type::floating) return make_float(declared);
  if (!declared.domain) return store_.new_variable(Range{-largest_value, largest_value});
  const std::span<const parser::IntRange> domain = model_.int_set(*declared.domain);
  if (domain.size() == 1) return store_.new_variable(Range{domain[0].min, domain[0].max});
  return store_.new_variable(ranges_of(model_, *declared.domain));
}

Variable& Variables::make_float(const parser::Variable& declared) {
  const FloatVar x = new_float_variable(store_);
  if (declared.domain) post_float_member(Poster(store_), x, ends_of(model_, *declared.domain));
  return x.variable();
}

Variable& Variables::make_set(const parser::Variable& declared) {
  try {
    const SetVar s = declared.domain
                         ? new_set_variable(store_, ranges_of(model_, *declared.domain))
                         : new_set_variable(store_, Range{-largest_element, largest_element});
    return store_.variable(s.possible().id);
  } catch (const PostError& error) {
    throw parser::InputError(model_.file_name(), declared.position,
                             fmt::format("'{}': {}", model_.text(declared.name), error.what()));
  }
}

SetVar Variables::constant_set(Expression set) {
  const auto known = constant_sets_.find(set.payload);
  if (known != constant_sets_.end()) return known->second;
  return constant_sets_.emplace(set.payload, new_fixed_set(store_, ranges_of(model_, set)))
      .first->second;
}

FloatVar Variables::constant_float(double value) {
  Variable*& variable = constant_floats_[ordinal_of(value)];
  if (variable == nullptr) variable = &new_float_variable(store_, value, value).variable();
  return FloatVar(*variable);
}

IntVar Variables::constant(Value value) {
  Variable*& variable = constants_[value];
  if (variable == nullptr) variable = &store_.new_variable(Range{value, value});
  return IntVar(*variable);
}

}  // namespace facet::flatzinc
