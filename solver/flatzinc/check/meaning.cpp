#include "solver/flatzinc/check/meaning.hpp"

namespace facet::check {

bool Predicate::holds(std::span<const Argument> arguments) const {
  const bool is_on = form == Form::plain || Ints{arguments.back()}[0] == 1;
  if (is_on) return meaning->judge(arguments.data()).may_hold;
  return form == Form::implied || meaning->judge(arguments.data()).may_fail;
}

std::optional<Predicate> find_predicate(std::string_view name, std::size_t arity) {
  // As in `bool_and(a, b, r)`. An exact match is better: some elements have two arities.
  std::optional<Predicate> bare_reified;
  for (const std::span<const Meaning> part :
       {int_meanings(), element_meanings(), set_meanings(), float_meanings(), global_meanings(),
        scheduling_meanings()}) {
    for (const Meaning& meaning : part) {
      if (!name.starts_with(meaning.name)) continue;
      const std::string_view suffix = name.substr(meaning.name.size());
      if (suffix.empty() && arity == meaning.arity) return Predicate{&meaning, Form::plain};
      if (arity != meaning.arity + 1) continue;
      if (suffix == "_reif") return Predicate{&meaning, Form::reified};
      if (suffix == "_imp") return Predicate{&meaning, Form::implied};
      if (suffix.empty()) bare_reified = Predicate{&meaning, Form::reified};
    }
  }
  return bare_reified;
}

}  // namespace facet::check
