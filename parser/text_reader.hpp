#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "parser/model_builder.hpp"
#include "parser/source.hpp"

namespace facet::parser {

/// The value of a token or a grammar rule.
union SemanticValue {
  std::int64_t integer;
  double floating;
  Name name;
  Expression expression;
  ModelBuilder::Mark mark;

  SemanticValue() : integer(0) {}
};
static_assert(sizeof(SemanticValue) == 8);

/// All that the scanner and the grammar share while they read one FlatZinc text.
struct TextReader {
  explicit TextReader(Source& input, Remarking remarking = Remarking::off)
      : source(input), builder(input.name(), input.size(), remarking) {}

  /// Runs the grammar over the whole source. Defined with the scanner, whose state it owns.
  Model read();

  /// Moves past a token, and returns where it starts.
  Position advance(int length) {
    const Position start = position;
    position.column += static_cast<std::uint32_t>(length);
    return start;
  }
  /// Corrects `advance` for a token that may not be ASCII: columns count characters, not bytes.
  void discount_continuation_bytes(std::string_view token);

  /// Counts a bracket or a parenthesis that opens within an annotation.
  void nest(Position start);

  std::int64_t integer(std::string_view token, Position start) const;
  double floating(std::string_view token, Position start) const;

  [[noreturn]] void fail_malformed_number(std::string_view token, Position start) const;
  [[noreturn]] void fail_stray_character(std::string_view token, Position start) const;
  /// `found` is the text of the token, and empty at the end of the input.
  [[noreturn]] void fail_syntax(std::string_view found, std::span<const std::string_view> expected,
                                Position start) const;

  Source& source;
  ModelBuilder builder;
  Position position;        ///< Of the next byte to scan.
  std::size_t depth = 0;    ///< How many of those that `nest` counted are open.
  std::string string;       ///< The value of the latest string token.
  Declaration declaration;  ///< Filled in as its parts are read; declarations do not nest.
};

}  // namespace facet::parser
