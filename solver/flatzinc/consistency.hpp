#pragma once

#include <optional>
#include <string_view>

#include "parser/model.hpp"
#include "solver/propagator/poster.hpp"

namespace facet::flatzinc {

inline std::optional<Consistency> consistency_named(std::string_view annotation) {
  if (annotation == "domain" || annotation == "domain_propagation") return Consistency::domain;
  if (annotation == "bounds" || annotation == "bounds_propagation") return Consistency::bounds;
  if (annotation == "value_propagation") return Consistency::value;
  return std::nullopt;
}

/// The last that the constraint's annotations name.
inline Consistency requested_consistency(const parser::Model& model,
                                         const parser::Constraint& constraint) {
  Consistency consistency = Consistency::any;
  for (const parser::Expression e : model[constraint.annotations]) {
    if (e.kind != parser::Kind::annotation) continue;
    consistency = consistency_named(model.text(model.annotation(e).name)).value_or(consistency);
  }
  return consistency;
}

}  // namespace facet::flatzinc
