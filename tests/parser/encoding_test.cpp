#include "parser/source.hpp"
#include "tests/parser/support.hpp"

namespace facet::parser::test {

namespace {

template <class Text>
std::string saved(const Text& text, bool is_big_endian) {
  constexpr std::size_t size = sizeof text[0];
  std::string bytes;
  for (const auto unit : text) {
    for (std::size_t i = 0; i < size; ++i) {
      bytes += static_cast<char>(unit >> 8 * (is_big_endian ? size - 1 - i : i));
    }
  }
  return bytes;
}

std::string decoded(const std::string& bytes, std::size_t block_size = 100) {
  Source source(bytes, "m");
  std::string text;
  std::string block(block_size, ' ');
  while (const std::size_t count = source.read(block.data(), block_size))
    text.append(block, 0, count);
  return text;
}

}  // namespace

TEST_CASE("UTF-16 and UTF-32 are decoded, in either order, with a mark or without") {
  for (const bool is_big_endian : {false, true}) {
    CHECK(decoded(saved(std::u16string(u"% ö€😀"), is_big_endian)) == "% ö€😀");
    CHECK(decoded(saved(std::u16string(u"\ufeff% ö€😀"), is_big_endian)) == "% ö€😀");
    CHECK(decoded(saved(std::u32string(U"% ö€😀"), is_big_endian)) == "% ö€😀");
    CHECK(decoded(saved(std::u32string(U"\ufeff% ö€😀"), is_big_endian)) == "% ö€😀");
  }
  CHECK(decoded(saved(std::u16string{u'%', 0xd800, u'x'}, false) + "y") == "%\ufffdx\ufffd");
}

TEST_CASE("bytes that are not UTF-8 are Latin-1") {
  CHECK(decoded("% \xf6\xdf \xb5 ö \xc0\x80 \xc3") == "% öß µ ö À\u0080 Ã");
  CHECK(error_of("solve :: s(\"\xb5\xb0\") minimize y;") == "m.fzn:1:27: 'y' is not declared");
}

TEST_CASE("a character may straddle two blocks") {
  std::string narrow;
  std::u16string wide;
  for (int i = 0; i < 3000; ++i) {
    narrow += "plain ö€😀";
    wide += u"plain ö€😀";
  }
  for (const std::size_t block_size : {1, 2, 7, 4096}) {
    CHECK(decoded(narrow, block_size) == narrow);
    CHECK(decoded(saved(wide, true), block_size) == narrow);
  }
}

TEST_CASE("LF, CRLF and CR each end a line and a comment") {
  for (const char* end : {"\n", "\r\n", "\r"}) {
    CHECK(error_of(fmt::format("% note{0}{0}solve minimize y;", end)) ==
          "m.fzn:3:16: 'y' is not declared");
    CHECK(error_of(fmt::format("{{{0}{0} \"solve\": 1}}", end)) ==
          R"(m.fzn:3:11: "solve" must be an object, but is an integer)");
  }
}

}  // namespace facet::parser::test
