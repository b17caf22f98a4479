// The neighbourhoods that free some of the model's variables, and keep the values of the rest.

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "solver/search/lns/constraint_graph.hpp"
#include "solver/search/lns/neighbourhood.hpp"

namespace facet {
namespace {

/// The variables of the model's arrays, end to end, and the ways to rank them. The lowest go free.
class Pool {
 public:
  using Ranks = std::vector<double>;
  /// What one ranking is for.
  struct Request {
    const Solution& best;
    std::size_t free_count;
    Random& random;
  };

  Pool(const Store& store, const Structure& structure)
      : store_(store),
        structure_(structure),
        graph_(structure.scopes, store.variable_count()),
        places_(store.variable_count(), nowhere) {
    for (std::size_t array = 0; array < structure.arrays.size(); ++array) {
      const std::vector<VariableId>& xs = structure.arrays[array];
      for (std::size_t i = 0; i < xs.size(); ++i) {
        if (store.variable(xs[i]).fixed() || places_[index_of(xs[i])] != nowhere) continue;
        places_[index_of(xs[i])] = members_.size();
        members_.push_back({xs[i], array, i, xs.size()});
      }
    }
  }

  std::size_t size() const { return members_.size(); }

  void keep_all_but_lowest(const Ranks& ranks, const Request& request,
                           std::vector<Atom>& kept) const {
    Ranks sorted = ranks;
    const auto last_free = sorted.begin() + static_cast<std::ptrdiff_t>(request.free_count - 1);
    std::ranges::nth_element(sorted, last_free);
    for (std::size_t i = 0; i < size(); ++i) {
      if (ranks[i] > *last_free) keep_value(store_, members_[i].variable, request.best, kept);
    }
  }

  /// Arrays of one length often describe the same things, so they free the same places.
  Ranks at_random(const Request& request) {
    const std::uint64_t salt = request.random.below(largest_value);
    const bool is_aligned = request.random.coin();
    return rank_by([&](const Member& m) {
      return is_aligned
                 ? scrambled(salt + (m.length << 32) + m.index) + request.random.fraction() / 1e9
                 : request.random.fraction();
    });
  }

  /// The same stretch of each array, or one stretch of them all.
  Ranks by_slice(const Request& request) {
    const double start = request.random.fraction();
    const bool is_aligned = request.random.coin();
    return rank_by([&](const Member& m) {
      const double place =
          is_aligned ? ratio(m.index, m.length) : ratio(places_[index_of(m.variable)], size());
      return place + (place < start ? 1 : 0);
    });
  }

  /// Those with nearby values, as in a period, or with the same few values, as in some bins.
  Ranks by_value(const Request& request) {
    const std::uint64_t salt = request.random.below(largest_value);
    const Value centre = request.best.value_of(any_variable(request.random));
    const bool is_window = request.random.coin();
    return rank_by([&](const Member& m) {
      const Value value = request.best.value_of(m.variable);
      // The noise mixes a value's last members with the next one's first.
      return is_window ? static_cast<double>(magnitude(value - centre)) + request.random.fraction()
                       : scrambled(salt + value) + request.random.fraction() / 50;
    });
  }

  /// Later arrays often follow from earlier ones, and would bind again what those set free.
  Ranks in_first_array(const Request& request) {
    Ranks ranks = request.random.coin() ? at_random(request) : by_slice(request);
    for (std::size_t i = 0; i < size(); ++i) {
      if (members_[i].array != members_[0].array) ranks[i] = -1;
    }
    return ranks;
  }
  std::size_t size_of_later_arrays() const {
    return std::ranges::count_if(members_,
                                 [&](const Member& m) { return m.array != members_[0].array; });
  }

  Ranks by_connection(const Request& request) {
    return around(request, [&] { return any_variable(request.random); });
  }

  /// Around terms of the objective, each as likely as its cost is above its least.
  Ranks by_cost(const Request& request) {
    const std::vector<CostSum::Term>& terms = structure_.cost.terms;
    std::vector<double> totals;
    double total = 0;
    for (const auto [weight, x] : terms) {
      const Value excess =
          request.best.value_of(x.variable().id) - (weight > 0 ? x.min() : x.max());
      totals.push_back(total +=
                       std::max(0.01, static_cast<double>(weight) * static_cast<double>(excess)));
    }
    return around(request, [&] {
      const auto drawn =
          std::lower_bound(totals.begin(), totals.end() - 1, request.random.fraction() * total);
      return terms[drawn - totals.begin()].x.variable().id;
    });
  }

 private:
  static constexpr std::size_t nowhere = ~std::size_t{0};

  struct Member {
    VariableId variable;
    std::size_t array;
    std::size_t index;
    std::size_t length;  ///< Of its array.
  };

  static double ratio(std::size_t a, std::size_t b) {
    return static_cast<double>(a) / static_cast<double>(b);
  }
  /// From 0 to 1, and unrelated for nearby keys.
  static double scrambled(std::uint64_t key) {
    for (int round = 0; round < 2; ++round) key = (key ^ key >> 31) * 0x9e3779b97f4a7c15;
    return std::ldexp(static_cast<double>(key >> 11), -53);
  }

  VariableId any_variable(Random& random) const {
    return members_[random.below(std::ssize(members_))].variable;
  }

  Ranks rank_by(auto&& rank_of) const {
    Ranks ranks(size());
    std::ranges::transform(members_, ranks.begin(), rank_of);
    return ranks;
  }

  /// A few patches of the constraint graph. If they are too small, random variables fill up.
  Ranks around(const Request& request, auto&& draw_seed) {
    Ranks ranks = rank_by([&](const Member& /*member*/) { return 1 + request.random.fraction(); });
    const std::size_t patches = 1 + request.random.below(4);
    std::size_t freed = 0;
    for (std::size_t patch = 1; patch <= patches; ++patch) {
      const std::size_t goal = request.free_count * patch / patches;
      graph_.spread(draw_seed(), request.random, [&](VariableId variable) {
        const std::size_t place = places_[index_of(variable)];
        if (place != nowhere && std::exchange(ranks[place], 0) > 0) ++freed;
        return freed < goal;
      });
    }
    return ranks;
  }

  const Store& store_;
  const Structure& structure_;
  ConstraintGraph graph_;
  std::vector<std::size_t> places_;  ///< In `members_`, by variable.
  std::vector<Member> members_;
};

class FreeVariables final : public Neighbourhood {
 public:
  using Ranking = Pool::Ranks (Pool::*)(const Pool::Request&);

  /// The size applies to what is left after the `always_free` lowest.
  FreeVariables(std::string_view name, std::shared_ptr<Pool> pool, Ranking ranking,
                std::size_t always_free)
      : name_(name), pool_(std::move(pool)), ranking_(ranking), always_free_(always_free) {}

  std::string_view name() const override { return name_; }
  void keep(const Solution& best, double size, Random& random, std::vector<Atom>& kept) override {
    const auto share =
        static_cast<std::size_t>(size * static_cast<double>(pool_->size() - always_free_));
    const Pool::Request request{best, std::min(pool_->size(), always_free_ + share + 1), random};
    pool_->keep_all_but_lowest(((*pool_).*ranking_)(request), request, kept);
  }

 private:
  std::string_view name_;
  std::shared_ptr<Pool> pool_;
  Ranking ranking_;
  std::size_t always_free_;
};

}  // namespace

void add_subset_neighbourhoods(const Store& store, const Structure& structure,
                               Neighbourhoods& all) {
  const auto pool = std::make_shared<Pool>(store, structure);
  if (pool->size() < 2) return;
  const auto add = [&](std::string_view name, FreeVariables::Ranking ranking,
                       std::size_t always_free = 0) {
    all.push_back(std::make_unique<FreeVariables>(name, pool, ranking, always_free));
  };
  add("a random neighbourhood", &Pool::at_random);
  add("a connected neighbourhood", &Pool::by_connection);
  add("a slice of the arrays", &Pool::by_slice);
  add("a neighbourhood of like values", &Pool::by_value);
  if (structure.cost.terms.size() > 1) add("a neighbourhood of costly terms", &Pool::by_cost);
  const std::size_t later = pool->size_of_later_arrays();
  if (later > 0 && pool->size() - later > 3)
    add("a part of the first array", &Pool::in_first_array, later);
}

}  // namespace facet
