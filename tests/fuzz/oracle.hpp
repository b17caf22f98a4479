#pragma once

#include <cstddef>
#include <cstdint>

namespace facet::parser::fuzz {

enum class Format : std::uint8_t { text, json };

/// Reads the bytes, and aborts unless they give a sound Model or a located error of one line.
void check_reading(Format format, const std::uint8_t* data, std::size_t size);

}  // namespace facet::parser::fuzz
