#include <algorithm>
#include <array>
#include <cstdlib>

#include "solver/support/number.hpp"
#include "tests/random_models/generators.hpp"

namespace facet::random_models {
namespace {

Term define(Model& model, Unknown unknown, const char* builtin, std::vector<Terms> arguments,
            Form form = Form::plain) {
  const Term defined = model.add(std::move(unknown));
  model.constraints.push_back({&meaning_of(builtin), std::move(arguments), form,
                               form == Form::plain ? constant(1) : defined});
  return defined;
}

Term next_of(const Model& model) { return {std::ssize(model.unknowns)}; }

}  // namespace

Term add_image(Model& model, Term x, Dice& dice) {
  const Term y = next_of(model);
  if (model.unknowns[x.number].type == Type::boolean) {
    if (dice.one_in(2)) return define(model, {Type::integer, {0, 1}}, "bool2int", {{x}, {y}});
    return define(model, {Type::boolean, {0, 1}},
                  dice.pick(std::array{"bool_not", "bool_eq", "bool_xor"}), {{x}, {y}});
  }
  if (dice.one_in(6)) {
    const Unknown alias{
        .type = Type::integer, .domain = model.unknowns[x.number].domain, .alias_of = x.number};
    return define(model, alias, "int_eq", {{x}, {y}});
  }
  const Number factor = dice.pick(std::array{1, 1, 1, -1, -1, 2, -2, 3});
  const Number amount = dice.between(-3, 3);
  // Its domain may cut that of x, or be loose.
  Numbers domain = numbers_between(-9, 12);
  if (dice.one_in(2)) std::erase_if(domain, [&](Number v) { return v != 0 && dice.one_in(8); });
  for (const Number value : model.unknowns[x.number].domain) {
    const Wide image = Wide{factor} * value + amount;
    if (std::abs(value) > 100 && std::max(image, -image) <= largest_value) {
      domain.push_back(static_cast<Number>(image));
    }
  }
  std::ranges::sort(domain);
  domain.erase(std::unique(domain.begin(), domain.end()), domain.end());
  const Number common = dice.pick(std::array{1, 1, -1, 2});
  return define(
      model, {Type::integer, domain}, "int_lin_eq",
      {{constant(common * factor), constant(-common)}, {x, y}, {constant(-common * amount)}});
}

Term add_condition(Model& model, Term x, Dice& dice) {
  const Unknown b{Type::boolean, {0, 1}, false};
  const Form form = dice.one_in(2) ? Form::reified : Form::implied;
  const Term value = constant(dice.pick(model.unknowns[x.number].domain));
  if (dice.one_in(3)) {
    return define(model, b, dice.pick(std::array{"int_lin_eq", "int_lin_ne", "int_lin_le"}),
                  {{constant(dice.between(-2, 2))}, {x}, {value}}, form);
  }
  const char* const name =
      dice.pick(std::array{"int_eq", "int_ne", "int_le", "int_lt", "int_ge", "int_gt"});
  return dice.one_in(2) ? define(model, b, name, {{x}, {value}}, form)
                        : define(model, b, name, {{value}, {x}}, form);
}

}  // namespace facet::random_models
