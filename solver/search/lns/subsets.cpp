// The neighbourhoods that free some of the model's variables, and keep the values of the rest.

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_map>

#include "solver/lp/relaxation.hpp"
#include "solver/search/lns/constraint_graph.hpp"
#include "solver/search/lns/neighbourhood.hpp"

namespace facet {
namespace {

/// The variables of the model's arrays, end to end, and the ways to rank them. The lowest go free.
class Decisions {
 public:
  using Ranks = std::vector<double>;
  /// What one ranking is for.
  struct Request {
    const model::Assignment& base;
    std::size_t free_count;
    Random& random;
  };

  Decisions(const Model& model, const Shape& shape, const lp::Relaxation* relaxation)
      : model_(model),
        relaxation_(relaxation),
        graph_(shape.scopes, model.variables.size()),
        places_(model.variables.size(), nowhere) {
    for (std::size_t array = 0; array < shape.arrays.size(); ++array) {
      const std::vector<VariableIndex>& xs = shape.arrays[array];
      for (std::size_t i = 0; i < xs.size(); ++i) {
        if (is_settled(model.variables[xs[i]]) || places_[xs[i]] != nowhere) continue;
        places_[xs[i]] = members_.size();
        members_.push_back({xs[i], array, i, xs.size()});
      }
    }
  }

  std::size_t size() const { return members_.size(); }

  Restriction keep_all_but_lowest(const Ranks& ranks, const Request& request) const {
    Restriction restriction;
    Ranks sorted = ranks;
    const auto last_free = sorted.begin() + static_cast<std::ptrdiff_t>(request.free_count - 1);
    std::ranges::nth_element(sorted, last_free);
    for (std::size_t i = 0; i < size(); ++i) {
      if (ranks[i] > *last_free) restriction.kept.push_back(members_[i].variable);
    }
    return restriction;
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
          is_aligned ? ratio(m.index, m.length) : ratio(places_[m.variable], size());
      return place + (place < start ? 1 : 0);
    });
  }

  /// Those with nearby values, as in a period, or with the same few values, as in some bins.
  Ranks by_value(const Request& request) {
    const std::uint64_t salt = request.random.below(largest_value);
    const Value centre = value_of(any_variable(request.random), request.base);
    const bool is_window = request.random.coin();
    return rank_by([&](const Member& m) {
      const Value value = value_of(m.variable, request.base);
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
    const model::Objective& objective = *model_.objective;
    std::vector<double> totals;
    std::vector<VariableIndex> xs;
    double total = 0;
    for (std::size_t i = 0; i < objective.terms.size(); ++i) {
      const model::Term x = objective.terms[i];
      if (is_constant(x)) continue;
      const double weight = static_cast<double>(objective.coefficients[i]) * x.factor *
                            (objective.is_maximised ? -1 : 1);
      const Range bounds = model_.variables[x.variable].bounds();
      const Value excess =
          request.base.integer(x.variable) - (weight > 0 ? bounds.min : bounds.max);
      totals.push_back(total += std::max(0.01, weight * static_cast<double>(excess)));
      xs.push_back(x.variable);
    }
    return around(request, [&] {
      const auto drawn =
          std::lower_bound(totals.begin(), totals.end() - 1, request.random.fraction() * total);
      return xs[drawn - totals.begin()];
    });
  }

  /// Those on which the relaxation disagrees. Source: Danna, Rothberg and Le Pape, "Exploring
  /// Relaxation Induced Neighborhoods to Improve MIP Solutions".
  Ranks by_disagreement(const Request& request) {
    const std::vector<double> relaxed = relaxation_->root_values();
    return rank_by([&](const Member& m) {
      const double gap =
          std::abs(relaxed[m.variable] - static_cast<double>(request.base.integer(m.variable)));
      return request.random.fraction() / (gap > 0 ? 0.02 + std::min(gap, 1.0) : 0.02);
    });
  }

  bool has_relaxed_values() const { return relaxation_->has_root_values(); }

 private:
  static constexpr std::size_t nowhere = ~std::size_t{0};

  struct Member {
    VariableIndex variable;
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

  /// A set counts as its least element.
  Value value_of(VariableIndex x, const model::Assignment& base) const {
    if (model_.variables[x].type != model::Type::set) return base.integer(x);
    return base.elements(x).empty() ? 0 : base.elements(x).front().min;
  }

  VariableIndex any_variable(Random& random) const {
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
      graph_.spread(std::array{draw_seed()}, request.random, [&](VariableIndex variable) {
        const std::size_t place = places_[variable];
        if (place != nowhere && std::exchange(ranks[place], 0) > 0) ++freed;
        return freed < goal;
      });
    }
    return ranks;
  }

  const Model& model_;
  const lp::Relaxation* relaxation_;
  ConstraintGraph graph_;
  std::vector<std::size_t> places_;  ///< In `members_`, by variable.
  std::vector<Member> members_;
};

class FreeVariables final : public Neighbourhood {
 public:
  using Ranking = Decisions::Ranks (Decisions::*)(const Decisions::Request&);

  /// The size applies to what is left after the `always_free` lowest.
  FreeVariables(std::string_view name, std::shared_ptr<Decisions> decisions, Ranking ranking,
                std::size_t always_free)
      : name_(name),
        decisions_(std::move(decisions)),
        ranking_(ranking),
        always_free_(always_free) {}

  std::string_view name() const override { return name_; }
  bool is_ready() const override {
    return ranking_ != &Decisions::by_disagreement || decisions_->has_relaxed_values();
  }

  Restriction restrict(const model::Assignment& base, double size, Random& random) override {
    const auto share =
        static_cast<std::size_t>(size * static_cast<double>(decisions_->size() - always_free_));
    const Decisions::Request request{base, std::min(decisions_->size(), always_free_ + share + 1),
                                     random};
    return decisions_->keep_all_but_lowest(((*decisions_).*ranking_)(request), request);
  }

 private:
  std::string_view name_;
  std::shared_ptr<Decisions> decisions_;
  Ranking ranking_;
  std::size_t always_free_;
};

}  // namespace

void add_subset_neighbourhoods(const Model& model, const Shape& shape,
                               const lp::Relaxation* relaxation, Neighbourhoods& all) {
  const auto decisions = std::make_shared<Decisions>(model, shape, relaxation);
  if (decisions->size() < 2) return;
  const auto add = [&](std::string_view name, FreeVariables::Ranking ranking,
                       std::size_t always_free = 0) {
    all.push_back(std::make_unique<FreeVariables>(name, decisions, ranking, always_free));
  };
  add("a random neighbourhood", &Decisions::at_random);
  add("a connected neighbourhood", &Decisions::by_connection);
  add("a slice of the arrays", &Decisions::by_slice);
  add("a neighbourhood of like values", &Decisions::by_value);
  const auto is_variable = [](model::Term x) { return !is_constant(x); };
  if (relaxation != nullptr) add("a neighbourhood of the relaxation", &Decisions::by_disagreement);
  if (model.objective && std::ranges::count_if(model.objective->terms, is_variable) > 1)
    add("a neighbourhood of costly terms", &Decisions::by_cost);
  const std::size_t later = decisions->size_of_later_arrays();
  if (later > 0 && decisions->size() - later > 3)
    add("a part of the first array", &Decisions::in_first_array, later);
}

}  // namespace facet
