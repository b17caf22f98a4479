#pragma once

#include <string>
#include <string_view>

// Text from a model must not break a line of output, or steer the terminal that shows it.
namespace facet::parser {

/// `text` with its control characters as JSON's escapes, and a backslash before each of `specials`.
std::string escaped(std::string_view text, std::string_view specials = {});

/// Enough of a token to recognise it by in a message, escaped.
std::string abridged(std::string_view token);

}  // namespace facet::parser
