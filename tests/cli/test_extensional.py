"""table, regular and mdd, against their standard decompositions and on bad arguments."""
import itertools

from random_globals import GlobalCase, Instance
from solver_process import facet


def matrix(rows, columns, cells):
    return f"array2d({rows}, {columns}, [{', '.join(map(str, cells))}])"


def subset(instance, values, share):
    return "{" + ", ".join(str(v) for v in values if instance.random() < share) + "}"


def table(instance, items, draw_cell, rows):
    first = instance.choice([1, 0, 3])
    cells = [draw_cell() for _ in range(rows * len(items))]
    columns = f"{first}..{first + len(items) - 1}"
    return f"table({instance.array(items, first)}, {matrix(f'1..{rows}', columns, cells)})"


def automaton(instance, name, first, draw_target, length=4, states=3):
    """A call over three symbols from `first`, whose variables also have a value beyond those."""
    symbols = f"{first}..{first + 2}"
    moves = matrix(f"1..{states}", symbols, [draw_target(states) for _ in range(3 * states)])
    accepting = subset(instance, range(1, states + 1), 0.7)
    return (f"{name}({instance.variables(length, first, first + 3)}, {states}, "
            f"{3 if first == 1 else symbols}, {moves}, {instance.randint(1, states)}, {accepting})")


def diagram(instance, name, length):
    """Two nodes at each level below the root."""
    layers = [[1], *([2 * i, 2 * i + 1] for i in range(1, length)), [0]]
    edges = []
    for sources, targets in zip(layers, layers[1:]):
        for source in sources:
            choices = {value: instance.choice([*targets, *targets, None]) for value in range(4)}
            for target in targets:
                label = [str(value) for value, chosen in choices.items() if chosen == target
                         or name == "mdd_nondet" and instance.random() < 0.3]
                edges.append((source, "{" + ", ".join(label) + "}", target))
    levels = [i + 1 for i, nodes in enumerate(layers[:-1]) for _ in nodes]
    arrays = ", ".join(instance.array(part, 1) for part in zip(*edges))
    return (f"{name}({instance.variables(length, 0, 3, 1)}, {len(levels)}, {levels}, "
            f"{len(edges)}, {arrays})")


class TableTest(GlobalCase):
    def test_integers(self):
        def draw(instance, index):
            arity = [1, 2, 4, 3][index % 4]
            items = [instance.variable(-1, 2) for _ in range(arity)]
            return table(instance, items, lambda: instance.randint(-1, 2), 2 * arity * arity)
        self.assert_agrees("table", draw, "facet_table_int")

    def test_booleans(self):
        def draw(instance, index):
            items = [instance.boolean() for _ in range(2 + index % 3)]
            return table(instance, items, lambda: instance.choice(["true", "false"]), 5)
        self.assert_agrees("table", draw, "facet_table_bool", count=3, reifiable=False)

    def test_no_rows_or_columns(self):
        for rows, columns, count in (0, 2, 0), (2, 0, 1), (0, 0, 0):
            model = (f'include "table.mzn"; array[1..{columns}] of var 1..2: x; '
                     f"array[int, int] of int: t = array2d(1..{rows}, 1..{columns}, []); "
                     "constraint table(x, t);")
            self.assertEqual(len(self.solutions(model)), count)


class RegularTest(GlobalCase):
    def test_deterministic(self):
        def draw(instance, index):
            return automaton(instance, "regular", [1, -1][index % 2],
                             lambda states: instance.randint(0, states), 1 if index == 0 else 4)
        self.assert_agrees("regular", draw, "facet_regular", reifiable=False)

    def test_nondeterministic(self):
        def draw(instance, index):
            return automaton(instance, "regular_nfa", [1, 0][index % 2],
                             lambda states: subset(instance, range(1, states + 1), 0.4))
        self.assert_agrees("regular_nfa", draw, "facet_regular_nfa", count=2, reifiable=False)

    def test_empty_word(self):
        for accepting, count in ("{1}", 1), ("{2}", 0):
            model = ('include "regular.mzn"; array[1..0] of var 1..1: x; '
                     f"constraint regular(x, 2, 1, [| 2 | 1 |], 1, {accepting});")
            self.assertEqual(len(self.solutions(model)), count)

    def test_reified(self):
        """The word is 1 or 0, and then 2 or 1. Its variables also range outside the alphabet."""
        for symbols, accepted in ("2", (1, 2)), ("0..1", (0, 1)):
            moves = matrix("1..3", symbols if ".." in symbols else "1..2", [2, 0, 0, 3, 0, 0])
            model = ('include "regular.mzn"; array[1..2] of var 0..3: x; var bool: b; '
                     f"constraint b <-> regular(x, 3, {symbols}, {moves}, 1, {{3}}); "
                     'output ["\\(x) \\(b)"];')
            self.assertEqual(self.solutions(model),
                             [f"{list(word)} {str(word == accepted).lower()}\n"
                              for word in itertools.product(range(4), repeat=2)])

    def test_two_combs_that_must_not_touch(self):
        """Each may start anywhere, which makes the layers wide enough for clauses."""
        instance = Instance(self.id())
        model = 'include "regular.mzn"; array[1..110] of var 1..3: x;'
        for comb in 2, 3:
            teeth = [True, *(instance.random() < 0.4 for _ in range(52)), True]
            moves = []
            for state, is_tooth in enumerate([*teeth, False], 1):
                on_other = state if state in (1, 55) else 0 if is_tooth else state + 1
                on_comb = state + 1 if is_tooth else 0
                moves += [on_comb if value == comb else on_other for value in (1, 2, 3)]
            model += f"constraint regular(x, 55, 3, {matrix('1..55', '1..3', moves)}, 1, {{55}});"
        self.assertTrue(self.agreed_solutions(model))


class DiagramTest(GlobalCase):
    def test_deterministic(self):
        self.assert_agrees("mdd", lambda instance, index: diagram(instance, "mdd", 1 + index % 4),
                           "facet_mdd")

    def test_nondeterministic(self):
        self.assert_agrees("mdd_nondet", lambda instance, _: diagram(instance, "mdd_nondet", 3),
                           "facet_mdd", count=2, reifiable=False)


class BadArgumentTest(GlobalCase):
    def test_each_is_refused_with_its_cause(self):
        for call, cause in [
            ("table_int([x, x], [1, 2, 3])", "no multiple"),
            ("regular([x], 1, 1..0, [], 1, {})", "no symbols"),
            ("regular([x], 2, 1..2, [1, 1, 1], 1, {})", "one for each state and symbol"),
            ("regular([x], 1, 1..1, [1], 2, {})", "the start state is outside 1..1"),
            ("regular([x], 1, 1..1, [1], 1, 0..1)", "an accepting state is outside"),
            ("regular([x], 1, 1..1, [-1], 1, {1})", "a transition is outside"),
            ("regular_nfa([x], 1, 1..1, [1..2], 1, {1})", "a transition is outside"),
            ("mdd([x], [1], [1], [], [0])", "unequal lengths"),
            ("mdd([x], [], [], [], [])", "the root must be at level 1"),
            ("mdd([x], [1, 3], [], [], [])", "level has no variable"),
            ("mdd([x], [1], [1], [{1}], [2])", "does not exist"),
            ("mdd([x, x], [1], [1], [{1}], [0])", "next level"),
        ]:
            with self.subTest(call=call):
                path = self.folder / "bad.fzn"
                path.write_text(f"var 1..2: x; constraint facet_{call}; solve satisfy;")
                done = facet(str(path))
                self.assertEqual(done.returncode, 1)
                self.assertIn(cause, done.stderr)
