#pragma once

#include <vector>

#include "solver/propagator/int/linear_form.hpp"

namespace facet {

/// Whether a sum is so long that learning does better with partial sums: they are facts worth
/// learning, and each reason reads only one part.
bool is_worth_splitting(Poster poster, const LinearForm& form);

/// Terms with the same total as the form's: about √n new variables, each the sum of about √n terms.
std::vector<Term> post_partial_sums(Store& store, const LinearForm& form);

}  // namespace facet
