"""Tasks and rectangles."""
from itertools import combinations, product

from draw import all_of, any_of, total
from generator import Call, generator


def starts(draw, count, presence):
    """For each task: its start as an argument, whether it occurs, and its start if so."""
    for _ in range(count):
        roll = draw.random()
        if presence == "certain" or roll < 0.2:
            start = draw.integer(-1, 2)
            yield start, "true", start
        elif roll < 0.3:
            yield "<>", "false", "0"
        else:
            low = draw.randint(0, 1)
            start = draw.declare(f"var opt {low}..{low + 1}")
            yield start, f"occurs({start})", f"deopt({start})"


def sizes(draw, count, low, high):
    """Mostly constants, which keeps the solutions few."""
    return [draw.integer(low, high) if draw.chance(0.3) else f"({draw.randint(low, high)})"
            for _ in range(count)]


def task_arrays(draw, tasks, presence, *columns):
    indices = draw.indices(len(tasks))
    first = draw.array([task[0] for task in tasks], indices)
    if presence == "optional":
        first = draw.constant(f"array[{indices}] of var opt int", first)
    return ", ".join([first, *(draw.array(column, indices) for column in columns)])


@generator("fzn_cumulative", "fzn_cumulative", "certain")
@generator("fzn_cumulative_opt", "facet_cumulative_opt", "optional")
def cumulative(draw, presence):
    tasks = list(starts(draw, draw.size(3), presence))
    durations, uses = sizes(draw, len(tasks), 0, 3), sizes(draw, len(tasks), 0, 2)
    # The standard library has no one meaning for a negative capacity beside tasks of no length.
    capacity = draw.integer(0 if presence == "certain" and draw.chance(0.7) else -1, 3)
    meaning = all_of(
        total(f"{use} * bool2int({occurs} /\\ {start} <= {time} /\\ {time} < {start} + {duration})"
              for (_, occurs, start), duration, use in zip(tasks, durations, uses))
        + f" <= {capacity}" for time in range(-2, 3) if tasks)
    return Call("cumulative" if presence == "certain" else "cumulative_opt",
                f"cumulative({task_arrays(draw, tasks, presence, durations, uses)}, {capacity})",
                meaning)


@generator("fzn_disjunctive", "fzn_disjunctive", "disjunctive", "certain")
@generator("fzn_disjunctive_strict", "fzn_disjunctive_strict", "disjunctive_strict", "certain")
@generator("fzn_disjunctive_opt", "facet_disjunctive_opt", "disjunctive", "optional")
@generator("fzn_disjunctive_strict_opt", "facet_disjunctive_strict_opt", "disjunctive_strict",
           "optional")
def unary(draw, name, presence):
    tasks = list(starts(draw, draw.size(3), presence))
    durations = [draw.integer(-1, 2) for _ in tasks[:1]] + sizes(draw, len(tasks) - 1, 0, 2)
    meaning = [f"{duration} >= 0" for duration in durations]
    for ((_, p, s), d), ((_, q, t), e) in combinations(zip(tasks, durations), 2):
        meaning.append(any_of([f"not {p}", f"not {q}", f"{s} + {d} <= {t}", f"{t} + {e} <= {s}",
                               *(f"{size} = 0" for size in (d, e) if name == "disjunctive")]))
    return Call(name if presence == "certain" else f"{name}_opt",
                f"{name}({task_arrays(draw, tasks, presence, durations)})", all_of(meaning))


@generator("fzn_diffn", "fzn_diffn", "diffn")
@generator("fzn_diffn_nonstrict", "fzn_diffn_nonstrict", "diffn_nonstrict")
def rectangles(draw, name):
    indices = draw.indices(draw.size(3))
    columns = [draw.integers_within(indices.size, 0, high) for high in (2, 1)]
    columns += [sizes(draw, indices.size, draw.choice([-1, 0, 0]), 2) for _ in range(2)]
    meaning = all_of(
        any_of([*(f"{p[axis]} + {p[axis + 2]} <= {q[axis]}"
                  for p, q in (pair, pair[::-1]) for axis in (0, 1)),
                *(f"{side} = 0" for p in pair for side in p[2:] if name == "diffn_nonstrict")])
        for pair in combinations(zip(*columns), 2))
    return Call(name, f"{name}({', '.join(draw.array(column, indices) for column in columns)})",
                meaning)


@generator("fzn_cumulatives", "facet_cumulative_opt", 0, "true", since=(2, 10))
@generator("fzn_cumulatives", "facet_signed_cumulative", -1, "true", since=(2, 10))
@generator("fzn_cumulatives", "facet_signed_cumulative", -1, "false", since=(2, 10))
def cumulatives(draw, lowest, is_upper):
    machines, indices = draw.indices(2, enum=False), draw.indices(draw.randint(1, 3))
    columns = [draw.integers_within(indices.size, 0, 2), sizes(draw, indices.size, 0, 2),
               sizes(draw, indices.size, lowest, 2),
               draw.integers_within(indices.size, machines.first, machines.first + 1)]
    bounds = sizes(draw, 2, lowest, 2)
    meaning = []
    for (machine, bound), time in product(zip(machines, bounds), range(4)):
        runs = [f"({m} = {machine} /\\ {s} <= {time} /\\ {time} < {s} + {d})"
                for s, d, _, m in zip(*columns)]
        load = total(f"{use} * bool2int({run})" for use, run in zip(columns[2], runs))
        meaning.append(f"{any_of(runs)} -> {load} {'<=' if is_upper == 'true' else '>='} {bound}")
    arrays = ", ".join(draw.array(column, indices) for column in columns)
    return Call("cumulatives", f"cumulatives({arrays}, {draw.array(bounds, machines)}, {is_upper})",
                all_of(meaning))
