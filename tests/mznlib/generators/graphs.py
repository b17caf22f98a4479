"""Subgraphs of a small random graph, with loops and parallel edges."""

from itertools import product

import subgraphs
from draw import Indices, all_of, one_of, total
from generator import Call, generator

# For each call: its include, its override, its meaning and its arguments after `from` and `to`.
CALLS = {
    "connected": ("connected", "connected", "connected", "ns es"),
    "dconnected": ("connected", "dconnected", "dconnected", "ns es"),
    "dag": ("dag", "dag", "dag", "ns es"),
    "reachable": ("reachable", "reachable_{}", "reachable", "node ns es"),
    "dreachable": ("reachable", "dreachable_{}", "dreachable", "node ns es"),
    "tree": ("tree", "tree_{}", "tree", "node ns es"),
    "dtree": ("tree", "dtree_{}", "dtree", "node ns es"),
    "path": ("path", "path_{}", "path", "node node ns es"),
    "dpath": ("path", "dpath_{}", "dpath", "node node ns es"),
    "bounded_path": ("bounded_path", "bounded_path_{}", "path", "w node node ns es weight"),
    "bounded_dpath": ("bounded_path", "bounded_dpath_{}", "dpath", "w node node ns es weight"),
    "steiner": ("steiner", "steiner", "steiner", "w ns es weight"),
    "dsteiner": ("steiner", "dsteiner", "dtree", "w node ns es weight"),
    "weighted_spanning_tree": ("weighted_spanning_tree", "wst", "steiner", "w es weight"),
    "d_weighted_spanning_tree": ("weighted_spanning_tree", "dwst", "dtree", "w node es weight"),
}


def graph(draw, name, form):
    include, _, meaning, roles = CALLS[name]
    roles = roles.split()
    sizes = draw.randint(1, 3), draw.randint(1, 4)
    nodes, edges = (Indices(1, n) if form == "int" else draw.indices(n) for n in sizes)
    arcs = [(draw.choice(list(nodes)), draw.choice(list(nodes))) for _ in edges]
    ns = draw.items("bool", nodes.size) if "ns" in roles else ["true"] * nodes.size
    es, weights = draw.items("bool", edges.size), [draw.randint(-1, 2) for _ in edges]
    terminals = [draw.index(nodes) for _ in range(roles.count("node"))]
    weight = draw.integer(0, 2) if "w" in roles else None

    texts = {"ns": draw.array(ns, nodes), "es": draw.array(es, edges),
             "w": draw.array(weights, edges), "weight": weight}
    typed = map(nodes.typed, terminals)
    arguments = [*(map(str, sizes) if form == "int" else []),
                 *(draw.array(list(map(nodes.typed, ends)), edges) for ends in zip(*arcs)),
                 *(next(typed) if role == "node" else texts[role] for role in roles)]
    solutions = [
        [*node_flags, *edge_flags, *places] for node_flags, edge_flags, places in product(
            product((0, 1), repeat=nodes.size), product((0, 1), repeat=edges.size),
            product(nodes, repeat=len(terminals)))
        if getattr(subgraphs, meaning)(set(subgraphs.chosen(nodes, node_flags)),
                                       subgraphs.chosen(arcs, edge_flags), *places)]
    conditions = [one_of([*(f"bool2int({b})" for b in ns + es), *terminals], solutions)]
    if weight:
        conditions.append(f"{weight} = " + total(f"{w} * {e}" for w, e in zip(weights, es)))
    return Call(include, f"{name}({', '.join(arguments)})", all_of(conditions), must_compile=True)


for called, (_, override, _, parameters) in CALLS.items():
    native = {"dconnected": "rooted", "dag": "dag"}.get(
        called, "reachable" if called.startswith(("d", "bounded_d")) else "connected")
    for numbering in (["int", "enum"] if "{}" in override
                      else ["int" if parameters.startswith("w") else "enum"]):
        generator(f"fzn_{override.format(numbering)}", f"facet_{native}", called, numbering)(graph)
