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
  SumDomain(Terms terms, Value total) : terms_(std::move(terms)), total_(total) {
    if (terms_.size() != 3) return;
    terms_.for_each([&](const auto& term) {
      if (term.size() > longest_pivot) return;
      Pivot& pivot = pivots_.emplace_back(Pivot{variable_of(term), {}});
      for_each_value(term.ranges(), [&](Value value) { pivot.values.push_back(value); });
    });
    std::sort(pivots_.begin(), pivots_.end(),
              [](const Pivot& a, const Pivot& b) { return a.values.size() < b.values.size(); });
    pivots_.resize(pivots_.size() < 2 ? 0 : 2);
  }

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
      const std::span<const Value> doomed = supports->extract_unsupported(index++);
      return doomed.empty() || prune(context, term, doomed);
    });
    return consistent ? Status::fixpoint : Status::failed;
  }

  /// For three terms: each way to make up the total had lost one of its two other values.
  void explain(Reason& why, const Past& past, std::uint32_t /*payload*/) const {
    const Pivot& pivot = pivots_[pivots_[0].variable == past.subject() ? 1 : 0];
    Value rest = total_;
    terms_.for_each([&](const auto& term) {
      if (variable_of(term) == past.subject()) rest -= term.min(past);
    });
    terms_.for_each([&](const auto& first) {
      if (variable_of(first) != pivot.variable) return;
      for_each_other(terms_, first, [&](const auto& second) {
        if (variable_of(second) != past.subject())
          explain_pairs(why, past, first, pivot.values, second, rest);
      });
    });
  }

 private:
  /// A term whose values at the root are few enough to go through for each reason.
  struct Pivot {
    VariableId variable;
    std::vector<Value> values;
  };
  static constexpr Value longest_pivot = 4096;

  static VariableId variable_of(const auto& term) { return term.at_least(0).variable; }

  bool prune(Context& context, const auto& term, std::span<const Value> doomed) const {
    if (context.explaining() && !pivots_.empty()) {
      return std::all_of(doomed.begin(), doomed.end(),
                         [&](Value value) { return term.remove(context, value, Lazy{}); });
    }
    return term.subtract(
        context, ValuesToRanges(SortedValues(doomed)), [&](Reason& why, Range /*gap*/) {
          for_each_other(terms_, term, [&](const auto& other) { why.add_domain(other); });
        });
  }

  static void explain_pairs(Reason& why, const Past& past, const auto& first,
                            std::span<const Value> values, const auto& second, Value total) {
    const Past root = past.root();
    const Range reach{second.min(root), second.max(root)};
    for (const Value value : values) {
      if (!reach.contains(total - value)) continue;
      const Atom first_lacks = !first.equal_to(value);
      const Atom second_lacks = !second.equal_to(total - value);
      if (!root.held(second_lacks)) why.add(past.held(first_lacks) ? first_lacks : second_lacks);
    }
  }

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
  std::vector<Pivot> pivots_;  ///< The two shortest, or none if reasons are eager.
};

}  // namespace

void post_sum_domain(Store& store, TermArrays<ScaleView<IntVar>> terms, Value total) {
  store.post(SumDomain(std::move(terms), total));
}

}  // namespace facet
