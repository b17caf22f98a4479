"""Counts, cardinalities and bin packing."""
from draw import all_of, any_of, count_of, set_of, total
from generator import Call, generator

RELATIONS = {"eq": "=", "neq": "!=", "geq": ">=", "gt": ">", "leq": "<=", "lt": "<"}


def occurrences(xs, value):
    return count_of(f"{x} = {value}" for x in xs)


@generator("fzn_count_eq", "facet_exactly", "eq")
@generator("fzn_count_eq", "facet_exactly", "neq")
@generator("fzn_count_geq", "facet_at_most", "geq")
@generator("fzn_count_gt", "facet_at_most", "gt")
@generator("fzn_count_leq", "facet_at_least", "leq")
@generator("fzn_count_lt", "facet_at_least", "lt")
def count(draw, relation):
    xs, n = draw.integers_within(draw.size(4), 0, 2), draw.integer(-1, 3)
    value = draw.integer(0, 2) if draw.chance(0.3) else draw.randint(0, 2)
    return Call(f"count_{relation}", f"count_{relation}({draw.array(xs)}, {value}, {n})",
                f"{n} {RELATIONS[relation]} {occurrences(xs, value)}")


@generator("fzn_at_least_int fzn_at_least_int_reif", "facet_at_least", "at_least", "leq")
@generator("fzn_at_most_int fzn_at_most_int_reif", "facet_at_most", "at_most", "geq")
@generator("fzn_count_eq fzn_exactly_int_reif", "facet_exactly", "exactly", "eq")
def fixed_count(draw, name, relation):
    xs, n = draw.integers_within(draw.size(4), 0, 2), draw.randint(0, 3)
    return Call(name, f"{name}({n}, {draw.array(xs)}, 1)",
                f"{n} {RELATIONS[relation]} {occurrences(xs, 1)}", must_compile=True)


@generator("", None)
def among(draw):
    xs, n = draw.integers_within(draw.size(3), 0, 3), draw.integer(0, 3)
    values = set_of(draw.subset(range(4)))
    return Call("among", f"among({n}, {draw.array(xs)}, {values})",
                f"{n} = " + count_of(f"{x} in {values}" for x in xs))


@generator("fzn_global_cardinality", "facet_global_cardinality", "counts", "open")
@generator("fzn_global_cardinality", "facet_global_cardinality", "counts", "closed")
@generator("fzn_global_cardinality_low_up", "facet_global_cardinality", "limits", "open")
@generator("fzn_global_cardinality_low_up", "facet_global_cardinality", "limits", "closed")
def global_cardinality(draw, form, closure):
    xs = draw.integers_within(draw.size(3), 0, 2)
    cover = draw.sample(range(-1, 3), draw.size(3))
    cover += cover[:1] if draw.chance(0.2) else []
    indices = draw.indices(len(cover))
    if form == "counts":
        counts = draw.integers_within(len(cover), 0, 2)
        columns = [draw.array(counts, indices)]
        meaning = [f"{n} = {occurrences(xs, value)}" for n, value in zip(counts, cover)]
        meaning.append(f"{total(counts)} <= {len(xs)}")
    else:
        lows = [draw.choice([-1, 0, 0, 1]) for _ in cover]
        highs = [draw.randint(1, 4) for _ in cover]
        columns = [draw.array(limits, indices, "int") for limits in (lows, highs)]
        meaning = [f"{occurrences(xs, value)} in {low}..{high}"
                   for value, low, high in zip(cover, lows, highs)]
    name = "global_cardinality"
    if closure == "closed":
        name += "_closed"
        meaning += [f"{x} in {set_of(cover)}" for x in xs]
        if form == "limits":
            meaning.append(f"{len(xs)} in {sum(lows)}..{sum(highs)}")
    return Call(name, f"{name}({draw.array(xs)}, {draw.array(cover, indices, 'int')}, "
                f"{', '.join(columns)}){draw.choice(['', ' :: domain'])}", all_of(meaning))


@generator("fzn_nvalue fzn_nvalue_reif", "facet_nvalue")
def nvalue(draw):
    xs, n = draw.integers_within(draw.size(4), -1, 1), draw.integer(0, 4)
    return Call("nvalue", f"nvalue({n}, {draw.array(xs)})",
                f"{n} = " + count_of(any_of(f"{x} = {value}" for x in xs) for value in (-1, 0, 1)),
                must_compile=True)


@generator("fzn_bin_packing", "facet_bin_packing_load", "bin_packing")
@generator("fzn_bin_packing_capa", "facet_bin_packing_load", "bin_packing_capa")
@generator("fzn_bin_packing_load", "facet_bin_packing_load", "bin_packing_load")
def packing(draw, name):
    items, bins = draw.indices(draw.size(3)), draw.indices(draw.size(2), enum=False)
    places = [draw.index(bins) for _ in items]
    weights = [draw.randint(0, 3) for _ in items]

    def load(place):
        return total(f"{w} * bool2int({x} = {place})" for w, x in zip(weights, places))
    if name == "bin_packing":
        # Places far apart take the form that weighs the bin of each item.
        spread = draw.choice([1, 1, 40])
        places = [f"({spread} * {place})" for place in places]
        first = draw.randint(2, 5)
        meaning = [f"{load(place)} <= {first}" for place in places]
    else:
        is_capa = name == "bin_packing_capa"
        limits = [draw.randint(0, 5) if is_capa else draw.integer(0, 6) for _ in bins]
        first = draw.array(limits, bins, "int" if is_capa else "var int")
        meaning = [*map(bins.holds, places), *(f"{load(place)} {'<=' if is_capa else '='} {limit}"
                                               for place, limit in zip(bins, limits))]
    return Call(name, f"{name}({first}, {draw.array(places, items)}, "
                f"{draw.array(weights, items, 'int')})", all_of(meaning))
