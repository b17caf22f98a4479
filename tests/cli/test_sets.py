from solver_process import MiniZincCase


def includes(*names):
    """Reading all of globals.mzn would take longer than solving."""
    return "".join(f'include "{name}.mzn";' for name in names)


class SetsThroughMiniZinc(MiniZincCase):
    def assert_equivalent(self, declarations, constraint, decomposition):
        found = self.solutions(f"{declarations} constraint {constraint};")
        self.assertTrue(found)
        self.assertEqual(found, self.solutions(f"{declarations} constraint {decomposition};"))

    def check_global(self, declarations, call, native, meaning):
        """Checks the call alone, where it must be native, and reified."""
        if native != "fzn_array_set_union":
            name = call.split("(")[0]
            declarations = includes("facet" if name == "same" else name) + declarations
        self.assertIn(f"constraint {native}(", self.flatten(f"{declarations} constraint {call};"))
        self.assert_equivalent(declarations, call, meaning)
        self.assert_equivalent(f"{declarations} var bool: r;", f"r <-> ({call})",
                               f"r <-> ({meaning})")

    def test_all_disjoint(self):
        self.check_global("array[0..2] of var set of {-1, 2}: s;", "all_disjoint(s)",
                          "fzn_all_disjoint",
                          "forall(v in {-1, 2})(sum(i in 0..2)(v in s[i]) <= 1)")

    def test_partition_set(self):
        self.check_global("array[3..4] of var set of -1..1: s;", "partition_set(s, {-1, 1})",
                          "fzn_partition_set",
                          "forall(v in -1..1)(sum(i in 3..4)(v in s[i]) = abs(v))")

    def test_array_union(self):
        self.check_global("array[-1..1] of var set of {1, 3}: s; var set of 1..2: u;",
                          "u = array_union(s)", "fzn_array_set_union",
                          "forall(v in 1..3)(v in u <-> exists(i in -1..1)(v in s[i]))")

    def test_int_set_channel(self):
        self.check_global("array[-1..0] of var 2..4: x; array[3..4] of var set of -1..1: s;",
                          "int_set_channel(x, s)", "facet_int_set_channel",
                          "min(x) >= 3 /\\ forall(i in -1..1, j in 3..4)"
                          "(i in s[j] <-> if i = 1 then false else x[i] = j endif)")

    def test_inverse_set(self):
        self.check_global("array[0..1] of var set of 4..6: f; array[5..6] of var set of 0..1: g;",
                          "inverse_set(f, g)", "facet_inverse_set",
                          "forall(i in 0..1, j in 4..6)"
                          "(j in f[i] <-> if j = 4 then false else i in g[j] endif)")

    def test_link_set_to_booleans(self):
        self.check_global("var set of {-2, 0}: s; array[-2..1] of var bool: b;",
                          "link_set_to_booleans(s, b)", "facet_link_set_to_booleans",
                          "forall(i in -2..1)(b[i] <-> i in s)")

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

    def test_same(self):
        self.check_global("array[0..2] of var 1..3: x; array[5..6] of var {0, 1, 3}: y;",
                          "same(x, y)", "facet_same",
                          "forall(v in 0..3)(exists(a in x)(a = v) <-> exists(b in y)(b = v))")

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

    def test_a_long_range_is_read_back(self):
        found = self.solutions(
            "var set of -9..100000: s; var set of -9..100000: t; constraint t = 5..100000;"
            "var set of -9..-7: u; constraint card(u) = 1 /\\ -8 in u /\\ s = t union u;"
            r'output ["\(card(fix(s))) \(min(fix(s))) \(max(fix(s)))"];')
        self.assertEqual(found, ["99997 -8 100000\n"])
