#include "solver/propagator/counting/count.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solver/propagator/int/linear.hpp"
#include "solver/view/equality.hpp"

namespace facet {
namespace {

/// least ≤ the number of true bs ≤ most, where the limits are one variable or one of them is idle.
/// Domain consistent, O(open bs). The lower limit is an upper limit on the false bs.
///
/// True bs gather at the front and false ones at the back, in the order in which they were decided.
/// So a reason is the first few from one end, whenever it is asked for.
template <BoolView B, IntView N>
class Count {
 public:
  Count(std::vector<B> bs, N least, N most) : bs_(std::move(bs)), least_(least), most_(most) {}

  Cost cost() const { return cost_of_arity(bs_.size()); }
  void subscribe(Subscriptions& subscriptions) const {
    const Event event = least_.max() <= 0 ? Event::min : Event::fixed;
    for (const B& b : bs_) b.subscribe(subscriptions, event);
    const bool is_one_variable = !least_.fixed() && !most_.fixed();
    most_.subscribe(subscriptions, is_one_variable ? Event::bounds : Event::max);
    if (!is_one_variable) least_.subscribe(subscriptions, Event::min);
  }

  Status propagate(Context& context) {
    gather(context);
    if (!make_room<true>(context) || !make_room<false>(context)) return Status::failed;
    if (least_.max() <= decided_.trues && size() - decided_.falses <= most_.min()) {
      return Status::entailed;
    }
    if (room<true>().max() == decided_.trues) return close<true>(context);
    if (room<false>().max() == decided_.falses) return close<false>(context);
    return Status::fixpoint;
  }

  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    payload % 2 == 1 ? explain_side<true>(why, past, payload / 2)
                     : explain_side<false>(why, past, payload / 2);
  }

 private:
  struct Decided {
    std::uint32_t trues = 0;
    std::uint32_t falses = 0;
  };

  /// In a payload, in place of the number of bs that had filled the room.
  static constexpr std::uint32_t room_grew = ~std::uint32_t{0} / 2;
  static Lazy lazy(bool truth, std::uint32_t filled) { return {filled * 2 + (truth ? 1 : 0)}; }

  Value size() const { return std::ssize(bs_); }
  std::uint32_t decided(bool truth) const { return truth ? decided_.trues : decided_.falses; }

  /// How many bs may have this truth.
  template <bool Truth>
  auto room() const {
    if constexpr (Truth) {
      return most_;
    } else {
      return offset(minus(least_), size());
    }
  }

  void gather(Context& context) {
    B* const bs = bs_.data();
    std::size_t first = decided_.trues;
    std::size_t end = bs_.size() - decided_.falses;
    const std::size_t open = end - first;
    // A lower limit alone has nothing to do while more bs may be true than it can ever ask for.
    const bool has_no_upper_limit = most_.min() >= size();
    const auto enough = static_cast<std::size_t>(
        has_no_upper_limit ? std::clamp<Value>(least_.max() + 1, 0, size()) : size());
    for (std::size_t i = first; i < std::min(end, enough);) {
      if (bs[i].is_false()) {
        std::swap(bs[i], bs[--end]);
      } else {
        if (bs[i].is_true()) std::swap(bs[i], bs[first++]);
        ++i;
      }
    }
    if (end - first == open) return;
    context.save(decided_);
    decided_ = {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(bs_.size() - end)};
  }

  /// One too many is enough to fail, and has the shortest reason.
  template <bool Truth>
  bool make_room(Context& context) const {
    const Value needed = std::min<Value>(decided(Truth), room<Truth>().max() + 1);
    return room<Truth>().raise_min(context, needed, lazy(Truth, room_grew));
  }

  /// Denies this truth to the open bs.
  template <bool Truth>
  Status close(Context& context) const {
    Status status = Status::entailed;
    for (std::size_t i = decided_.trues; i < bs_.size() - decided_.falses; ++i) {
      // Only a shared variable can have decided it since `gather`.
      if (bs_[i].fixed()) {
        status = Status::unfinished;
      } else if (!bs_[i].set(context, !Truth, lazy(Truth, decided(Truth)))) {
        return Status::failed;
      }
    }
    return status;
  }

  template <bool Truth>
  void explain_side(Reason& why, const Past& past, std::uint32_t filled) const {
    if (filled != room_grew) why.add(room<Truth>().at_most(filled));
    const Value count = filled == room_grew ? room<Truth>().max(past) + 1 : filled;
    for (Value i = 0; i < count; ++i) why.add(Truth ? bs_[i].atom() : !bs_[size() - 1 - i].atom());
  }

  std::vector<B> bs_;
  N least_;
  N most_;
  Decided decided_;
};

using Matches = std::vector<EqualityView<IntVar>>;

/// Counts √n blocks apart and adds the counts up, so that a learnt clause can name a block by one
/// bound.
void post_in_blocks(Store& store, const Matches& matches, Occurs occurs, ShiftedVar n) {
  const auto length = static_cast<std::ptrdiff_t>(std::sqrt(static_cast<double>(matches.size())));
  const Value sign = occurs == Occurs::at_least ? -1 : 1;
  std::vector<Term> terms{{-sign, n.operand()}};
  for (auto next = matches.begin(); next != matches.end();) {
    const auto end = next + std::min(length, matches.end() - next);
    Matches block(std::exchange(next, end), end);
    const ShiftedVar count = offset(IntVar(store.new_variable(Range{0, std::ssize(block)})), 0);
    store.post(Count(std::move(block), count, count));
    terms.emplace_back(sign, count.operand());
  }
  occurs == Occurs::exactly ? post_sum_equal(Poster(store), terms, n.amount())
                            : post_sum_at_most(Poster(store), terms, sign * n.amount());
}

}  // namespace

void post_count(Poster poster, const std::vector<ShiftedVar>& xs, Value value, Occurs occurs,
                ShiftedVar n) {
  poster.require_plain();
  Store& store = poster.store();
  Matches matches;
  for (const ShiftedVar x : xs) {
    const EqualityView match = equals(x, value);
    if (match.is_true()) n = offset(n, -1);
    if (!match.fixed()) matches.push_back(match);
  }
  if (poster.takes_clauses() && matches.size() > store.parameters().count("count.longest_whole")) {
    return post_in_blocks(store, matches, occurs, n);
  }
  const IntVar zero(store.variable(VariableId{}));
  const ShiftedVar least = occurs == Occurs::at_most ? offset(zero, 0) : n;
  const ShiftedVar most = occurs == Occurs::at_least ? offset(zero, std::ssize(matches)) : n;
  store.post(Count(std::move(matches), least, most));
}

}  // namespace facet
