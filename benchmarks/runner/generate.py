"""Generates a large FlatZinc model that takes long to load and no backtracking to solve."""

import random
from collections.abc import Iterator

MINIMUM_SIZE = 20
GATES = 2
WINDOW = 1000
INTRODUCED = " ::var_is_introduced :: is_defined_var"
COEFFICIENTS = {"DIFFERENCE": [1, -1], "SUM": [1, 1, -1], "WEIGHTS": [2, 3, -5, 1, -4]}

# Shapes that MiniZinc often emits, with their percentages. All hold with every variable at its
# minimum. Integers are i to m and Booleans p to r; all of a constraint's variables differ.
CONSTRAINTS = {
    "int_lin_le(DIFFERENCE,[{i},{j}],{slack})": 20,
    "int_lin_le(WEIGHTS,[{i},{j},{k},{l},{m}],{slack})": 10,
    "int_lin_eq(SUM,[{i},{j},{k}],0)": 10,
    "int_lin_ne(DIFFERENCE,[{i},{j}],{slack})": 10,
    "int_eq_reif({i},{slack},{p})": 12,
    "int_lin_le_reif(DIFFERENCE,[{i},{j}],-{slack},{p})": 10,
    "bool_clause([{p},{q}],[{r}])": 14,
    "array_bool_and([{p},{q}],{r})": 6,
    "int_max({i},{j},{k})": 5,
    "int_times({i},{j},{k})": 3,
}


def generate(size: int) -> Iterator[str]:
    """The lines of a model with `size` variables and `size` constraints, the same every time."""
    chance = random.Random(1)
    names = [f"X_INTRODUCED_{number}_" for number in range(size - GATES)]
    integers, booleans = names[:size * 3 // 5], names[size * 3 // 5:]
    for name, values in COEFFICIENTS.items():
        yield f"array [1..{len(values)}] of int: {name} = {values};\n"
    for position, name in enumerate(integers):
        annotations = ":: output_var" if position < 5 else INTRODUCED if position % 2 else ""
        yield f"var 0..{chance.choice((20, 100, 1000))}: {name}{annotations};\n"
    for name in booleans:
        yield f"var bool: {name}{INTRODUCED};\n"
    yield from ("var 0..1: integer_gate;\n", "var bool: boolean_gate;\n")
    shapes = chance.choices(list(CONSTRAINTS), list(CONSTRAINTS.values()), k=size - GATES)
    for position, shape in enumerate(shapes):
        operands = (_near(chance, integers, position / size, 5)
                    + _near(chance, booleans, position / size, 3))
        call = shape.format(slack=chance.randint(1, 20), **dict(zip("ijklmpqr", operands)))
        yield f"constraint {call};\n"
    yield from _gates(integers, booleans)


def _gates(integers: list[str], booleans: list[str]) -> Iterator[str]:
    """Lets two decisions fix every variable.

    With a decision for each variable, search would dominate. With none, a solver could drop the
    constraints as it reads them.
    """
    weights = [1] * len(integers) + [-10**9]
    yield f"constraint int_lin_le({weights},[{','.join(integers)},integer_gate],0);\n"
    yield f"constraint array_bool_or([{','.join(booleans)}],boolean_gate);\n"
    yield ("solve :: seq_search([int_search([integer_gate],input_order,indomain_min,complete),"
           "bool_search([boolean_gate],input_order,indomain_min,complete)]) satisfy;\n")


def _near(chance: random.Random, names: list[str], fraction: float, count: int) -> list[str]:
    """Distinct names from one neighbourhood, since real constraints are mostly local."""
    width = min(WINDOW, len(names))
    start = int(fraction * (len(names) - width))
    return [names[position] for position in chance.sample(range(start, start + width), count)]
