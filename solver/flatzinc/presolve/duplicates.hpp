#pragma once

#include <vector>

#include "parser/model.hpp"

namespace facet::flatzinc {

/// By constraint: whether an earlier one has the same name, arguments and consistency.
std::vector<bool> find_duplicates(const parser::Model& model);

}  // namespace facet::flatzinc
