"""table, regular and mdd, on empty, long and bad arguments."""
import random

from global_case import GlobalCase
from solver_process import facet


def matrix(rows, columns, cells):
    return f"array2d({rows}, {columns}, [{', '.join(map(str, cells))}])"


class TableTest(GlobalCase):
    def test_no_rows_or_columns(self):
        for rows, columns, count in (0, 2, 0), (2, 0, 1), (0, 0, 0):
            model = (f'include "table.mzn"; array[1..{columns}] of var 1..2: x; '
                     f"array[int, int] of int: t = array2d(1..{rows}, 1..{columns}, []); "
                     "constraint table(x, t);")
            self.assertEqual(len(self.solutions(model)), count)


class RegularTest(GlobalCase):
    def test_empty_word(self):
        for accepting, count in ("{1}", 1), ("{2}", 0):
            model = ('include "regular.mzn"; array[1..0] of var 1..1: x; '
                     f"constraint regular(x, 2, 1, [| 2 | 1 |], 1, {accepting});")
            self.assertEqual(len(self.solutions(model)), count)

    def test_two_combs_that_must_not_touch(self):
        """Each may start anywhere, which makes the layers wide enough for clauses."""
        instance = random.Random(self.id())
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
