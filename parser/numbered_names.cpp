#include "parser/numbered_names.hpp"

namespace facet::parser {
namespace {

/// Series are searched in turn, so there must be few.
constexpr std::size_t most_series = 8;
/// These two bound the memory that sparse numbers can waste.
constexpr std::size_t page_size = 64;
constexpr std::size_t most_digits = 8;

bool is_digit(char c) { return c >= '0' && c <= '9'; }

}  // namespace

NumberedNames::Series* NumberedNames::series(std::string_view stem, bool ends_in_underscore) {
  for (Series& known : series_) {
    if (known.ends_in_underscore == ends_in_underscore && known.stem == stem) return &known;
  }
  if (series_.size() == most_series) return nullptr;
  series_.push_back({std::string(stem), ends_in_underscore, {}});
  return &series_.back();
}

Name* NumberedNames::entry(std::string_view text) {
  const bool ends_in_underscore = text.ends_with('_');
  if (ends_in_underscore) text.remove_suffix(1);

  std::size_t start = text.size();
  std::size_t number = 0;
  for (std::size_t weight = 1; start > 0 && is_digit(text[start - 1]); weight *= 10) {
    number += weight * static_cast<std::size_t>(text[--start] - '0');
  }
  const std::size_t digits = text.size() - start;
  // A leading zero would make `x07` the same name as `x7`.
  if (digits == 0 || digits > most_digits || (digits > 1 && text[start] == '0')) return nullptr;

  Series* const found = series(text.substr(0, start), ends_in_underscore);
  if (found == nullptr) return nullptr;
  if (number / page_size >= found->pages.size()) found->pages.resize(number / page_size + 1);
  std::uint32_t& page = found->pages[number / page_size];
  if (page == 0) {
    entries_.resize(entries_.size() + page_size, absent);
    page = static_cast<std::uint32_t>(entries_.size() / page_size);
  }
  return &entries_[(page - 1) * page_size + number % page_size];
}

}  // namespace facet::parser
