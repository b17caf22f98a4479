#include "parser/parse.hpp"

#include "parser/json_reader.hpp"
#include "parser/source.hpp"
#include "parser/text_reader.hpp"
#include "parser/wrong_file.hpp"

namespace facet::parser {
namespace {

Model read(Source& source, Remarking remarking) {
  // No FlatZinc item starts with a bracket. The JSON reader says best what is wrong with an array.
  const std::size_t first = source.opening().find_first_not_of(white_space);
  const bool is_json =
      first != std::string_view::npos && first == source.opening().find_first_of("{[");
  return is_json ? read_json(source, remarking) : TextReader(source, remarking).read();
}

}  // namespace

Model parse_file(const std::string& path, Remarking remarking) {
  Source source(path);
  try {
    return read(source, remarking);
  } catch (const InputError& error) {
    if (looks_binary(source.opening())) {
      throw InputError(source.name(), {}, "this is a binary or compressed file, not FlatZinc");
    }
    const std::string advice = minizinc_advice(path, source.opening());
    if (advice.empty()) throw;
    throw InputError(error.what() + ('\n' + advice));
  }
}

Model parse_text(std::string_view text, const std::string& file_name, Remarking remarking) {
  Source source(text, file_name);
  return read(source, remarking);
}

}  // namespace facet::parser
