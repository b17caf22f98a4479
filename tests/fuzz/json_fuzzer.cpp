#include "tests/fuzz/oracle.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  facet::parser::fuzz::check_reading(facet::parser::fuzz::Format::json, data, size);
  return 0;
}
