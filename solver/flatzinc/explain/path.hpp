#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace facet::flatzinc {

/// What an `mzn_path` says of the item of the MiniZinc model that something was flattened from.
struct SourcePath {
  /// A path is a list of `file|line|column|line|column|what;`, from the item inward. Nothing if it
  /// does not start like that.
  static std::optional<SourcePath> read(std::string_view text);

  std::string_view extent;  ///< It tells one item from another.
  std::string place;        ///< `bakery.mzn:12`
  /// Such as `forall` or `'<='`, or the name that the item declares. It may be empty.
  std::string_view kind;
  bool is_declaration = false;
  std::optional<int> element;  ///< Of a declared array, from 1.
  /// `i=1, j=2`, from the loops that make a conjunction of the item.
  std::string loop_values;
};

}  // namespace facet::flatzinc
