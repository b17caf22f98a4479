#include "solver/flatzinc/variables.hpp"

#include <fmt/format.h>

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
  if (declared.type == Type::floating || declared.type == Type::set) {
    throw parser::InputError(
        model_.file_name(), declared.position,
        fmt::format("'{}': set and float variables are not supported", model_.text(declared.name)));
  }
  if (!declared.domain) return store_.new_variable(Range{-largest_value, largest_value});
  const std::span<const parser::IntRange> domain = model_.int_set(*declared.domain);
  if (domain.size() == 1) return store_.new_variable(Range{domain[0].min, domain[0].max});
  return store_.new_variable(ranges_of(model_, *declared.domain));
}

IntVar Variables::constant(Value value) {
  Variable*& variable = constants_[value];
  if (variable == nullptr) variable = &store_.new_variable(Range{value, value});
  return IntVar(*variable);
}

}  // namespace facet::flatzinc
