#pragma once

#include <span>
#include <string>
#include <string_view>

namespace facet {

/// The end of a message that gives the nearest of the `known` names. Empty if none is near.
std::string advice_on_spelling(std::string_view name, std::span<const std::string> known);

}  // namespace facet
