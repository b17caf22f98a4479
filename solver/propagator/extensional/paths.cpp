#include "solver/propagator/extensional/paths.hpp"

#include <algorithm>

#include "solver/iter/nary_union.hpp"
#include "solver/propagator/int/member.hpp"
#include "solver/view/domain_operations.hpp"

namespace facet {
namespace {

void keep_letters_only(Store& store, const Layer& layer) {
  std::vector<Range> values;
  for (const Letter& letter : layer.letters) {
    values.insert(values.end(), letter.values.begin(), letter.values.end());
  }
  sort_and_join(values);
  store.require(intersect(store, layer.x, Cache(values), unconditionally));
}

/// An atom for x ∈ values: on x itself if there is one, and else on a new Boolean.
Atom membership(Store& store, ShiftedVar x, std::span<const Range> values) {
  const Range hull{values.front().min, values.back().max};
  if (hull.min == hull.max) return x.equal_to(hull.min);
  const std::vector<Range> rest = to_vector(Difference(x.ranges(), Cache(values)));
  if (rest.empty()) return Atom::constant(true);
  if (rest.front().min == rest.back().max) return !x.equal_to(rest.front().min);
  if (rest.front().min > hull.max) return x.at_most(hull.max);
  if (rest.back().max < hull.min) return x.at_least(hull.min);
  const BoolVar is_member(store.new_variable(Range{0, 1}));
  post_member(Poster(store).equivalent_to(is_member), x.operand(),
              to_vector(Offset(Cache(values), -x.amount())));
  return is_member.atom();
}

/// Wide layers make the propagator's reasons dear, as it crosses many nodes for each letter that it
/// names. Clauses win there if few nodes branch, since only those need new Booleans.
bool suits_clauses(const Diagram& diagram, const Parameters& parameters) {
  std::size_t nodes = 0;
  std::size_t letters = 0;
  for (const Layer& layer : diagram.layers()) {
    nodes += layer.width;
    letters += layer.letters.size();
  }
  const std::size_t arcs = diagram.arc_count();
  return arcs <= parameters.count("path.clause_arcs") &&
         arcs >= parameters.count("path.arcs_per_letter") * letters &&
         nodes >= parameters.count("path.nodes_per_branch") * (arcs - nodes);
}

}  // namespace

void post_path(Poster poster, Diagram diagram, const std::vector<bool>& is_accepting,
               PathForm form) {
  poster.require_plain();
  if (!diagram.finish(is_accepting)) return poster.post_truth(false);
  Store& store = poster.store();
  for (const Layer& layer : diagram.layers()) keep_letters_only(store, layer);
  if (std::ranges::all_of(diagram.layers(), [](const Layer& layer) { return layer.width == 1; })) {
    return;
  }
  std::vector<Atom> spelt;
  for (const Layer& layer : diagram.layers()) {
    for (const Letter& letter : layer.letters) {
      spelt.push_back(membership(store, layer.x, letter.values));
    }
  }
  if (poster.takes_clauses() &&
      (form == PathForm::clauses || suits_clauses(diagram, store.parameters()))) {
    return post_path_clauses(store, diagram, spelt);
  }
  post_path_propagator(store, diagram, spelt);
}

}  // namespace facet
