"""The constraints on order."""
from itertools import product

from draw import Indices, all_of, any_of, one_of
from generator import Call, generator


@generator("fzn_lex_less_int", "facet_lex_less_int", "lex_less", "int")
@generator("fzn_lex_less_bool", "facet_lex_less_bool", "lex_less", "bool")
@generator("fzn_lex_lesseq_int", "facet_lex_lesseq_int", "lex_lesseq", "int")
@generator("fzn_lex_lesseq_bool", "facet_lex_lesseq_bool", "lex_lesseq", "bool")
def lex(draw, name, kind):
    xs, ys = draw.items(kind, draw.size(3)), draw.items(kind, draw.size(3))
    meaning = f"{len(xs)} {'<' if name == 'lex_less' else '<='} {len(ys)}"
    for x, y in reversed(list(zip(xs, ys))):
        meaning = f"{x} < {y} \\/ ({x} = {y} /\\ ({meaning}))"
    arrays = ", ".join(draw.array(row, kind=f"var {kind}") for row in (xs, ys))
    return Call(name, f"{name}({arrays})", meaning)


@generator("fzn_arg_min_int", "facet_arg_min_int", "min", "int")
@generator("fzn_arg_max_int", "facet_arg_max_int", "max", "int")
@generator("fzn_arg_min_bool", "facet_arg_min_bool", "min", "bool")
@generator("fzn_arg_max_bool", "facet_arg_max_bool", "max", "bool")
@generator("fzn_arg_min_int", None, "min", "float")
@generator("fzn_arg_max_int", None, "max", "float")
def arg(draw, end, kind):
    indices = draw.indices(draw.size(3))
    xs, index = draw.items(kind, indices.size), draw.index(indices)
    array = draw.array(xs, indices, f"var {kind}")
    text = draw.choice([f"{end}imum_arg({array}, {indices.typed(index)})"] * 2
                       + [f"{indices.typed(index)} = arg_{end}({array})"])
    beats = "<" if end == "min" else ">"
    return Call(draw.choice([f"arg_{end}", "globals"]), text, any_of(
        all_of([f"{index} = {i}", *(f"{x} {beats}{'' if j < i else '='} {y}"
                                    for j, y in zip(indices, xs) if j != i)])
        for i, x in zip(indices, xs)), must_compile=bool(xs))


def precedes(before, after, xs):
    return all_of(f"{x} = {after} -> " + any_of(f"{y} = {before}" for y in xs[:i])
                  for i, x in enumerate(xs))


@generator("fzn_value_precede_int", "facet_value_precede_chain")
def value_precede(draw):
    xs, after = draw.integers_within(draw.size(4), -1, 2), draw.randint(-1, 2)
    return Call("value_precede", f"value_precede(1, {after}, {draw.array(xs)})",
                precedes(1, after, xs))


@generator("fzn_value_precede_chain_int", "facet_value_precede_chain")
def value_precede_chain(draw):
    xs = draw.integers_within(draw.size(4), 0, 3)
    chain = draw.choice([[2, 2, 0], [1, 2, 3], *[draw.sample(range(-1, 4), draw.size(3))] * 3])
    # The standard library ranks a repeated value by the sum of its places: here 3, as 0 is.
    meaning = (all_of(f"{x} != 2 /\\ {x} != 0" for x in xs) if chain == [2, 2, 0]
               else all_of(precedes(*pair, xs) for pair in zip(chain, chain[1:])))
    return Call("value_precede_chain",
                f"value_precede_chain({draw.array(chain, kind='int')}, {draw.array(xs)})", meaning)


@generator("fzn_seq_precede_chain_int", "facet_seq_precede_chain")
def seq_precede_chain(draw):
    xs = draw.integers_within(draw.size(4), -1, 3)
    return Call("seq_precede_chain", f"seq_precede_chain({draw.array(xs)})",
                all_of(precedes(value, value + 1, xs) for value in (1, 2)))


@generator("fzn_sort", "facet_sorting")
def sort(draw):
    xs = draw.items("int", draw.size(3))
    ys = draw.items("int", len(xs))
    return Call("sort", f"sort({draw.array(xs)}, {draw.array(ys)})", one_of(
        xs + ys, ([*word, *sorted(word)] for word in product(range(3), repeat=len(xs)))))


@generator("fzn_arg_sort_int", "facet_sorting")
def arg_sort(draw):
    indices = draw.indices(draw.randint(1, 3), enum=False)
    xs, order = draw.items("int", indices.size), [draw.index(indices) for _ in indices]
    return Call("arg_sort",
                f"arg_sort({draw.array(xs, indices)}, {draw.array(order, Indices(1, len(xs)))})",
                one_of(xs + order, ([*word, *(i for _, i in sorted(zip(word, indices)))]
                                    for word in product(range(3), repeat=len(xs)))))


@generator("fzn_all_equal_int", None, "all_equal", "=")
@generator("", None, "increasing", "<=")
def chain(draw, name, relation):
    xs = draw.items("int", draw.size(3))
    return Call(name, f"{name}({draw.array(xs)})",
                all_of(f"{x} {relation} {y}" for x, y in zip(xs, xs[1:])))


@generator("", None)
def member(draw):
    xs, y = draw.items("int", draw.size(3)), draw.integer(0, 3)
    return Call("member", f"member({draw.array(xs)}, {y})", any_of(f"{x} = {y}" for x in xs))
