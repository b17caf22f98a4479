#include "solver/propagator/enforced/meaning.hpp"

#include <utility>

namespace facet {
namespace {

/// A meaning if `Holds`, and else its negation. A check at the leaves, at the cost of the meaning.
template <bool Holds>
class MeaningCheck {
 public:
  MeaningCheck(std::vector<IntOrSet> operands, Meaning holds)
      : operands_(std::move(operands)), holds_(std::move(holds)) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    for (const IntOrSet& operand : operands_)
      std::visit([&](const auto& x) { x.subscribe(subscriptions, Event::fixed); }, operand);
  }

  Status propagate(Context& context) {
    if (!is_ready(context)) return Status::fixpoint;
    return is_met() ? Status::entailed
                    : context.fail([&](Reason& why) { explain_refutation(why); });
  }
  bool is_refuted(Context& context) { return is_ready(context) && !is_met(); }
  void explain_refutation(Reason& why) const {
    for (const IntOrSet& operand : operands_) {
      if (const auto* x = std::get_if<IntVar>(&operand)) why.add_value(*x);
      if (const auto* s = std::get_if<SetVar>(&operand)) {
        explain_all_in(why, *s, s->lower());
        explain_upper(why, *s);
      }
    }
  }

 private:
  bool is_ready(Context& context) {
    const auto is_fixed = [](const auto& x) { return x.fixed(); };
    std::size_t count = fixed_count_;
    while (count < operands_.size() && std::visit(is_fixed, operands_[count])) ++count;
    context.change(fixed_count_, count);
    return count == operands_.size();
  }

  bool is_met() const {
    model::Assignment values(operands_.size());
    for (model::VariableIndex i = 0; i < operands_.size(); ++i) {
      if (const auto* x = std::get_if<IntVar>(&operands_[i])) values.set_integer(i, x->min());
      if (const auto* s = std::get_if<SetVar>(&operands_[i]))
        values.set_elements(i, to_vector(s->lower()));
    }
    return holds_(values) == Holds;
  }

  std::vector<IntOrSet> operands_;
  Meaning holds_;
  std::size_t fixed_count_ = 0;  ///< Of the first operands. Trailed.
};

}  // namespace

void post_meaning(Poster poster, const std::vector<IntOrSet>& operands, const Meaning& holds) {
  poster.post([&] { return MeaningCheck<true>(operands, holds); },
              [&] { return MeaningCheck<false>(operands, holds); });
}

}  // namespace facet
