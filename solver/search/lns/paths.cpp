// Frees a few stretches of a tour, near each other if the arcs have costs. All other arcs stay, and
// nothing else does, so that loads and times can follow. Source: Christiaens and Vanden Berghe,
// "Slack Induction by String Removals for Vehicle Routing Problems".

#include <algorithm>
#include <numeric>

#include "solver/model/values.hpp"
#include "solver/search/lns/neighbourhood.hpp"

namespace facet {
namespace {

class FreePaths final : public Neighbourhood {
 public:
  explicit FreePaths(const Shape& shape) : tours_(shape.tours) {}

  std::string_view name() const override { return "paths of a tour"; }

  Restriction restrict(const model::Assignment& base, double size, Random& random) override {
    Restriction restriction;
    for (const Shape::Tour& tour : tours_) {
      const std::vector<bool> is_free = free_arcs(tour, base, size, random);
      for (std::size_t node = 0; node < is_free.size(); ++node) {
        if (!is_free[node]) restriction.keep(tour.successors[node]);
      }
    }
    return restriction;
  }

 private:
  /// By the node that they leave.
  static std::vector<bool> free_arcs(const Shape::Tour& tour, const model::Assignment& base,
                                     double size, Random& random) {
    const std::size_t count = tour.successors.size();
    std::vector<Value> predecessors(count);
    const auto next = [&](Value node) { return base[tour.successors[node]] - tour.first; };
    for (Value node = 0; node < std::ssize(predecessors); ++node) predecessors[next(node)] = node;
    Value left = static_cast<Value>(size * static_cast<double>(count)) + 2;
    const Value longest = 2 + random.below(left);
    std::vector<bool> is_free(count);
    for (Value node : nearest_first(tour, random)) {
      if (left <= 0) break;
      if (is_free[node]) continue;
      Value length = 2 + random.below(longest - 1);
      for (Value back = 1 + random.below(length - 1); back > 0; --back) node = predecessors[node];
      for (; length > 0 && left > 0; --length, node = next(node)) {
        left -= is_free[node] ? 0 : 1;
        is_free[node] = true;
      }
    }
    return is_free;
  }

  /// All nodes, by their distance from a random one.
  static std::vector<Value> nearest_first(const Shape::Tour& tour, Random& random) {
    std::vector<Value> nodes(tour.successors.size());
    std::iota(nodes.begin(), nodes.end(), 0);
    random.shuffle(nodes);
    const model::Term successor = tour.successors[nodes.front()];
    const model::Element<model::Term>* costs = tour.costs[nodes.front()];
    if (costs == nullptr || random.below(4) == 0) return nodes;
    std::ranges::stable_sort(nodes.begin() + 1, nodes.end(), {}, [&](Value node) {
      const Wide value = (Wide{tour.first} + node - successor.amount) / successor.factor;
      const Wide place = costs->index.factor * value + costs->index.amount - costs->first;
      return model::has_index(costs->xs, place) ? costs->xs[place].amount : beyond;
    });
    return nodes;
  }

  const std::vector<Shape::Tour>& tours_;
};

}  // namespace

void add_path_neighbourhoods(const Shape& shape, Neighbourhoods& all) {
  if (!shape.tours.empty()) all.push_back(std::make_unique<FreePaths>(shape));
}

}  // namespace facet
