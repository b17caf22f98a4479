import re

from solver_process import MiniZincCase


def includes(*names):
    """Reading all of globals.mzn would take longer than solving."""
    return "".join(f'include "{name}.mzn";' for name in names)


class SetsThroughMiniZinc(MiniZincCase):
    def assert_equivalent(self, declarations, constraint, decomposition):
        found = self.solutions(f"{declarations} constraint {constraint};")
        self.assertTrue(found)
        self.assertEqual(found, self.solutions(f"{declarations} constraint {decomposition};"))

    def test_empty_arrays(self):
        declarations = includes(
            "all_disjoint", "partition_set", "int_set_channel", "inverse_set", "facet") + (
            "array[1..0] of var set of 1..2: none; array[1..0] of var 1..2: x;"
            "array[2..3] of var set of 1..2: s;")
        nothing = "s[2] = {} /\\ s[3] = {}"
        for call, meaning in [
                ("all_disjoint(none) /\\ partition_set(none, {}) /\\ same(x, x)", "true"),
                ("s[2] = array_union(none)", "s[2] = {}"),
                ("int_set_channel(x, s)", nothing),
                ("inverse_set(none, s)", nothing)]:
            with self.subTest(call):
                self.assert_equivalent(declarations, call, meaning)
        for call in ["partition_set(none, {1})", "same(x, [card(s[2])])"]:
            self.assertEqual(self.solutions(f"{declarations} constraint {call};"), [])

    def test_elements_keep_their_index_sets(self):
        result = "var set of 1..2: y;"
        self.assert_same_as_standard_library(
            f"array[-1..0] of var set of 0..1: a; var -2..1: i; {result} constraint a[i] = y;",
            "array_var_set_element_nonshifted")
        self.assert_same_as_standard_library(
            "array[0..1, 3..4] of var set of 1..1: a; var -1..1: i; var 3..5: j;"
            f"{result} constraint a[i, j] = y;", "array_var_set_element2d_nonshifted")
        self.assert_equivalent(
            f"array[0..2] of set of int: a = array1d(0..2, [{{}}, 1..2, {{3}}]); {result}"
            "var -1..3: i; var bool: r;", "r <-> a[i] = y",
            "r <-> exists(k in 0..2)(i = k /\\ a[k] = y)")

    def test_same_takes_integers_beyond_the_elements_of_a_set(self):
        for domain, value in [("int", 5), ("{3, 2000000000000000000}", 2000000000000000000)]:
            found = self.solutions(
                f"{includes('facet')} var {domain}: x; var {domain}: y;"
                f"constraint same([x, y], [3, {value}]);")
            self.assertEqual(len(found), 2)

    def test_half_reified_relations(self):
        declarations = "var set of 1..2: s; var set of {0, 2}: t; var 0..2: i;"
        conditions = [("i in s", "set_in"), ("s = t", "set_eq"), ("s != t", "set_ne"),
                      ("s subset t", "set_subset"), ("s <= t", "set_le"), ("s < t", "set_lt")]
        for condition, native in conditions:
            with self.subTest(condition):
                self.assert_same_as_standard_library(
                    f"{declarations} constraint {condition} \\/ i = 1;", f"{native}_imp")

    def test_diagrams_by_flag_and_by_annotation(self):
        def failures(annotation, *flags):
            model = ("var set of 1..4: s; var set of 1..4: t; constraint card(s) = 2;"
                     f"constraint (s < t) {annotation}; constraint (t < s) {annotation};")
            output = self.minizinc(model, "-s", "--learning", "off", *flags)
            self.assertIn("=====UNSATISFIABLE=====", output)
            return int(re.search(r"failures=(\d+)", output)[1])

        self.assertGreater(failures("", "--set-domains", "bounds"), 1)
        self.assertLessEqual(failures("", "--set-domains", "bdd"), 1)
        self.assertLessEqual(failures(":: domain"), 1)

    def test_a_long_range_is_read_back(self):
        found = self.solutions(
            "var set of -9..100000: s; var set of -9..100000: t; constraint t = 5..100000;"
            "var set of -9..-7: u; constraint card(u) = 1 /\\ -8 in u /\\ s = t union u;"
            r'output ["\(card(fix(s))) \(min(fix(s))) \(max(fix(s)))"];')
        self.assertEqual(found, ["99997 -8 100000\n"])
