from runner.check import Checker, Verdict
from runner.index import Instance
from runner.minizinc import MiniZinc, Solution
from runner.solver import find_solver
from workspace import WorkspaceTest


class CheckTest(WorkspaceTest):
    def verdict(self, data, objective, completer="gecode"):
        minizinc = MiniZinc("minizinc")
        instance = Instance("name", self.folder / "model.mzn", self.folder / "data.dzn")
        checker = Checker(minizinc, find_solver(minizinc, completer))
        return checker.check(instance, Solution(data, objective)).verdict

    def test_solution_need_not_be_optimal(self):
        self.assertIs(self.verdict("x = 2; y = 3;", 7), Verdict.ACCEPTED)

    def test_broken_constraint_or_domain_is_rejected(self):
        self.assertIs(self.verdict("x = 2; y = 2;", 6), Verdict.REJECTED)
        self.assertIs(self.verdict("x = 0; y = 4;", 4), Verdict.REJECTED)

    def test_objective_is_recomputed(self):
        self.assertIs(self.verdict("x = 2; y = 3;", 6), Verdict.REJECTED)
        self.assertIs(self.verdict("x = 2; y = 3;", 8), Verdict.REJECTED)

    def test_hidden_variable_is_searched_for(self):
        self.assertIs(self.verdict("x = 2;", 8), Verdict.ACCEPTED)
        self.assertIs(self.verdict("x = 2;", 6), Verdict.REJECTED)

    def test_variable_that_the_data_assigns_is_checked(self):
        self.write("data.dzn", "total = 4; x = 2;")
        self.assertIs(self.verdict("x = 2;\ny = 3;", 7), Verdict.ACCEPTED)
        self.assertIs(self.verdict("x = 1;\ny = 5;", 7), Verdict.REJECTED)

    def test_sets_are_ordered_as_sorted_lists(self):
        self.write("model.mzn", "int: total; var set of 1..3: s; var set of 1..3: t;"
                                "constraint s < t /\\ card(t) = 1;")
        for data, expected in {"s = {1,3}; t = {2};": Verdict.ACCEPTED,
                               "s = {2}; t = {1};": Verdict.REJECTED,
                               "s = {1,3};": Verdict.ACCEPTED,
                               "s = {3};": Verdict.REJECTED}.items():
            with self.subTest(data):
                self.assertIs(self.verdict(data, None), expected)

    def test_float_objective_has_a_tolerance(self):
        self.write("model.mzn", "int: total; var 1..5: x; solve minimize x / 3.0;")
        self.assertIs(self.verdict("x = 1;", 0.3333333), Verdict.ACCEPTED)
        self.assertIs(self.verdict("x = 1;", 0.34), Verdict.REJECTED)

    def test_failure_of_the_checker_decides_nothing(self):
        self.assertIs(self.verdict("x = ;", 5), Verdict.UNDECIDED)
        silent = self.mock("silent", "")
        self.assertIs(self.verdict("x = 1; y = 3;", 5, silent), Verdict.UNDECIDED)
