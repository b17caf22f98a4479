// What MiniZinc's assume and on_restart turn into. The second gives variables that search sets
// before each run.

#include "solver/flatzinc/builtins/builtin.hpp"

namespace facet::flatzinc {
namespace {

using Source = model::SearchPlan::Input::Source;

template <Source From, class X>
constexpr auto recalled = [](Builder& m, X subject, X variable) {
  m.plan().inputs.push_back({From, variable, subject});
};

void add_draw(Builder& m, auto least, auto greatest, auto variable, bool is_empty) {
  if (is_empty) throw ArgumentError("there is no value to draw");
  m.plan().inputs.push_back({Source::uniform, variable, least, greatest});
}

}  // namespace

std::span<const Builtin> plan_builtins() {
  // clang-format off
  static const Builtin table[] = {
    {"assume",                    [](Builder& m, Literals bs) { std::ranges::copy(bs, std::back_inserter(m.plan().assumptions)); }},
    {"on_restart_status",         [](Builder& m, Term status) { m.plan().inputs.push_back({Source::status, status}); }},
    {"on_restart_complete",       [](Builder& m, Literal b) { m.plan().completions.push_back(as_term(b)); }},
    {"on_restart_sol_bool",       recalled<Source::solution, Term>},
    {"on_restart_sol_int",        recalled<Source::solution, Term>},
    {"on_restart_sol_float",      recalled<Source::solution, FloatTerm>},
    {"on_restart_last_val_bool",  recalled<Source::last_value, Term>},
    {"on_restart_last_val_int",   recalled<Source::last_value, Term>},
    {"on_restart_last_val_float", recalled<Source::last_value, FloatTerm>},
    {"on_restart_uniform_int",    [](Builder& m, Bounded low, Bounded high, Term x) {
      add_draw(m, Term::constant(low.value), Term::constant(high.value), x, low.value > high.value); }},
    {"on_restart_uniform_float",  [](Builder& m, double low, double high, FloatTerm x) {
      if (!std::isfinite(low) || !std::isfinite(high)) throw ArgumentError("the bounds must be finite");
      add_draw(m, FloatTerm{model::no_variable, low}, FloatTerm{model::no_variable, high}, x, low > high); }},
  };
  // clang-format on
  return table;
}

}  // namespace facet::flatzinc
