#pragma once

#include <functional>
#include <vector>

#include "tests/support/premises.hpp"
#include "tests/support/value_set.hpp"

namespace facet::test {

/// Random updates of one variable, with a model of its domain at every level. The frame is cut
/// into cells that stay or go whole, so that a set of cells can model a domain of any width.
class RandomWalk {
 public:
  RandomWalk(Dice& source, Range frame, bool is_explaining)
      : dice_(source),
        cells_(cut(frame)),
        levels_{random_root()},
        x_(store_.new_variable(domain())),
        witness_(store_.new_variable(Range{0, largest_value})) {
    start_search(store_, is_explaining);
    levels_.push_back(levels_.back());
  }

  const Store& store() const { return store_; }
  const Variable& variable() const { return x_; }
  const Ranges& cells() const { return cells_; }
  bool is_present(Value cell) const { return levels_.back().contains(cell); }
  bool was_present_at_root(Value cell) const { return levels_.front().contains(cell); }
  Ranges domain() const { return ranges_in(levels_.back()); }

  /// Each reason is an atom of a second variable, which stands for "x has no value in this range".
  Range excluded_by(Atom witness) const { return claims_.at(-witness.value); }

  /// Makes one update, and says whether the domain survives it.
  bool update() {
    const Value cell = dice_.below(cells_.size());
    const Range at = cells_[cell];
    const Range below{-beyond, at.min - 1};
    const Range above{at.max + 1, beyond};
    const auto excluding = [this](const Ranges& ranges) {
      return [this, ranges](Reason& why) {
        for (const Range range : ranges) claim(why, range);
      };
    };
    const Value choice = dice_.below(12);
    if (choice == 0) {
      return keep(store_.raise_min(x_, at.min, excluding({below})),
                  [&](Value other) { return other >= cell; });
    }
    if (choice == 1) {
      return keep(store_.lower_max(x_, at.max, excluding({above})),
                  [&](Value other) { return other <= cell; });
    }
    if (choice == 2 && at.size() == 1) {
      return keep(store_.assign(x_, at.min, excluding({below, above})),
                  [&](Value other) { return other == cell; });
    }
    if (choice < 8 && at.size() == 1) {
      return keep(store_.remove(x_, at.min, excluding({at})),
                  [&](Value other) { return other != cell; });
    }
    const ValueSet doomed =
        dice_.one_in(2) ? ValueSet{cell} : dice_.subset_of(dice_.range_within(indices()));
    const Ranges ranges = ranges_in(doomed);
    return keep(
        store_.subtract(x_, Cache(ranges), [this](Reason& why, Range gap) { claim(why, gap); }),
        [&](Value other) { return !doomed.contains(other); });
  }

  /// Perhaps backtracks, as it must after a failure, and perhaps starts a level.
  void move(bool is_consistent) {
    const bool goes_back = !is_consistent || dice_.one_in(8);
    if (goes_back) {
      const auto level = static_cast<std::uint32_t>(dice_.below(store_.level()));
      store_.backtrack_to(level);
      levels_.resize(level + 1);
    }
    if (goes_back || dice_.one_in(2)) {
      store_.push_level();
      levels_.push_back(levels_.back());
    }
  }

 private:
  Range indices() const { return {0, std::ssize(cells_) - 1}; }

  Ranges cut(Range frame) {
    ValueSet singles{frame.min, frame.max};
    for (int i = 0; i < 10; ++i) {
      const Value value = dice_.within({frame.min, frame.max - 1});
      singles.insert({value, value + dice_.below(2)});
    }
    Ranges cells;
    for (const Value value : singles) {
      if (!cells.empty() && cells.back().max + 1 < value) {
        cells.push_back({cells.back().max + 1, value - 1});
      }
      cells.push_back({value, value});
    }
    return cells;
  }

  ValueSet random_root() {
    if (dice_.one_in(2)) return values_in(indices());
    ValueSet root = dice_.subset_of(indices());
    root.insert(dice_.within(indices()));
    return root;
  }

  Ranges ranges_in(const ValueSet& cells) const {
    Ranges ranges;
    for (const Value cell : cells) extend(ranges, cells_[cell]);
    return ranges;
  }

  void claim(Reason& why, Range excluded) {
    why.add({witness_.id, Relation::at_least, -std::ssize(claims_)});
    claims_.push_back(excluded);
  }

  bool keep(bool is_consistent, const std::function<bool(Value)>& stays) {
    const ValueSet kept = filtered(levels_.back(), stays);
    REQUIRE(is_consistent == !kept.empty());
    levels_.back() = kept;
    return is_consistent;
  }

  Dice& dice_;
  Store store_;
  Ranges cells_;
  Ranges claims_;
  std::vector<ValueSet> levels_;
  Variable& x_;
  Variable& witness_;
};

/// Boolean, bits, gaps that turn into bits, and gaps too wide to ever be walked or stored.
inline const Ranges walk_frames{{0, 1},
                                {-6, 6},
                                {-100, 100},
                                {-1000, 2000},
                                {largest_value - 2000, largest_value},
                                {-largest_value, 20 - largest_value},
                                every_value};

}  // namespace facet::test
