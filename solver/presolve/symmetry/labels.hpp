#pragma once

#include <array>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "solver/presolve/symmetry/graph.hpp"
#include "solver/support/hash.hpp"
#include "solver/support/number.hpp"

namespace facet::presolve {

/// Numbers things, so that two get the same label exactly if they are equal.
class Labels {
 public:
  /// What a label is of. Labels of different topics differ.
  enum class Topic : std::uint8_t {
    unique,
    variable,
    member,
    value,
    constraint,
    sum,
    field,
    operand,
    list,
    item,
    constants
  };

  Label of(Topic topic, Value a = 0, Value b = 0, Value c = 0) {
    if (2 * keys_.size() >= slots_.size()) grow();
    const Key key{static_cast<Value>(topic), a, b, c};
    Label& slot = slot_of(key);
    if (slot == 0) {
      keys_.push_back(key);
      slot = static_cast<Label>(keys_.size());
    }
    return slot;
  }
  Label unique() { return of(Topic::unique, std::ssize(keys_)); }
  /// The list must outlive it, and its items have no padding.
  template <class Item>
  Label of(std::span<const Item> list) {
    const std::string_view bytes(reinterpret_cast<const char*>(list.data()), list.size_bytes());
    return of(Topic::constants, lists_.emplace(bytes, std::ssize(lists_)).first->second);
  }

 private:
  using Key = std::array<Value, 4>;

  Label& slot_of(const Key& key) {
    for (std::size_t at = mix(mix(mix(key[0], key[1]), key[2]), key[3]) >> 32;; ++at) {
      Label& slot = slots_[at & (slots_.size() - 1)];
      if (slot == 0 || keys_[slot - 1] == key) return slot;
    }
  }
  void grow() {
    slots_.assign(std::max<std::size_t>(256, 4 * slots_.size()), 0);
    for (Label label = 1; label <= keys_.size(); ++label) slot_of(keys_[label - 1]) = label;
  }

  std::vector<Key> keys_;
  std::vector<Label> slots_;  ///< Open addressing, where 0 is free.
  std::unordered_map<std::string_view, Value> lists_;
};

}  // namespace facet::presolve
