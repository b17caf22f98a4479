#include <array>
#include <string>

#include "tests/random_models/generators.hpp"

namespace facet::random_models {
namespace {

constexpr std::array variable_choices{"input_order", "first_fail", "anti_first_fail",  "smallest",
                                      "largest",     "occurrence", "most_constrained", "max_regret",
                                      "dom_w_deg",   "impact"};
constexpr std::array foreign_choices{"random_order", "smallest_largest", "largest_smallest",
                                     "afc_min",      "afc_max",          "afc_size_min"};
constexpr std::array value_choices{
    "indomain",          "indomain_min",          "indomain_max",
    "indomain_middle",   "indomain_median",       "indomain_random",
    "indomain_split",    "indomain_split_random", "indomain_reverse_split",
    "indomain_interval", "outdomain_min",         "outdomain_max",
    "outdomain_median",  "outdomain_random"};
constexpr std::array restarts{"restart_none", "restart_constant(1)", "restart_linear(2)",
                              "restart_luby(1)", "restart_geometric(1.5, 2)"};
constexpr std::array types{Type::integer, Type::boolean, Type::set};

std::string search(const Terms& terms, Type type, Dice& dice, bool is_foreign) {
  std::string text = type == Type::integer   ? "int"
                     : type == Type::boolean ? "bool"
                     : type == Type::set     ? "set"
                                             : "float";
  text += "_search(" + text_of(terms, type) + (type == Type::floating ? ", 0.001, " : ", ");
  text += is_foreign ? dice.pick(foreign_choices) : dice.pick(variable_choices);
  text += ", ";
  text += type == Type::floating ? "indomain_split" : dice.pick(value_choices);
  return text + ", complete)";
}

Terms some_unknowns(const Model& model, Type type, bool may_be_hidden, Dice& dice) {
  Terms terms;
  for (Number i = 0; i < std::ssize(model.unknowns); ++i) {
    const Unknown& unknown = model.unknowns[i];
    const bool fits = type == Type::floating ? unknown.has_float : unknown.type == type;
    if (fits && (unknown.is_shown || may_be_hidden) && !dice.one_in(5)) terms.push_back({i});
  }
  dice.shuffle(terms);
  return terms;
}

std::string stages(Model& model, Dice& dice) {
  const bool may_be_hidden = dice.one_in(3);
  std::vector<Type> order(types.begin(), types.end());
  if (may_be_hidden) order.push_back(Type::floating);
  dice.shuffle(order);
  std::string text;
  Terms priorities;
  const Terms integers = some_unknowns(model, Type::integer, true, dice);
  for (const Type type : order) {
    const Terms terms = some_unknowns(model, type, may_be_hidden, dice);
    if (terms.empty()) continue;
    for (const Term term : terms) {
      model.branches_on_hidden |= type == Type::floating || !model.unknowns[term.number].is_shown;
    }
    text += (text.empty() ? "" : ", ") + search(terms, type, dice, dice.one_in(3));
    priorities.push_back(integers.empty() ? constant(0) : dice.pick(integers));
  }
  if (!text.empty() && dice.one_in(5)) {
    return "priority_search(" + text_of(priorities, Type::integer) + ", [" + text + "], " +
           dice.pick(variable_choices) + ", complete)";
  }
  return "seq_search([" + text + "])";
}

std::string warm_start(const Model& model, Dice& dice) {
  const Type type = dice.pick(types);
  const Terms terms = some_unknowns(model, type, true, dice);
  Terms values;
  for (const Term term : terms) {
    values.push_back(constant(dice.pick(model.unknowns[term.number].domain)));
  }
  return "warm_start(" + text_of(terms, type) + ", " + text_of(values, type) + ")";
}

}  // namespace

void annotate(Model& model, Dice& dice) {
  if (dice.one_in(4)) model.search += " :: " + warm_start(model, dice);
  if (!dice.one_in(4)) model.search += " :: " + stages(model, dice);
  if (dice.one_in(6)) {
    const Terms relaxed = some_unknowns(model, Type::integer, true, dice);
    model.search += " :: relax_and_reconstruct(" + text_of(relaxed, Type::integer) + ", 60)";
  }
  if (dice.one_in(3)) model.search += std::string(" :: ") + dice.pick(restarts);
}

std::string integer_search(const Terms& terms, Dice& dice) {
  return search(terms, Type::integer, dice, false);
}

}  // namespace facet::random_models
