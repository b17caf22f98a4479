#pragma once

#include <vector>

#include "solver/model/comparator.hpp"
#include "solver/model/operands.hpp"
#include "solver/post/variables.hpp"
#include "solver/propagator/float/linear.hpp"
#include "solver/propagator/poster.hpp"
#include "solver/propagator/scheduling/task.hpp"

// For the lines of the table that must first look at their arguments to choose a propagator.
namespace facet::post {

void post_linear(Poster poster, model::Values coefficients, const std::vector<AffineView>& xs,
                 model::Comparator op, Value bound);
void post_float_linear(Poster poster, const FloatSum& sum, model::Comparator op);
void post_float_comparison(Poster poster, FloatVar x, model::Comparator op, FloatVar y);
void post_set_comparison(Poster poster, SetVar x, model::Comparator op, SetVar y);

/// x + c ∈ s is x ∈ s - c.
void post_member(Poster poster, ShiftedVar x, model::IntSet set);
void post_set_element(Poster poster, IntVar index, Value first, const AnySetTable& sets,
                      SetVar result);

/// With no presences, all are present.
std::vector<AnyTask> optional(std::vector<AnyTask> tasks, const std::vector<Literal>& presences);

}  // namespace facet::post
