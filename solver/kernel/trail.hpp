#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <vector>

#include "solver/kernel/stack.hpp"
#include "solver/kernel/variable.hpp"

namespace facet {

/// Remembers what changed at each level of the search, so that it can be undone. Level 0, the
/// root, is never undone.
class Trail {
 public:
  std::uint32_t level() const { return level_; }

  /// Call before changing a bound. A variable is saved once a level, however often it changes.
  void save_bounds(Variable& x) {
    assert(x.saved_level <= level_ && x.min <= x.max);
    if (x.saved_level == level_) return;
    bounds_.push({&x, x.min, x.max, x.saved_level});
    x.saved_level = level_;
  }

  void save_gap(Holes& holes, Range gap) {
    assert(!gap.empty());
    if (level_ > 0) gaps_.push({&holes, gap});
  }

  /// Call before changing `state`, which must stay at its address.
  template <class T>
  void save(T& state) {
    static_assert(std::is_trivially_copyable_v<T> && sizeof(T) % sizeof(Word) == 0);
    if (level_ == 0) return;
    for (std::size_t offset = 0; offset < sizeof(T); offset += sizeof(Word)) {
      SavedWord saved{reinterpret_cast<std::byte*>(&state) + offset, 0};
      std::memcpy(&saved.word, saved.address, sizeof(Word));
      words_.push(saved);
    }
  }

  void push_level() {
    marks_.push_back({bounds_.size(), gaps_.size(), words_.size()});
    ++level_;
  }

  /// `level` must be below the current one.
  void backtrack_to(std::uint32_t level) {
    assert(level < level_ && marks_.size() == level_);
    const Mark mark = marks_[level];
    bounds_.unwind(mark.bounds, [](const SavedBounds& saved) {
      assert(saved.min <= saved.variable->min && saved.variable->max <= saved.max);
      assert(saved.level < saved.variable->saved_level);
      saved.variable->min = saved.min;
      saved.variable->max = saved.max;
      saved.variable->saved_level = saved.level;
    });
    gaps_.unwind(mark.gaps, [](const SavedGap& saved) { saved.holes->restore(saved.gap); });
    words_.unwind(mark.words, [](const SavedWord& saved) {
      std::memcpy(saved.address, &saved.word, sizeof(Word));
    });
    marks_.resize(level);
    level_ = level;
  }

 private:
  using Word = std::uint64_t;
  struct SavedBounds {
    Variable* variable;
    Value min;
    Value max;
    std::uint32_t level;
  };
  struct SavedGap {
    Holes* holes;
    Range gap;
  };
  struct SavedWord {
    std::byte* address;
    Word word;
  };
  struct Mark {
    std::size_t bounds;
    std::size_t gaps;
    std::size_t words;
  };

  std::uint32_t level_ = 0;
  Stack<SavedBounds> bounds_;
  Stack<SavedGap> gaps_;
  Stack<SavedWord> words_;
  std::vector<Mark> marks_;
};

}  // namespace facet
