from runner.flatten import Flattener, has_set_or_float_variables
from runner.index import Instance
from runner.minizinc import MiniZinc
from runner.solver import find_solver
from workspace import MODEL, WorkspaceTest


class FlattenTest(WorkspaceTest):
    def setUp(self):
        super().setUp()
        self.minizinc = MiniZinc("minizinc")
        self.instance = Instance("name", self.folder / "model.mzn", self.folder / "data.dzn")

    def flatten(self, solver=None, decompose_sets=False):
        flattener = Flattener(self.minizinc, self.folder / "cache", decompose_sets)
        return flattener.flatten(self.instance, solver)

    def test_unchanged_instance_is_not_compiled_again(self):
        self.flatten().write_text("cached")
        self.assertEqual(self.flatten().read_text(), "cached")

    def test_every_input_invalidates_the_cache(self):
        self.write("part.mzn", "")
        solver = find_solver(self.minizinc, self.mock("solver", ""))
        seen = {self.flatten(solver)}
        for name, text in (("model.mzn", f'include "part.mzn"; {MODEL}'), ("part.mzn", "% new"),
                           ("data.dzn", "total = 5;"), ("solver-library/unused.mzn", "% new")):
            self.write(name, text)
            seen.add(self.flatten(solver))
        self.minizinc.version = "another"
        seen.add(self.flatten(solver))
        self.assertEqual(len(seen), 6)

    def test_own_library_is_used_only_on_request(self):
        solver = find_solver(self.minizinc, self.mock("solver", "", library="var 7..9: marker;"))
        self.assertIn("marker", self.flatten(solver).read_text())
        self.assertNotIn("marker", self.flatten().read_text())

    def test_sets_can_be_decomposed(self):
        self.write("model.mzn", "int: total; var set of 1..5: s; constraint card(s) = total;")
        self.assertTrue(has_set_or_float_variables(self.flatten()))
        self.assertFalse(has_set_or_float_variables(self.flatten(decompose_sets=True)))

    def test_set_and_float_variables_are_told_from_others(self):
        for line, expected in {
            "var float: x;": True, "var -1.5..2.0: x;": True, "var set of 1..3: x;": True,
            "array [1..1] of var set of int: x = [{}];": True, "var -1..2: x;": False,
            "var {1,3}: x;": False, "array [1..1] of set of int: x = [{}];": False,
            "predicate p(var set of int: x);": False,
        }.items():
            with self.subTest(line):
                flat = self.write("line.fzn", f"var bool: b;\n{line}\n")
                self.assertEqual(has_set_or_float_variables(flat), expected)
