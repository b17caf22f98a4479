#pragma once

#include <string>

#include "parser/model.hpp"
#include "solver/model/model.hpp"

namespace facet::flatzinc {

/// The values of the outputs in the last solution that is printed in the file. Throws InputError.
std::vector<model::SearchPlan::Setting> read_known_solution(const std::string& path,
                                                            const parser::Model& source,
                                                            model::Pool& pool);

}  // namespace facet::flatzinc
