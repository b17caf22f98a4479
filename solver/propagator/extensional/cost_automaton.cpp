#include "solver/propagator/extensional/cost_automaton.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <unordered_map>
#include <utility>

#include "solver/model/int_sets.hpp"
#include "solver/propagator/extensional/letters.hpp"
#include "solver/view/atom_view.hpp"
#include "solver/view/minus.hpp"

namespace facet {
namespace {

/// An automaton unrolled over a word. Node 0 is the start, and all arcs lead to later letters.
struct CostedPaths {
  struct Step {
    std::uint32_t from, to;
    Value cost;
  };
  struct Choice {
    AtomView is_spelt;
    std::size_t place;  ///< In the word.
    std::vector<Step> steps;
  };

  std::vector<ShiftedVar> word;
  std::vector<Choice> letters;  ///< By place.
  std::vector<std::uint32_t> accepting;
  std::uint32_t node_count = 1;
};

/// Some path spells the word, and costs at most `total`. With `Sign` −1 and a minus view it costs
/// at least that. Domain consistent for that one side, O(arcs). Source: Gange, Stuckey and Van
/// Hentenryck, "Explaining Propagators for Edge-Valued Decision Diagrams".
template <BoundsView Total, int Sign>
class CheapestPath {
 public:
  CheapestPath(std::shared_ptr<const CostedPaths> paths, Total total)
      : paths_(std::move(paths)), total_(total), is_open_(paths_->letters.size()) {}

  static constexpr Cost cost() { return Cost::heavy; }
  void subscribe(Subscriptions& subscriptions) const {
    total_.subscribe(subscriptions, Event::max);
    for (const ShiftedVar x : paths_->word) x.subscribe(subscriptions, Event::domain);
    subscriptions.repeat([&] {
      for (const Choice& letter : paths_->letters)
        letter.is_spelt.subscribe(subscriptions, Event::max);
    });
  }

  Status propagate(Context& context) {
    const std::vector<Choice>& letters = paths_->letters;
    const auto count = static_cast<std::uint32_t>(letters.size());
    for (std::uint32_t i = 0; i < count; ++i) is_open_[i] = !letters[i].is_spelt.is_false();
    measure_to_end();
    const Value least = to_end_[0] == no_path ? total_.max() + 1 : to_end_[0];
    if (!total_.raise_min(context, least, Lazy{count})) return Status::failed;
    for (std::uint32_t i = 0; i < count; ++i) {
      if (!is_open_[i]) continue;
      if (can_afford(letters[i], total_.max())) {
        follow(letters[i]);
      } else if (!letters[i].is_spelt.set(context, false, Lazy{i})) {
        return Status::failed;
      }
    }
    return Status::fixpoint;
  }

  /// From the start on, puts back each lost letter that opens no path within the limit. The
  /// payload is a letter that is supposed spelt, or is past them all for the bound.
  void explain(Reason& why, const Past& past, std::uint32_t payload) const {
    const std::vector<Choice>& letters = paths_->letters;
    const Value limit = total_.max(past);
    const bool is_bound = payload == letters.size();
    if (!is_bound) why.add(past.unless_supposed(total_.at_most(limit)));
    const auto is_rival = [&](std::size_t i) {
      return !is_bound && i != payload && letters[i].place == letters[payload].place;
    };
    for (std::size_t i = 0; i < letters.size(); ++i)
      is_open_[i] = i == payload || (!is_rival(i) && !past.held(!letters[i].is_spelt.atom()));
    measure_to_end();
    for (std::size_t i = 0; i < letters.size(); ++i) {
      if (is_rival(i)) continue;
      !is_open_[i] && can_afford(letters[i], limit) ? why.add(!letters[i].is_spelt.atom())
                                                    : follow(letters[i]);
    }
  }

 private:
  using Choice = CostedPaths::Choice;
  static constexpr Value no_path = beyond;

  /// It also clears the distances from the start.
  void measure_to_end() const {
    to_end_.assign(paths_->node_count, no_path);
    from_start_ = to_end_;
    from_start_[0] = 0;
    for (const std::uint32_t node : paths_->accepting) to_end_[node] = 0;
    for (std::size_t i = paths_->letters.size(); i-- > 0;) {
      if (!is_open_[i]) continue;
      for (const auto [from, to, price] : paths_->letters[i].steps) {
        if (to_end_[to] != no_path)
          to_end_[from] = std::min(to_end_[from], to_end_[to] + Sign * price);
      }
    }
  }

  bool can_afford(const Choice& letter, Value limit) const {
    return std::ranges::any_of(letter.steps, [&](const CostedPaths::Step& step) {
      return from_start_[step.from] != no_path && to_end_[step.to] != no_path &&
             from_start_[step.from] + Sign * step.cost + to_end_[step.to] <= limit;
    });
  }

  void follow(const Choice& letter) const {
    for (const auto [from, to, price] : letter.steps) {
      if (from_start_[from] != no_path)
        from_start_[to] = std::min(from_start_[to], from_start_[from] + Sign * price);
    }
  }

  std::shared_ptr<const CostedPaths> paths_;
  Total total_;
  mutable std::vector<bool> is_open_;  ///< By letter.
  mutable std::vector<Value> from_start_, to_end_;
};

class Unroller {
 public:
  Unroller(Store& store, std::span<const Value> edges,
           std::span<const std::span<const Range>> labels, Value start)
      : store_(store), edges_(edges), labels_(labels), nodes_{{start, 0}} {
    for (std::uint32_t e = 0; e < labels.size(); ++e) edges_from_[edges[3 * e]].push_back(e);
  }

  void add_layer(ShiftedVar x) {
    // Here an arc leads from a node to the number of its edge.
    std::vector<LabelledArc> arcs;
    for (const auto& [state, node] : std::exchange(nodes_, {})) {
      for (const std::uint32_t e : edges_from_[state]) {
        for (const Range run : labels_[e]) {
          const Range values = overlap(run, {x.min(), x.max()});
          if (!values.empty()) arcs.push_back({{node, e}, values});
        }
      }
    }
    const Layer layer{x, 0, letters_of(arcs)};
    keep_letters_only(store_, layer);
    for (const Letter& letter : layer.letters) add_letter(x, letter);
    paths_.word.push_back(x);
  }

  std::shared_ptr<const CostedPaths> finish(std::span<const Range> accepting) {
    for (const auto& [state, node] : nodes_) {
      if (model::contains(accepting, state)) paths_.accepting.push_back(node);
    }
    return std::make_shared<const CostedPaths>(std::move(paths_));
  }

 private:
  void add_letter(ShiftedVar x, const Letter& letter) {
    constexpr std::size_t most_steps = std::size_t{1} << 27;
    if (std::ranges::adjacent_find(letter.arcs, {}, &Arc::from) != letter.arcs.end())
      throw ArgumentError("a state has two edges for one value");
    if ((step_count_ += letter.arcs.size()) > most_steps)
      throw ArgumentError("the layered graph has over 2^27 arcs");
    const Atom atom = membership(store_, x, letter.values);
    CostedPaths::Choice choice{
        {store_.variable(atom.variable), atom.relation, atom.value}, paths_.word.size(), {}};
    for (const auto [node, e] : letter.arcs) {
      const auto [target, is_new] = nodes_.try_emplace(edges_[3 * e + 1], paths_.node_count);
      if (is_new) ++paths_.node_count;
      choice.steps.push_back({node, target->second, edges_[3 * e + 2]});
    }
    paths_.letters.push_back(std::move(choice));
  }

  Store& store_;
  std::span<const Value> edges_;
  std::span<const std::span<const Range>> labels_;
  std::unordered_map<Value, std::vector<std::uint32_t>> edges_from_;
  std::map<Value, std::uint32_t> nodes_;  ///< By state, for the layer to come.
  CostedPaths paths_;
  std::size_t step_count_ = 0;
};

}  // namespace

void post_cost_automaton(Poster poster, const std::vector<ShiftedVar>& xs,
                         std::span<const Value> edges,
                         std::span<const std::span<const Range>> labels, Value start,
                         std::span<const Range> accepting, ShiftedVar total) {
  poster.require_plain();
  if (edges.size() != 3 * labels.size())
    throw ArgumentError("each label needs a source, a target and a cost");
  for (std::size_t e = 0; e < labels.size(); ++e) {
    if (magnitude(Wide{edges[3 * e + 2]}) * std::ssize(xs) > largest_value / 4)
      throw ArgumentError("a path could cost 2^60 or more");
  }
  Store& store = poster.store();
  Unroller unroller(store, edges, labels, start);
  for (const ShiftedVar x : xs) unroller.add_layer(x);
  const std::shared_ptr<const CostedPaths> paths = unroller.finish(accepting);
  store.post(CheapestPath<ShiftedVar, 1>(paths, total));
  store.post(CheapestPath<MinusView<ShiftedVar>, -1>(paths, minus(total)));
}

}  // namespace facet
