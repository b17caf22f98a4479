#pragma once

#include <string>
#include <string_view>

// Recognises files that were never FlatZinc. These are guesses, so they only explain a refusal.
namespace facet::parser {

bool looks_binary(std::string_view opening);

/// If the name or the opening is that of a MiniZinc model or its data, a sentence with the command
/// to run instead. Otherwise empty.
std::string minizinc_advice(std::string_view path, std::string_view opening);

/// `path` as one word of a shell command.
std::string shell_word(std::string_view path);

}  // namespace facet::parser
