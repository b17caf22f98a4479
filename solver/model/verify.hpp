#pragma once

#include <stdexcept>

#include "solver/model/model.hpp"

namespace facet::model {

class WrongSolution : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// Judges a solution by the meanings of the kinds. Throws WrongSolution, which names the first
/// declaration or constraint that it breaks. The model must be one that can be posted.
void verify(const Model& model, const Assignment& solution);

}  // namespace facet::model
