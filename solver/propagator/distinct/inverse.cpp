#include "solver/propagator/distinct/inverse.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <utility>

#include "solver/iter/word_ranges.hpp"
#include "solver/propagator/distinct/all_different.hpp"
#include "solver/propagator/indices.hpp"

namespace facet {
namespace {

/// One direction of inverse, on indices from 0: ys[j] = i once xs[i] = j, and ys[j] ≠ i once
/// xs[i] ≠ j. A run takes O(n), and O(ranges + values lost) for each view that changed.
template <IntView X>
class Channel {
 public:
  Channel(std::vector<X> xs, std::vector<X> ys)
      : xs_(std::move(xs)),
        ys_(std::move(ys)),
        row_length_((std::ssize(xs_) + word_size - 1) / word_size),
        sizes_(xs_.size(), 0),
        lost_(xs_.size() * row_length_, 0) {}

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    for (Value i = 0; i < std::ssize(xs_); ++i) {
      if (sizes_[i] == 1) continue;
      const Value size = xs_[i].size();
      if (size == sizes_[i]) continue;
      context.save(sizes_[i]);
      sizes_[i] = size;
      if (!pass_on(context, i)) return Status::failed;
    }
    // The two arrays may share variables, and the store sees only one of them.
    return Status::unfinished;
  }

 private:
  using Word = WordRanges::Word;
  static constexpr Value word_size = 64;

  bool pass_on(Context& context, Value i) {
    const X x = xs_[i];
    if (x.fixed() && !ys_[x.min()].assign(context, i, [&](Reason& why) { why.add_value(x); })) {
      return false;
    }
    auto ranges = x.ranges();
    for (Value word = 0; word < row_length_; ++word) {
      const Value start = word * word_size;
      const Range frame{0, std::min(word_size, std::ssize(xs_) - start) - 1};
      Word absent = WordRanges(frame).bits();
      for (; !ranges.done(); ranges.next()) {
        absent &= ~WordRanges(overlap(frame, {ranges.min() - start, ranges.max() - start})).bits();
        if (ranges.max() - start > frame.max) break;
      }
      Word& lost = lost_[i * row_length_ + word];
      Word news = absent & ~lost;
      if (news == 0) continue;
      context.save(lost);
      lost |= news;
      for (; news != 0; news &= news - 1) {
        const Value j = start + std::countr_zero(news);
        if (!ys_[j].remove(context, i, [&](Reason& why) { why.add(!x.equal_to(j)); })) return false;
      }
    }
    return true;
  }

  std::vector<X> xs_;
  std::vector<X> ys_;
  Value row_length_;
  std::vector<Value> sizes_;  ///< Of each domain when it was last read.
  std::vector<Word> lost_;    ///< A row of bits for each view: the values passed on as gone.
};

void post_channel(Poster poster, const std::vector<ShiftedVar>& xs,
                  const std::vector<ShiftedVar>& ys) {
  Store& store = poster.store();
  if (!poster.takes_clauses() ||
      std::ssize(xs) > store.parameters().whole("inverse.clause_variables")) {
    return store.post(Channel(xs, ys));
  }
  for (Value i = 0; i < std::ssize(xs); ++i) {
    for (Value j = 0; j < std::ssize(ys); ++j) {
      store.clause_engine()->add(std::array{xs[i].equal_to(j), !ys[j].equal_to(i)});
    }
  }
}

}  // namespace

void post_inverse(Poster poster, const std::vector<ShiftedVar>& xs, Value x_first,
                  const std::vector<ShiftedVar>& ys, Value y_first) {
  poster.require_plain();
  if (xs.size() != ys.size()) return poster.post_truth(false);
  const auto forward = as_indices(poster.store(), xs, y_first);
  const auto backward = as_indices(poster.store(), ys, x_first);
  if (!forward || !backward) return;
  post_channel(poster, *forward, *backward);
  post_channel(poster, *backward, *forward);
  if (poster.consistency() == Consistency::domain || poster.consistency() == Consistency::bounds) {
    post_all_different(poster, xs);
  }
}

}  // namespace facet
