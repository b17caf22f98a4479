// Makes one random search with a propagator derived by views, or with its twin, and prints what
// happened. benchmarks/compare-twins counts the instructions.

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string_view>
#include <vector>

#include "benchmarks/twins/disjunction.hpp"
#include "benchmarks/twins/linear.hpp"
#include "benchmarks/twins/maximum.hpp"
#include "benchmarks/twins/set_union.hpp"
#include "solver/propagator/bool/conjunction.hpp"
#include "solver/propagator/int/linear.hpp"
#include "solver/propagator/int/minimum.hpp"
#include "solver/propagator/set/operations.hpp"
#include "solver/propagator/set/variable.hpp"
#include "solver/support/random.hpp"
#include "solver/view/collections.hpp"
#include "solver/view/word_set.hpp"

namespace facet::twins {
namespace {

constexpr int constraint_count = 20;
constexpr std::size_t arity = 8;

/// Constraints on random choices from one pool of variables.
class Experiment {
 public:
  explicit Experiment(bool uses_views) : uses_views_(uses_views) {}

  void post_sums() {
    for (int i = 0; i < constraint_count; ++i) {
      std::vector<LinearTwin::Product> added;
      std::vector<LinearTwin::Product> subtracted;
      std::vector<Term> terms;
      for (Variable* x : pick({0, 50})) {
        // A factor of 1 keeps the post function from dividing them all.
        const Value factor = terms.empty() ? 1 : 1 + random_.below(9);
        const bool is_added = terms.size() < arity / 2;
        (is_added ? added : subtracted).push_back({x, factor});
        terms.emplace_back(is_added ? factor : -factor, IntVar(*x));
      }
      // The post function orders the terms, and both must prune in one order.
      for (auto* products : {&added, &subtracted}) {
        std::ranges::sort(*products, {}, [](LinearTwin::Product term) { return term.x->id; });
      }
      uses_views_ ? post_sum_at_most(Poster(store_), terms, 0)
                  : store_.post(LinearTwin(added, subtracted, 0));
    }
  }

  void post_maxima() {
    for (int i = 0; i < constraint_count; ++i) {
      const std::vector<Variable*> xs = pick({0, 50});
      Variable& y = store_.new_variable(Range{0, 50});
      const auto mirrored = [](Variable* x) { return minus(IntVar(*x)); };
      uses_views_ ? post_minimum(Poster(store_), each(xs, mirrored), mirrored(&y))
                  : store_.post(MaximumTwin(xs, y));
    }
  }

  void post_disjunctions() {
    for (int i = 0; i < constraint_count; ++i) {
      const std::vector<Variable*> xs = pick({0, 1});
      Variable& b = store_.new_variable(Range{0, 1});
      const auto denied = [](Variable* x) { return negated(BoolVar(*x)); };
      uses_views_
          ? post_conjunction(Poster(store_).equivalent_to(BoolVar(b)).negated(), each(xs, denied))
          : store_.post(DisjunctionTwin(xs, b));
    }
  }

  void post_unions(Range universe) {
    std::vector<SetVar> sets;
    for (std::size_t i = 0; i < arity; ++i) sets.push_back(new_set_variable(store_, universe));
    for (std::size_t i = 0; i < arity; ++i) {
      const SetVar x = sets[i];
      const SetVar y = sets[(i + 1) % arity];
      const SetVar z = new_set_variable(store_, universe);
      if (uses_views_) {
        post_intersection(Poster(store_), complement(x), complement(y), complement(z));
      } else {
        with_cheapest_views([&](auto... views) { store_.post(UnionTwin(views...)); }, x, y, z);
      }
    }
  }

  /// Takes random decisions, and goes back to the root after a failure or a long dive.
  void search() {
    constexpr int steps = 20'000;
    constexpr std::uint32_t deepest = 150;
    int failures = 0;
    store_.propagate();
    store_.push_level();
    for (int step = 0, depth = 0; step < steps; ++step) {
      const Atom atom = random_atom();
      const bool is_open = !store_.holds(atom) && !store_.holds(!atom);
      const bool failed =
          is_open && !(store_.decide(atom) && store_.propagate() == Outcome::fixpoint);
      failures += failed ? 1 : 0;
      if (!failed && ++depth % deepest != 0) continue;
      store_.backtrack_to(0);
      store_.push_level();
      depth = 0;
    }
    fmt::print("{} propagations, {} changes, {} failures\n", store_.propagation_count(),
               store_.change_count(), failures);
  }

 private:
  std::vector<Variable*> pick(Range domain) {
    while (pool_.size() < 5 * arity) pool_.push_back(&store_.new_variable(domain));
    for (std::size_t i = 0; i < arity; ++i) {
      std::swap(pool_[i], pool_[i + random_.below(static_cast<Value>(pool_.size() - i))]);
    }
    return {pool_.begin(), pool_.begin() + arity};
  }

  Atom random_atom() {
    const auto id = static_cast<std::uint32_t>(1 + random_.below(store_.variable_count() - 1));
    const Variable& x = store_.variable(VariableId{id});
    if (x.is_set_half()) {
      return {x.id, Relation::not_equal, x.min + 1 + random_.below(x.max - x.min - 1)};
    }
    const Atom low{x.id, Relation::at_most,
                   x.min + random_.below(std::max<Value>(x.max - x.min, 1))};
    return random_.coin() ? low : !low;
  }

  bool uses_views_;
  Store store_;
  Random random_{1};
  std::vector<Variable*> pool_;
};

}  // namespace
}  // namespace facet::twins

int main(int count, char** arguments) {
  using facet::twins::Experiment;
  const std::map<std::string_view, void (*)(Experiment&)> cases{
      {"linear", [](Experiment& e) { e.post_sums(); }},
      {"maximum", [](Experiment& e) { e.post_maxima(); }},
      {"disjunction", [](Experiment& e) { e.post_disjunctions(); }},
      {"union-in-words",
       [](Experiment& e) {
         e.post_unions({1, 30});
       }},
      {"union-in-ranges",
       [](Experiment& e) {
         e.post_unions({101, 130});
       }},
  };
  const std::string_view form = count == 3 ? arguments[2] : "";
  if ((form != "views" && form != "twin") || !cases.contains(arguments[1])) {
    fmt::print(stderr, "usage: facet-twins CASE views|twin\n");
    return 2;
  }
  Experiment experiment(form == "views");
  cases.at(arguments[1])(experiment);
  experiment.search();
}
