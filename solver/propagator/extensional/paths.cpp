#include "solver/propagator/extensional/paths.hpp"

#include <algorithm>

#include "solver/propagator/extensional/letters.hpp"

namespace facet {
namespace {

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
