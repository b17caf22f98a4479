#include "solver/propagator/int/function.hpp"

#include <algorithm>
#include <utility>

#include "solver/view/collections.hpp"

namespace facet {
namespace {

/// result = f(arguments) if `Holds`, and otherwise its negation, which an undefined f meets.
/// Forward checking on the result, O(arguments).
template <bool Holds>
class Function {
 public:
  Function(Evaluate f, std::vector<IntVar> arguments, IntVar result)
      : f_(f), arguments_(std::move(arguments)), result_(result) {}

  Cost cost() const { return cost_of_arity(arguments_.size() + 1); }
  void subscribe(Subscriptions& subscriptions) const {
    for (const IntVar x : arguments_) x.subscribe(subscriptions, Event::fixed);
    result_.subscribe(subscriptions, Event::fixed);
  }

  Status propagate(Context& context) const {
    if (!is_ready()) return Status::fixpoint;
    const auto because = [&](Reason& why) { explain_arguments(why); };
    const Value value = evaluate(context);
    return entailed_unless_failed(Holds ? result_.assign(context, value, because)
                                        : result_.remove(context, value, because));
  }

  bool is_refuted(Context& context) const {
    return result_.fixed() && is_ready() && (evaluate(context) == result_.min()) != Holds;
  }
  void explain_refutation(Reason& why) const {
    explain_arguments(why);
    why.add_value(result_);
  }

 private:
  bool is_ready() const {
    return std::all_of(arguments_.begin(), arguments_.end(), [](IntVar x) { return x.fixed(); });
  }
  Value evaluate(Context& context) const {
    const auto values = context.borrow<std::vector<Value>>();
    values->clear();
    for (const IntVar x : arguments_) values->push_back(x.min());
    return f_(*values).value_or(beyond);
  }
  void explain_arguments(Reason& why) const {
    for (const IntVar x : arguments_) why.add_value(x);
  }

  Evaluate f_;
  std::vector<IntVar> arguments_;
  IntVar result_;
};

}  // namespace

void post_function(Poster poster, Evaluate f, std::vector<IntVar> arguments, IntVar result) {
  poster.post([&] { return Function<true>(f, arguments, result); },
              [&] { return Function<false>(f, arguments, result); });
}

}  // namespace facet
