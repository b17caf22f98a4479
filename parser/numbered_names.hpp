#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "parser/model.hpp"

namespace facet::parser {

/// Finds names such as `X_INTRODUCED_17_` or `x17` by their number. Nearly all names in a large
/// model belong to one such series, and indexing spares the cache misses of hashing and comparing.
class NumberedNames {
 public:
  static constexpr Name absent{~std::uint32_t{0}};

  /// Where this text's Name is kept, holding `absent` at first; valid until the next call. Null for
  /// a text that is not kept here, and then null for that text ever after.
  Name* entry(std::string_view text);

 private:
  struct Series {
    std::string stem;
    bool ends_in_underscore = false;
    /// By number divided by the page size: 1 + the page's index in `entries_`, or 0 for none.
    std::vector<std::uint32_t> pages;
  };

  Series* series(std::string_view stem, bool ends_in_underscore);

  std::vector<Series> series_{{"X_INTRODUCED_", true, {}}};
  std::vector<Name> entries_;
};

}  // namespace facet::parser
