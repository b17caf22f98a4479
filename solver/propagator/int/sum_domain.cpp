#include "solver/propagator/int/sum_domain.hpp"

#include <algorithm>
#include <utility>

#include "solver/iter/values.hpp"
#include "solver/propagator/int/sum.hpp"
#include "solver/propagator/int/sum_reasons.hpp"
#include "solver/propagator/int/sum_supports.hpp"

namespace facet {
namespace {

/// Σ terms = total, domain consistent while SumSupports can afford it, O(product of all domain
/// sizes but the largest). It reads and writes the terms by value iterators.
template <class Terms>
class SumDomain {
 public:
  SumDomain(Terms terms, Value total, SumReasons reasons)
      : terms_(std::move(terms)), total_(total), reasons_(std::move(reasons)) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    subscribe_to(terms_, subscriptions, Event::domain);
  }

  Status propagate(Context& context) {
    Effort effort;
    const Value closed_sum =
        terms_.scan(context, [&](const auto& term) { effort.add(term.size()); });
    if (effort.term_count < 2) return Status::entailed;  // SumEqual does the rest.
    if (!effort.is_within(context.parameters().whole("sum.domain_combinations")))
      return Status::fixpoint;

    context.charge(effort.combinations + effort.largest);
    const auto supports = context.borrow<SumSupports>();
    supports->reset();
    terms_.all_open([&](const auto& term) {
      supports->add_term(term.ranges());
      return true;
    });
    supports->find(total_ - closed_sum);

    std::size_t index = 0;
    const bool consistent = terms_.all_open([&](const auto& term) {
      const std::span<const Value> doomed = supports->extract_unsupported(index++);
      return doomed.empty() || prune(context, term, doomed);
    });
    return consistent ? Status::fixpoint : Status::failed;
  }

  void explain(Reason& why, const Past& past, std::uint32_t /*payload*/) const {
    reasons_.explain(why, past);
  }

 private:
  bool prune(Context& context, const auto& term, std::span<const Value> doomed) const {
    if (context.explaining() && reasons_.is_affordable()) {
      return std::all_of(doomed.begin(), doomed.end(),
                         [&](Value value) { return term.remove(context, value, Lazy{}); });
    }
    return term.subtract(
        context, ValuesToRanges(SortedValues(doomed)), [&](Reason& why, Range /*gap*/) {
          for_each_other(terms_, term, [&](const auto& other) { why.add_domain(other); });
        });
  }

  /// The work of one enumeration.
  struct Effort {
    void add(Value size) {
      ++term_count;
      combinations = saturated_product(combinations, std::min(size, largest));
      largest = std::max(size, largest);
    }
    bool is_within(Value limit) const { return combinations <= limit && largest <= limit; }

    std::size_t term_count = 0;
    Value combinations = 1;
    Value largest = 1;
  };

  Terms terms_;
  Value total_;
  SumReasons reasons_;
};

}  // namespace

void post_sum_domain(Store& store, const LinearForm& form) {
  const auto total = static_cast<Value>(form.right_side());
  const auto as_view = [](const Term& term) {
    return AffineView(static_cast<Value>(term.coefficient), term.x, 0);
  };
  store.post(SumDomain(form.term_arrays<ScaleView<IntVar>>(), total,
                       SumReasons(each(form.terms(), as_view), total,
                                  store.parameters().whole("sum.reason_combinations"))));
}

}  // namespace facet
