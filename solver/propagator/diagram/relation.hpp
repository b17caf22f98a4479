#pragma once

#include <functional>
#include <memory>
#include <type_traits>
#include <vector>

#include "solver/propagator/diagram/formula.hpp"
#include "solver/propagator/diagram/variable.hpp"
#include "solver/propagator/poster.hpp"

namespace facet {

/// As `post_diagram`, where the operands are held already.
void post_formula(Poster poster, const std::shared_ptr<Diagrams>& diagrams,
                  const std::function<Bdd(Formula&)>& build);

/// Holds the variables among the arguments as diagrams, and makes the constraint that `formula`
/// states domain consistent for as long as those stay small. It goes beside the constraint's own
/// propagator, which takes over where they do not.
template <class... Arguments>
void post_diagram(Poster poster, const std::shared_ptr<Diagrams>& diagrams,
                  Bdd (*formula)(Formula&, Arguments...),
                  const std::decay_t<Arguments>&... arguments) {
  const auto hold = [&]<class Argument>(const Argument& argument) {
    if constexpr (std::is_same_v<Argument, std::vector<SetVar>>) {
      for (const SetVar& s : argument) hold_as_diagram(poster.store(), diagrams, s);
    } else if constexpr (std::is_convertible_v<Argument, IntVar> ||
                         std::is_same_v<Argument, SetVar>) {
      hold_as_diagram(poster.store(), diagrams, argument);
    }
  };
  hold(poster.literal().operand());
  (hold(arguments), ...);
  post_formula(poster, diagrams, [&](Formula& f) { return formula(f, arguments...); });
}

}  // namespace facet
