#pragma once

#include "parser/model.hpp"
#include "parser/source.hpp"

namespace facet::parser {

/// Reads FlatZinc-JSON. Throws InputError.
Model read_json(Source& source, Remarking remarking = Remarking::off);

}  // namespace facet::parser
