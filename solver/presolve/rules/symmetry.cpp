// Keeps one of each set of solutions that are images of each other: identical vans are loaded in
// dictionary order, and interchangeable values are first used in ascending order.
//
// Every constraint that it adds says that a solution is no greater than an image, under one order
// of all variables. So the least of each set meets them all (Crawford, Ginsberg, Luks and Roy).

#include <map>

#include "solver/model/kinds/order.hpp"
#include "solver/presolve/rules.hpp"
#include "solver/presolve/symmetry/colours.hpp"
#include "solver/presolve/symmetry/model_graph.hpp"
#include "solver/presolve/symmetry/search_order.hpp"
#include "solver/support/disjoint_sets.hpp"

namespace facet::presolve {
namespace {

using model::Term;
using model::VariableIndex;

class SymmetryBreaker {
 public:
  explicit SymmetryBreaker(Workspace& work)
      : work_(work),
        variable_count_(static_cast<Vertex>(work.model.variables.size())),
        order_(search_order(work.model)),
        ranks_(variable_count_, unranked),
        is_member_(variable_count_) {}

  void break_all() {
    std::erase_if(order_, [this](Term x) {
      return work_.bounds(x.variable).size() == 1 || !is_tame(work_.bounds(x.variable));
    });
    rank();
    classes_ = ValueClasses(work_).classes;
    std::vector<ValueClasses::Class> colourings = find_colourings(work_, classes_);
    std::erase_if(classes_,
                  [](const ValueClasses::Class& group) { return !group.ceilings.empty(); });
    // With the values fixed first, the generators that move variables leave them alone.
    std::vector<Vertex> wanted;
    for (const ValueClasses::Class& group : classes_) {
      for (Value i = 0; i < group.values.size(); ++i)
        wanted.push_back(variable_count_ + static_cast<Vertex>(wanted.size()));
      for (const VariableIndex x : group.members) is_member_[x] = true;
    }
    value_count_ = static_cast<Vertex>(wanted.size());
    for (const Term x : order_) wanted.push_back(x.variable);
    if (wanted.empty()) return;
    generators_ = find_automorphisms(graph_of(work_, classes_), wanted, work_.effort,
                                     work_.parameters.whole("presolve.symmetry_reward"));
    for (const ValueClasses::Class& group : colourings) {
      for (const VariableIndex x : group.members) is_member_[x] = true;
    }
    order_values();
    for (ValueClasses::Class& group : colourings) order_colours(group);
    std::ranges::copy_if(order_, std::back_inserter(leaders_),
                         [this](Term x) { return ranks_[x.variable] != unranked; });
    order_ = std::move(leaders_);
    rank();
    for (const Permutation& permutation : generators_) {
      if (moved_values(permutation).empty()) order_variables(permutation);
    }
  }

 private:
  static constexpr std::uint32_t unranked = ~std::uint32_t{0};

  void rank() {
    for (std::uint32_t i = 0; i < order_.size(); ++i) ranks_[order_[i].variable] = i;
  }

  Permutation moved_values(const Permutation& permutation) const {
    Permutation moves;
    for (const auto& [v, image] : permutation) {
      if (v >= variable_count_ && v < variable_count_ + value_count_)
        moves.emplace_back(v - variable_count_, image - variable_count_);
    }
    return moves;
  }

  /// Swaps that move no member join the values into sets that can be permuted at will. The members
  /// of such a class then come first in the order, so that precedence is that same comparison.
  void order_values() {
    DisjointSets swapped(value_count_);
    for (const Permutation& permutation : generators_) {
      const Permutation moves = moved_values(permutation);
      const auto moves_member = [this](auto move) {
        return move.first < variable_count_ && is_member_[move.first];
      };
      if (moves.size() == 2 && std::ranges::none_of(permutation, moves_member))
        swapped.join(moves[0].first, moves[0].second);
    }
    Vertex next = 0;
    for (ValueClasses::Class& group : classes_) {
      std::map<Vertex, std::vector<Value>> chains;
      for (Value value = group.values.min; value <= group.values.max; ++value)
        chains[swapped.of(next++)].push_back(value);
      std::erase_if(chains, [](const auto& chain) { return chain.second.size() < 2; });
      if (chains.empty()) continue;
      const model::Terms xs = lead_with(group.members);
      for (const auto& [root, chain] : chains)
        work_.add(model::PrecedeChain{work_.model.pool.keep(chain), xs});
    }
  }

  void order_colours(ValueClasses::Class& group) {
    std::vector<Value> chain(group.values.size());
    std::iota(chain.begin(), chain.end(), group.values.min);
    work_.add(model::PrecedeChain{work_.model.pool.keep(chain), lead_with(group.members)});
  }

  model::Terms lead_with(std::vector<VariableIndex>& members) {
    std::ranges::stable_sort(members, {}, [this](VariableIndex x) { return ranks_[x]; });
    const model::Terms xs = work_.model.pool.map(members, Term::of);
    leaders_.insert(leaders_.end(), xs.begin(), xs.end());
    for (const VariableIndex x : members) ranks_[x] = unranked;
    return xs;
  }

  void order_variables(const Permutation& permutation) {
    const auto image_of = [&](Vertex v) {
      return std::ranges::lower_bound(permutation, std::pair(v, Vertex{0}))->second;
    };
    std::vector<std::uint32_t> places;
    for (const auto& [v, image] : permutation) {
      // The later of two that trade places is equal whenever it is reached.
      if (v < variable_count_ && ranks_[v] != unranked &&
          (image_of(image) != v || ranks_[v] < ranks_[image]))
        places.push_back(ranks_[v]);
    }
    if (places.empty()) return;
    std::ranges::sort(places);
    places.resize(std::min(places.size(), work_.parameters.count("presolve.longest_lex")));
    model::Pool& pool = work_.model.pool;
    const model::Terms xs = pool.map(places, [this](std::uint32_t i) { return order_[i]; });
    const model::Terms ys = pool.map(xs, [&](Term x) {
      return Term{image_of(x.variable), x.factor, 0};
    });
    // Probing and the relaxation see only this first step.
    work_.add(model::Linear{pool.keep<Value>({1, -1}), pool.keep({xs.front(), ys.front()}),
                            model::Comparator::at_most, 0});
    if (xs.size() > 1) work_.add(model::Lex{xs, ys, false});
  }

  Workspace& work_;
  Vertex variable_count_;
  Vertex value_count_ = 0;
  std::vector<Term> order_;
  std::vector<Term> leaders_;
  std::vector<std::uint32_t> ranks_;  ///< By variable, its place in the order.
  std::vector<bool> is_member_;
  std::vector<ValueClasses::Class> classes_;
  std::vector<Permutation> generators_;
};

}  // namespace

void break_symmetries(Workspace& work) {
  // Such a model takes its solutions from the relaxation, whose vertices would not keep the order.
  if (work.model.was_linear && work.model.has_floats()) return;
  SymmetryBreaker(work).break_all();
}

}  // namespace facet::presolve
