"""The globals on sets, and Facet's own `same`."""
from itertools import combinations

from draw import all_of, any_of, count_of, set_of
from generator import Call, generator

SETS = "var set of int"
UNIVERSE = [-1, 1, 2]


@generator("fzn_all_disjoint", "fzn_all_disjoint")
def all_disjoint(draw):
    sets = draw.items("set of int", draw.size(3))
    return Call("all_disjoint", f"all_disjoint({draw.array(sets, kind=SETS)})",
                all_of(f"card({s} intersect {t}) = 0" for s, t in combinations(sets, 2)))


@generator("fzn_partition_set fzn_partition_set_reif", "fzn_partition_set")
def partition_set(draw):
    sets, whole = [draw.set(UNIVERSE) for _ in range(draw.size(2))], draw.subset(UNIVERSE, 0.7)
    return Call("partition_set", f"partition_set({draw.array(sets, kind=SETS)}, {set_of(whole)})",
                all_of(count_of(f"{value} in {s}" for s in sets) + f" = {int(value in whole)}"
                       for value in UNIVERSE), must_compile=True)


@generator("fzn_array_set_union", "fzn_array_set_union")
def array_union(draw):
    sets, union = draw.items("set of int", draw.size(3)), draw.set(UNIVERSE)
    return Call(None, f"{union} = array_union({draw.array(sets, kind=SETS)})",
                all_of(f"{value} in {union} <-> " + any_of(f"{value} in {s}" for s in sets)
                       for value in UNIVERSE))


def index_sets(draw, count, indices):
    """Sets of indices, which at times may hold one value more."""
    return [draw.set([*indices, *draw.subset([indices.first - 1], 0.3)]) for _ in range(count)]


@generator("fzn_int_set_channel", "facet_int_set_channel")
def int_set_channel(draw):
    left, right = (draw.indices(draw.size(2), enum=False) for _ in range(2))
    xs, sets = [draw.index(right) for _ in left], index_sets(draw, right.size, left)
    return Call("int_set_channel",
                f"int_set_channel({draw.array(xs, left)}, {draw.array(sets, right, SETS)})",
                all_of([*map(right.holds, xs), *(f"{s} subset {set_of(left)}" for s in sets),
                        *(f"{x} = {j} <-> {i} in {s}"
                          for i, x in zip(left, xs) for j, s in zip(right, sets))]))


@generator("fzn_inverse_set", "facet_inverse_set")
def inverse_set(draw):
    left, right = (draw.indices(draw.size(2), enum=False) for _ in range(2))
    f, g = index_sets(draw, left.size, right), index_sets(draw, right.size, left)
    return Call("inverse_set",
                f"inverse_set({draw.array(f, left, SETS)}, {draw.array(g, right, SETS)})",
                all_of([*(f"{s} subset {set_of(right)}" for s in f),
                        *(f"{t} subset {set_of(left)}" for t in g),
                        *(f"{j} in {s} <-> {i} in {t}"
                          for i, s in zip(left, f) for j, t in zip(right, g))]))


@generator("fzn_link_set_to_booleans", "facet_link_set_to_booleans")
def link_set_to_booleans(draw):
    indices = draw.indices(draw.size(3))
    members, flags = draw.set(list(indices)), draw.items("bool", indices.size)
    return Call("link_set_to_booleans", f"link_set_to_booleans({indices.typed(members)}, "
                f"{draw.array(flags, indices, 'var bool')})",
                all_of(f"{flag} <-> {i} in {members}" for i, flag in zip(indices, flags)))


@generator("facet", "facet_same")
def same(draw):
    xs, ys = draw.integers_within(draw.size(3), -1, 1), draw.integers_within(draw.size(2), -1, 2)
    return Call("facet", f"same({draw.array(xs)}, {draw.array(ys)})",
                all_of(" <-> ".join(any_of(f"{x} = {value}" for x in row) for row in (xs, ys))
                       for value in range(-1, 3)), must_compile=True)


@generator("fzn_all_different_set", "facet_distinct_sets", "all_different")
@generator("fzn_all_equal_set", None, "all_equal")
def whole_sets(draw, name):
    sets = draw.items("set of int", draw.size(3))
    relation = "=" if name == "all_equal" else "!="
    return Call(name, f"{name}({draw.array(sets, kind=SETS)})",
                all_of(f"{s} {relation} {t}" for s, t in combinations(sets, 2)))


@generator("fzn_range", "facet_image", "range")
@generator("fzn_roots", None, "roots")
def mapping(draw, name):
    indices = draw.indices(draw.size(3), enum=False)
    xs = draw.integers_within(indices.size, -1, 1)
    places, values = draw.set(indices), draw.set([-1, 0, 2])
    meaning = ([f"{i} in {places} <-> {x} in {values}" for i, x in zip(indices, xs)]
               if name == "roots" else
               [f"{v} in {values} <-> " + any_of(f"{i} in {places} /\\ {x} = {v}"
                                                 for i, x in zip(indices, xs))
                for v in range(-1, 3)])
    return Call(name, f"{name}({draw.array(xs, indices)}, {places}, {values})", all_of(meaning))


@generator("fzn_array_int_union", "facet_image")
def values_taken(draw):
    xs, values = draw.items("int", draw.randint(1, 3)), draw.set(range(3))
    return Call(None, f"array2set({draw.array(xs)}) = {values}",
                all_of(f"{v} in {values} <-> " + any_of(f"{x} = {v}" for x in xs)
                       for v in range(3)))
