#include "solver/search/unbounded/relaxed_search.hpp"

#include <set>

#include "solver/model/kinds/float.hpp"
#include "solver/model/kinds/int.hpp"
#include "solver/presolve/presolve.hpp"
#include "solver/search/problem.hpp"
#include "solver/search/search.hpp"
#include "solver/search/unbounded/small_solutions.hpp"

namespace facet::unbounded {
namespace {

class RelaxedSearch {
 public:
  RelaxedSearch(const Model& model, const std::vector<Piece>& pieces, SearchOptions options,
                std::int64_t budget)
      : model_(model), pieces_(pieces), options_(std::move(options)), budget_(budget) {
    options_.workers = 1;
    options_.local_search = LocalSearchMode::off;
  }

  bool refutes(const Limits& limits) {
    budget_ -= 100 + std::ssize(model_.constraints) + std::ssize(model_.variables);
    if (budget_ <= 0) return false;
    const TrueBounds bounds(model_, pieces_, limits, options_.parameters);
    if (bounds.is_empty()) return true;
    Model relaxed = relax(bounds);
    presolve::presolve(
        relaxed, options_.parameters,
        {options_.presolves ? presolve::Scope::Depth::shallow : presolve::Scope::Depth::none});
    Problem problem(relaxed, options_);
    Search search(problem.store, problem.clauses.get(), std::move(problem.strategy),
                  options_.learning);
    const auto spent = [&] {
      return static_cast<std::int64_t>(search.statistics().nodes +
                                       search.statistics().propagations);
    };
    SearchResult result = search.next();
    while (result == SearchResult::paused && spent() < budget_ / 2) result = search.next();
    budget_ -= spent();
    return result == SearchResult::exhausted;
  }

  /// Adds limits on the loose arguments of functions. False if it finds none.
  bool limit_arguments(Limits& limits) {
    const TrueBounds bounds(model_, pieces_, limits, options_.parameters);
    const std::size_t count = limits.size();
    std::set<std::uint32_t> arguments;
    for (const Piece& piece : pieces_) {
      if (is_nonlinear(piece)) arguments.insert(piece.open.begin(), piece.open.end());
    }
    for (const std::uint32_t variable : arguments) {
      const Operand x = operand_for(model_, variable);
      if (!bounds.is_loose(x)) continue;
      if (bounds.of(x).max > largest_value) add_limit(limits, x, 1);
      if (bounds.of(x).min < -largest_value) add_limit(limits, x, -1);
    }
    return limits.size() > count;
  }

 private:
  static bool is_nonlinear(const Piece& piece) {
    return std::holds_alternative<Function>(piece.form) || !piece.pinned.empty();
  }

  /// The least power of two that sign · x is shown to stay below.
  void add_limit(Limits& limits, Operand x, Real sign) {
    constexpr int highest = 56;
    const auto side = [&](Interval interval) { return sign > 0 ? interval : -interval; };
    int low = 0;
    int high = highest + 1;
    while (low < high) {
      const int middle = (low + high) / 2;
      limits.emplace_back(x, side({std::ldexp(1.0L, middle), infinity}));
      refutes(limits) ? high = middle : low = middle + 1;
      limits.pop_back();
    }
    if (high <= highest) limits.emplace_back(x, side({-infinity, std::ldexp(1.0L, high)}));
  }

  /// It keeps the bounds that the dropped constraints imply.
  Model relax(const TrueBounds& bounds) const {
    std::vector<bool> is_dropped(model_.constraints.size());
    std::vector<bool> is_large = find_large_variables(model_, pieces_, bounds);
    const auto drop_large = [&](auto&& is_candidate) {
      for (const Piece& piece : pieces_) {
        if (is_candidate(piece) &&
            std::ranges::any_of(piece.open, [&](std::uint32_t x) { return is_large[x]; })) {
          is_dropped[piece.constraint] = true;
        }
      }
    };
    drop_large(is_nonlinear);
    std::vector<Piece> kept = pieces_;
    std::erase_if(kept, [&](const Piece& piece) { return is_dropped[piece.constraint]; });
    is_large = find_large_variables(model_, kept, bounds);
    drop_large([](const Piece& /*piece*/) { return true; });

    Model relaxed = model_;
    relaxed.remove_constraints(is_dropped);
    for (model::VariableIndex i = 0; i < is_large.size(); ++i) {
      const Operand x = operand_for(model_, i);
      if (!is_large[i] && (is_open(model_, x) || x == objective_of(model_))) {
        add_bounds(relaxed, x, bounds.of(x));
      }
    }
    return relaxed;
  }

  static void add_bounds(Model& relaxed, Operand x, Interval bounds) {
    if (x.is_float) {
      return relaxed.add(model::FloatMember{
          {x.variable},
          relaxed.pool.keep({static_cast<double>(bounds.min), static_cast<double>(bounds.max)})});
    }
    const Interval inside = overlap(bounds, {-largest_value, largest_value});
    const model::IntSet values = inside.empty()
                                     ? model::IntSet()
                                     : relaxed.pool.keep({Range{static_cast<Value>(inside.min),
                                                                static_cast<Value>(inside.max)}});
    relaxed.add(model::Member{model::Term::of(x.variable), values});
  }

  const Model& model_;
  const std::vector<Piece>& pieces_;
  SearchOptions options_;
  std::int64_t budget_;
};

}  // namespace

bool is_range_enough_by_search(const Model& model, const std::vector<Piece>& pieces, Limits limits,
                               const SearchOptions& options, std::int64_t budget) {
  RelaxedSearch search(model, pieces, options, budget);
  while (!search.refutes(limits)) {
    if (!search.limit_arguments(limits)) return false;
    if (is_range_enough(model, pieces, TrueBounds(model, pieces, limits, options.parameters)))
      return true;
  }
  return true;
}

}  // namespace facet::unbounded
