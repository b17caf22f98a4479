"""all_different, inverse and the tours."""
from itertools import combinations, permutations

from draw import all_of, any_of, set_of
from generator import Call, generator


def strength(draw):
    return draw.choice(["", "", " :: domain", " :: bounds"])


@generator("fzn_all_different_int", "fzn_all_different_int")
def all_different(draw):
    xs = draw.integers_within(draw.size(4), -1, 3)
    return Call("all_different", f"all_different({draw.array(xs)}){strength(draw)}",
                all_of(f"{x} != {y}" for x, y in combinations(xs, 2)))


@generator("fzn_alldifferent_except", "fzn_alldifferent_except", "except")
@generator("fzn_alldifferent_except", "fzn_alldifferent_except", "except_0")
def alldifferent(draw, form):
    xs = draw.integers_within(draw.size(4), -1, 2)
    spared = set_of(draw.subset(range(-1, 3), 0.4) if form == "except" else [0])
    arguments = draw.array(xs) + (f", {spared}" if form == "except" else "")
    return Call(f"alldifferent_{form}", f"alldifferent_{form}({arguments}){strength(draw)}",
                all_of(f"{x} != {y} \\/ {x} in {spared}" for x, y in combinations(xs, 2)))


@generator("fzn_inverse", "facet_inverse")
def inverse(draw):
    left = draw.indices(draw.size(3))
    right = draw.indices(draw.size(3) if draw.chance(0.2) else left.size)
    f, g = [draw.index(right) for _ in left], [draw.index(left) for _ in right]
    return Call("inverse",
                f"inverse({draw.array([right.typed(x) for x in f], left)}, "
                f"{draw.array([left.typed(y) for y in g], right)}){strength(draw)}",
                all_of([*map(right.holds, f), *map(left.holds, g),
                        *(f"{x} = {j} <-> {y} = {i}"
                          for i, x in zip(left, f) for j, y in zip(right, g))]))


def cycle_lengths(successor):
    """For each node, the length of its cycle."""
    for start in successor:
        node, length = successor[start], 1
        while node != start:
            node, length = successor[node], length + 1
        yield length


@generator("fzn_circuit", "facet_circuit", "circuit")
@generator("fzn_subcircuit", "facet_subcircuit", "subcircuit")
def tour(draw, name):
    nodes = draw.indices(draw.size(5))
    xs = [draw.index(nodes) for _ in nodes]

    def is_tour(successors):
        moved = [n for n in cycle_lengths(dict(zip(nodes, successors))) if n > 1]
        return set(moved) <= {len(moved)} and (name == "subcircuit" or len(moved) == nodes.size)
    return Call(name, f"{name}({draw.array([nodes.typed(x) for x in xs], nodes)})",
                any_of(all_of(f"{x} = {node}" for x, node in zip(xs, successors))
                       for successors in permutations(nodes) if is_tour(successors)))
