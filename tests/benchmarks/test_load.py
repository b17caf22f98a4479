from runner.generate import MINIMUM_SIZE, generate
from workspace import UNSATISFIABLE, WorkspaceTest


class LoadTest(WorkspaceTest):
    def test_model_has_the_size_asked_for_and_is_repeatable(self):
        for size in (MINIMUM_SIZE, 2001):
            lines = list(generate(size))
            self.assertEqual(sum(line.startswith("var ") for line in lines), size)
            self.assertEqual(sum(line.startswith("constraint ") for line in lines), size)
            self.assertEqual(lines, list(generate(size)))

    def test_model_is_solvable(self):
        self.assert_benchmark(["load", "--size", 2000, "--solver", "gecode", "--peer", "gecode"], 0,
                              "time s", "peak MiB")

    def test_missing_solution_is_a_fault(self):
        ours = self.mock("ours", UNSATISFIABLE)
        self.assert_benchmark(["load", "--size", 20, "--solver", ours, "--peer", "gecode"], 1,
                              "FAULT")
