#include "parser/parse.hpp"

#include "parser/json_reader.hpp"
#include "parser/source.hpp"
#include "parser/text_reader.hpp"

namespace facet::parser {
namespace {

Model read(Source& source) {
  // No FlatZinc item starts with a bracket. The JSON reader says best what is wrong with an array.
  const int first = source.first_significant_byte();
  return first == '{' || first == '[' ? read_json(source) : TextReader(source).read();
}

}  // namespace

Model parse_file(const std::string& path) {
  Source source(path);
  return read(source);
}

Model parse_text(std::string_view text, const std::string& file_name) {
  Source source(text, file_name);
  return read(source);
}

}  // namespace facet::parser
