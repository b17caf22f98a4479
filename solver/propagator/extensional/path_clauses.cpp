// A path through a diagram as clauses, on which unit propagation is domain consistent. Each node
// and arc has a literal that says that it is on the path. An arc implies its ends and its letter,
// and each of those implies one of its arcs. Source: Quimper and Walsh, "Decomposing Global Grammar
// Constraints"; Abío, Gange, Mayer-Eichberger and Stuckey, "On CNF Encodings of Decision Diagrams".

#include <array>

#include "solver/propagator/extensional/paths.hpp"

namespace facet {
namespace {

Atom new_literal(Store& store) { return BoolVar(store.new_variable(Range{0, 1})).atom(); }

/// That `whole` holds exactly if one of `arcs` does.
void post_union(ClauseEngine& clauses, Atom whole, std::vector<Atom> arcs) {
  for (const Atom arc : arcs) clauses.add(std::array{!arc, whole});
  arcs.push_back(!whole);
  clauses.add(arcs);
}

/// Takes the literals of the layer's nodes and returns those of the next layer's. A node or letter
/// with just one arc shares its literal with that arc.
std::vector<Atom> post_layer(Store& store, const Layer& layer, std::span<const Atom> spelt,
                             const std::vector<Atom>& nodes, std::uint32_t next_width) {
  ClauseEngine& clauses = *store.clause_engine();
  std::vector<std::uint32_t> exit_counts(layer.width);
  for (const Letter& letter : layer.letters) {
    for (const Arc arc : letter.arcs) ++exit_counts[arc.from];
  }
  std::vector<std::vector<Atom>> exits(layer.width);
  std::vector<std::vector<Atom>> entries(next_width);
  for (std::size_t i = 0; i < layer.letters.size(); ++i) {
    const std::vector<Arc>& arcs = layer.letters[i].arcs;
    std::vector<Atom> literals;
    for (const Arc arc : arcs) {
      literals.push_back(arcs.size() == 1             ? spelt[i]
                         : exit_counts[arc.from] == 1 ? nodes[arc.from]
                                                      : new_literal(store));
      exits[arc.from].push_back(literals.back());
      entries[arc.to].push_back(literals.back());
    }
    post_union(clauses, spelt[i], std::move(literals));
  }
  for (std::uint32_t node = 0; node < layer.width; ++node) {
    post_union(clauses, nodes[node], std::move(exits[node]));
  }
  if (next_width == 1) return {Atom::constant(true)};
  std::vector<Atom> next_nodes;
  for (std::vector<Atom>& arcs : entries) {
    next_nodes.push_back(arcs.size() == 1 ? arcs.front() : new_literal(store));
    post_union(clauses, next_nodes.back(), std::move(arcs));
  }
  return next_nodes;
}

}  // namespace

void post_path_clauses(Store& store, const Diagram& diagram, std::span<const Atom> spelt) {
  std::vector<Atom> nodes{Atom::constant(true)};
  for (std::size_t i = 0; i < diagram.layers().size(); ++i) {
    const Layer& layer = diagram.layers()[i];
    nodes = post_layer(store, layer, spelt, nodes, diagram.width_after(i));
    spelt = spelt.subspan(layer.letters.size());
  }
}

}  // namespace facet
