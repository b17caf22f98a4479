#include <cstdio>
#include <filesystem>
#include <fstream>
#include <random>

#include "tests/parser/support.hpp"

namespace facet::parser::test {

namespace {

class TemporaryFile {
 public:
  explicit TemporaryFile(const std::string& text) {
    std::ofstream(path_, std::ios::binary) << text;
  }
  ~TemporaryFile() { std::filesystem::remove(path_); }
  const std::string& path() const { return path_; }

 private:
  std::string path_ = std::filesystem::temp_directory_path() /
                      fmt::format("facet-parser-{}.fzn", std::random_device{}());
};

std::string error_of_file(const std::string& path) {
  return error_from([&] { parse_file(path); });
}

}  // namespace

TEST_CASE("a file of many blocks is read whole") {
  std::string text;
  for (int i = 0; i < 20000; ++i) text += fmt::format("var 0..{0}: x{0};\n", i);
  const TemporaryFile file(text + "solve maximize x19999;");
  const Model model = parse_file(file.path());
  CHECK(model.file_name() == file.path());
  REQUIRE(model.variables().size() == 20000);
  CHECK(model.solve().position.line == 20001);
  CHECK(show(model, *model.variable(model.solve().objective).domain) == "{0..19999}");
}

TEST_CASE("a dash means standard input") {
  const TemporaryFile file("var int: x;\nsolve minimize y;");
  REQUIRE(std::freopen(file.path().c_str(), "rb", stdin) != nullptr);
  CHECK(error_of_file("-") == "<stdin>:2:16: 'y' is not declared");
}

TEST_CASE("JSON is told by its content, in a file or on standard input") {
  const TemporaryFile file("\xef\xbb\xbf" + std::string(10000, '\n') + "\t {\"solve\": 1}");
  const std::string error = ":10001:13: \"solve\" must be an object, but is an integer";
  CHECK(error_of_file(file.path()) == file.path() + error);
  REQUIRE(std::freopen(file.path().c_str(), "rb", stdin) != nullptr);
  CHECK(error_of_file("-") == "<stdin>" + error);
}

TEST_CASE("looking for the format loses none of a text file") {
  const TemporaryFile file(std::string(10000, '\n') + "solve minimize y;");
  CHECK(error_of_file(file.path()) == file.path() + ":10001:16: 'y' is not declared");
}

TEST_CASE("an empty file, a missing file and a folder are told apart") {
  const TemporaryFile empty("");
  CHECK(error_of_file(empty.path()) == empty.path() + ":1:1: the file is empty");
  const std::string missing = empty.path() + ".missing";
  CHECK(error_of_file(missing) == missing + ": cannot open the file: No such file or directory");
  CHECK(error_of_file(".") == ".: this is a folder, not a FlatZinc file");
}

TEST_CASE("line ends, a byte-order mark and non-ASCII comments are accepted") {
  const Model model = parse_text(
      "\xef\xbb\xbfvar 1..3: x; % größe \xff\r\n\r\n\tvar bool: b;\r\nsolve satisfy; % end", "m");
  REQUIRE(model.variables().size() == 2);
  CHECK(located("m", model.variables()[0].position, "x") == "m:1:11: x");
  CHECK(located("m", model.variables()[1].position, "b") == "m:3:12: b");
}

TEST_CASE("columns count characters") {
  CHECK(error_of("solve :: s(\"größe\") minimize y;") == "m.fzn:1:30: 'y' is not declared");
}

TEST_CASE("a stray character is named") {
  CHECK(error_of("var int: größe;") ==
        "m.fzn:1:12: unexpected character 'ö' (U+00F6); only comments and strings may go beyond "
        "ASCII");
  CHECK(
      error_of("\n\xef\xbb\xbf").starts_with("m.fzn:2:1: unexpected character '\ufeff' (U+FEFF)"));
  CHECK(error_of(std::string("solve satisfy;\0rest", 19)) == "m.fzn:1:15: unexpected byte 0x00");
}

TEST_CASE("a token may be longer than the scanner's buffer") {
  const std::string word(300000, 'w');
  const Model model = parse_text("%" + word + "\nsolve :: s(\"" + word + "\") satisfy;", "m.fzn");
  CHECK(show(model, model[model.solve().annotations]) == "s(<" + word + ">)");
}

}  // namespace facet::parser::test
