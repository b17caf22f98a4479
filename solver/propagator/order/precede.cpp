#include "solver/propagator/order/precede.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "solver/view/equality.hpp"

namespace facet {
namespace {

/// Each value of a chain occurs only after the one before it has. Domain consistent for each two
/// neighbours in the chain. A run is O(n) a link at worst, but reads only between the first two
/// places that can take the link's earlier value.
/// Source: Law and Lee, "Global Constraints for Integer and Set Value Precedence".
template <IntView X>
class Precede {
 public:
  Precede(const std::vector<Value>& chain, std::vector<X> xs) : xs_(std::move(xs)) {
    for (std::size_t k = 1; k < chain.size(); ++k) links_.push_back({chain[k - 1], chain[k]});
  }

  static constexpr Cost cost() { return Cost::linear; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const X& x : xs_) x.subscribe(subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    const std::uint64_t changes_before = context.change_count();
    bool is_entailed = true;
    for (std::size_t k = 0; k < links_.size(); ++k) {
      if (is_met(links_[k])) continue;
      if (!find_first(context, k) || !force_first(context, links_[k])) return Status::failed;
      is_entailed = is_entailed && is_met(links_[k]);
    }
    if (is_entailed) return Status::entailed;
    return context.change_count() == changes_before ? Status::fixpoint : Status::unfinished;
  }

  /// The payload is the link and the place that lost its later value.
  void explain(Reason& why, const Past& /*past*/, std::uint32_t payload) const {
    explain_absent(why, links_[payload / xs_.size()].before, 0, payload % xs_.size());
  }

 private:
  struct Link {
    Value before;
    Value after;
    /// The first two places that can take `before`. None up to `first` can take `after`.
    struct {
      std::uint32_t first = 0;
      std::uint32_t second = 0;
    } places = {};
  };

  bool is_met(const Link& link) const {
    const std::size_t first = link.places.first;
    return first == xs_.size() || (link.before != link.after && equals_at(first, link.before));
  }
  bool equals_at(std::size_t i, Value value) const { return EqualityView(xs_[i], value).is_true(); }

  bool find_first(Context& context, std::size_t k) {
    Link& link = links_[k];
    auto [first, second] = link.places;
    for (; first < xs_.size(); ++first) {
      const Lazy because{static_cast<std::uint32_t>(k * xs_.size() + first)};
      if (!xs_[first].remove(context, link.after, because)) return false;
      if (xs_[first].contains(link.before)) break;
    }
    second = std::max(second, first + 1);
    while (second < xs_.size() && !xs_[second].contains(link.before)) ++second;
    if (first == link.places.first && second == link.places.second) return true;
    context.save(link.places);
    link.places = {first, second};
    return true;
  }

  /// If `after` occurs no later than the second place, only the first can precede it.
  bool force_first(Context& context, const Link& link) const {
    const std::size_t first = link.places.first;
    const std::size_t end = std::min<std::size_t>(link.places.second + 1, xs_.size());
    for (std::size_t i = first + 1; i < end; ++i) {
      if (!equals_at(i, link.after)) continue;
      return xs_[first].assign(context, link.before, [&](Reason& why) {
        why.add_value(xs_[i]);
        explain_absent(why, link.before, 0, first);
        explain_absent(why, link.before, first + 1, i);
      });
    }
    return true;
  }

  void explain_absent(Reason& why, Value value, std::size_t begin, std::size_t end) const {
    for (std::size_t i = begin; i < end; ++i) why.add(!xs_[i].equal_to(value));
  }

  std::vector<X> xs_;
  std::vector<Link> links_;
};

}  // namespace

void post_precede_chain(Poster poster, const std::vector<Value>& chain,
                        const std::vector<ShiftedVar>& xs) {
  poster.require_plain();
  if (Wide{std::ssize(chain)} * std::ssize(xs) >= Wide{1} << 32) {
    throw ArgumentError("the lengths of the chain and the array multiply to 2^32 or more");
  }
  const std::vector<Value> values = each(chain, [](Value value) { return saturate(value); });
  poster.store().post(Precede(values, xs));
}

void post_precede_sequence(Poster poster, const std::vector<ShiftedVar>& xs) {
  poster.require_plain();
  Value highest = 0;
  for (const ShiftedVar x : xs) {
    if (!x.lower_max(poster.store(), highest + 1, unconditionally)) return poster.post_truth(false);
    highest = std::max(highest, x.max());
  }
  std::vector<Value> chain(highest);
  std::iota(chain.begin(), chain.end(), 1);
  post_precede_chain(poster, chain, xs);
}

}  // namespace facet
