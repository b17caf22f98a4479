#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "parser/model.hpp"
#include "parser/numbered_names.hpp"

namespace facet::parser {

/// Fills a Model's string pool. Identifiers are interned, by number or by hash, so each costs
/// one look-up, and whatever else is known about it sits in arrays indexed by its Name.
class NameTable {
 public:
  explicit NameTable(Model& model);

  /// The one Name of this text.
  Name intern(std::string_view text);
  /// A new Name that `intern` will not find.
  Name append(std::string_view text);

 private:
  struct Slot {
    std::uint32_t hash = 0;  ///< Never zero in a slot that is taken.
    Name name{};
  };

  void grow();

  Model& model_;
  NumberedNames numbered_;
  std::vector<Slot> slots_;  ///< Open addressing: a power of two, at most half taken.
  std::size_t taken_ = 0;
};

}  // namespace facet::parser
