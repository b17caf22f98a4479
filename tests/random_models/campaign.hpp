#pragma once

#include "tests/random_models/agreement.hpp"

namespace facet::random_models {

using Fuzz = std::string (*)(Setting, Totals&);

/// Tries so many seeds, from that of the setting on. It prints each fault and the totals, and gives
/// an exit code. A crash or a hang ends the process, and names its seed.
int run_campaign(Fuzz try_seed, Setting setting, std::uint64_t count);

}  // namespace facet::random_models
