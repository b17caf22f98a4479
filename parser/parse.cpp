#include "parser/parse.hpp"

#include "parser/source.hpp"
#include "parser/text_reader.hpp"

namespace facet::parser {

Model parse_file(const std::string& path) {
  Source source(path);
  return TextReader(source).read();
}

Model parse_text(std::string_view text, const std::string& file_name) {
  Source source(text, file_name);
  return TextReader(source).read();
}

}  // namespace facet::parser
