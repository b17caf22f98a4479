#pragma once

#include <span>
#include <tuple>

#include "solver/model/constraint.hpp"
#include "solver/post/variables.hpp"
#include "solver/propagator/poster.hpp"

namespace facet::post {

/// A line of the table that posts constraints.
struct Line {
  const model::Kind* kind;
  void (*post)(Poster, Variables&, const model::Constraint&);
  /// Whether `post` takes only a plain Poster, and so leaves a literal to the Enforcer.
  bool is_global = false;
};

template <class K, class Lambda, class... Views>
Line line_with(void (Lambda::* /*call*/)(Poster, Views...) const) {
  return {&model::kind_of<K>,
          [](Poster poster, Variables& variables, const model::Constraint& constraint) {
            const auto make_views = [&](const auto&... field) {
              // Braces make them from left to right, so that variables get the same ids everywhere.
              return std::tuple<Poster, std::decay_t<Views>...>{
                  poster, variables.as<std::decay_t<Views>>(field)...};
            };
            std::apply(Lambda(), std::apply(make_views, fields_of(*constraint.as<K>())));
          }};
}

/// After the Poster, the lambda has a parameter for each field of the kind, whose type says which
/// view stands for that field. One line serves the constraint under any enforcing literal.
template <class K, class Lambda>
Line line(Lambda /*post*/) {
  return line_with<K>(&Lambda::operator());
}

/// A line whose lambda knows nothing of enforcing literals.
template <class K, class Lambda>
Line global(Lambda post) {
  Line entry = line<K>(post);
  entry.is_global = true;
  return entry;
}

/// One for each kind but Condition.
std::span<const Line> table();

}  // namespace facet::post
