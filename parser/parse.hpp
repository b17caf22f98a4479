#pragma once

#include <string>
#include <string_view>

#include "parser/model.hpp"

// Both functions take FlatZinc or FlatZinc-JSON, and tell which by the content.
namespace facet::parser {

/// Reads the file at `path`, or standard input if that is "-". Throws InputError.
Model parse_file(const std::string& path, Remarking remarking = Remarking::off);

/// Reads `text`, calling it `file_name` in messages. Throws InputError.
Model parse_text(std::string_view text, const std::string& file_name,
                 Remarking remarking = Remarking::off);

}  // namespace facet::parser
