#include "solver/propagator/int/sum_domain.hpp"

#include <algorithm>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/int/sum.hpp"
#include "solver/propagator/int/sum_supports.hpp"

namespace facet {
namespace {

/// Σ terms = total, domain consistent while SumSupports can afford it, O(product of all domain
/// sizes but the largest). It reads and writes the terms by value iterators.
template <class Terms>
class SumDomain {
 public:
  SumDomain(Terms terms, Value total) : terms_(std::move(terms)), total_(total) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    terms_.for_each([&](const auto& term) { term.subscribe(subscriptions, Event::domain); });
  }

  Status propagate(Context& context) {
    Effort effort;
    const Value closed_sum =
        terms_.scan(context, [&](const auto& term) { effort.add(term.size()); });
    if (effort.term_count < 2) return Status::entailed;  // SumEqual does the rest.
    if (!effort.is_affordable()) return Status::fixpoint;

    const auto supports = context.borrow<SumSupports>();
    supports->reset();
    terms_.all_open([&](const auto& term) {
      supports->add_term(term.ranges());
      return true;
    });
    supports->find(total_ - closed_sum);

    std::size_t index = 0;
    const bool consistent = terms_.all_open([&](const auto& term) {
      const SortedValues doomed(supports->extract_unsupported(index++));
      return doomed.done() ||
             term.subtract(context, ValuesToRanges(doomed), [&](Reason& why, Range /*gap*/) {
               for_each_other(terms_, term, [&](const auto& other) { why.add_domain(other); });
             });
    });
    return consistent ? Status::fixpoint : Status::failed;
  }

 private:
  /// The work of one enumeration.
  struct Effort {
    static constexpr Value limit = Value{1} << 20;

    void add(Value size) {
      ++term_count;
      combinations = saturated_product(combinations, std::min(size, largest));
      largest = std::max(size, largest);
    }
    bool is_affordable() const { return combinations <= limit && largest <= limit; }

    std::size_t term_count = 0;
    Value combinations = 1;
    Value largest = 1;
  };

  Terms terms_;
  Value total_;
};

}  // namespace

void post_sum_domain(Store& store, TermArrays<ScaleView<IntVar>> terms, Value total) {
  store.post(SumDomain(std::move(terms), total));
}

}  // namespace facet
