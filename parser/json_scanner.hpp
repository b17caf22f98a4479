#pragma once

#include "parser/json_tree.hpp"
#include "parser/source.hpp"

namespace facet::parser {

/// Sees a JSON object while it is read. A section is a member of that object, and an item is an
/// element or a member of a section.
class JsonListener {
 public:
  virtual ~JsonListener() = default;

  /// Only the kind and the position of the key's value are known so far.
  virtual void begin_section(JsonValue key) = 0;
  /// Offers a whole item, by its key if it has one. Returning true drops it from the tree.
  virtual bool take_item(JsonValue item) = 0;
};

/// Reads one JSON object into an empty tree, less the items that the listener takes. Throws
/// InputError.
void scan_json(Source& source, JsonListener& listener, JsonTree& tree);

}  // namespace facet::parser
