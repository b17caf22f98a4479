#include "parser/wrong_file.hpp"

#include <algorithm>
#include <cctype>
#include <vector>

#include "parser/source.hpp"

namespace facet::parser {
namespace {

constexpr auto none = std::string_view::npos;

using Item = std::vector<std::string_view>;

bool is_word_part(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

bool is_name(std::string_view token) {
  return std::isalpha(static_cast<unsigned char>(token.front())) != 0;
}

bool is_among(std::string_view token, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, token) > 0;
}

/// The length of the word, comment, string or other character that starts `text`.
std::size_t token_length(std::string_view text) {
  if (text.front() == '%') return text.find_first_of("\r\n");
  if (text.starts_with("/*")) return std::min(text.find("*/"), text.size()) + 2;
  std::size_t length = 1;
  if (text.front() == '"') {
    while (length < text.size() && text[length] != '"') length += text[length] == '\\' ? 2 : 1;
    return length + 1;
  }
  while (is_word_part(text.front()) && length < text.size() && is_word_part(text[length])) ++length;
  return length;
}

/// The tokens of each item that ends within `text`.
std::vector<Item> items_of(std::string_view text) {
  std::vector<Item> items(1);
  while (!text.empty()) {
    const std::string_view token = text.substr(0, token_length(text));
    text.remove_prefix(token.size());
    if (token == ";") {
      if (!items.back().empty()) items.emplace_back();
    } else if (token[0] != '%' && !token.starts_with("/*") && white_space.find(token[0]) == none) {
      items.back().push_back(token);
    }
  }
  items.pop_back();
  return items;
}

bool is_assignment(const Item& item) {
  return item.size() > 2 && is_name(item[0]) && item[1] == "=";
}

bool is_only_minizinc(const Item& item) {
  if (is_among(item[0], {"include", "enum", "function", "output", "par"})) return true;
  const bool is_parameter = is_among(item[0], {"int", "float", "bool", "set"});
  if (is_parameter && std::ranges::count(item, "=") == 0) return true;
  if (!is_parameter && !is_among(item[0], {"var", "array", "constraint", "solve"})) return false;
  for (std::size_t i = 1; i < item.size(); ++i) {
    const std::string_view token = item[i];
    if (is_among(token, {"<", ">", "!", "*", "/", "\\", "|"})) return true;
    if (token == "=" && item[0] == "constraint") return true;
    // As in `1..n`, `x + y` and `forall(i in s)(...)`.
    const bool is_operand = is_name(token) && token != "infinity";
    if (is_operand && is_among(item[i - 1], {".", "+"})) return true;
    if (token == "(" && item[i - 1] == ")") return true;
  }
  return false;
}

}  // namespace

bool looks_binary(std::string_view opening) {
  const auto controls = std::ranges::count_if(opening, [](char c) {
    return static_cast<unsigned char>(c) < ' ' && white_space.find(c) == none;
  });
  // Compressed data has about twice this share.
  return controls >= 4 && controls * 32 >= std::ssize(opening);
}

std::string minizinc_advice(std::string_view path, std::string_view opening) {
  const std::vector<Item> items = items_of(opening);
  // MiniZinc tells a model from its data by the extension.
  const auto renamed = [&](const std::string& extension) {
    const bool is_named = path == "-" || path.ends_with(extension);
    return is_named ? "" : "rename it to end in " + extension + " and ";
  };
  const bool is_data = !items.empty() && std::ranges::all_of(items, is_assignment);
  if (path.ends_with(".dzn") || (is_data && !path.ends_with(".mzn"))) {
    return "This looks like MiniZinc data, not FlatZinc; " + renamed(".dzn") +
           "run: minizinc --solver facet model.mzn " +
           (path.ends_with(".dzn") ? shell_word(path) : "data.dzn");
  }
  if (path.ends_with(".mzn") || std::ranges::any_of(items, is_only_minizinc)) {
    return "This looks like a MiniZinc model, not FlatZinc; " + renamed(".mzn") +
           "run: minizinc --solver facet " +
           (path.ends_with(".mzn") ? shell_word(path) : "model.mzn");
  }
  return {};
}

std::string shell_word(std::string_view path) {
  const auto is_plain = [](char c) { return is_word_part(c) || c == '.' || c == '/' || c == '-'; };
  if (std::ranges::all_of(path, is_plain)) return std::string(path);
  std::string word = "'";
  for (const char c : path) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + "'";
}

}  // namespace facet::parser
