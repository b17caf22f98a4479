from unittest.mock import patch

from workspace import COMPLETE, UNSATISFIABLE, WorkspaceTest, solution

OPTIMAL = solution(2, 3) + solution(1, 3) + COMPLETE


class CorpusTest(WorkspaceTest):
    def command(self, output, then="", known="optimal\t5"):
        index = self.write("index.tsv", "model\tdata\tgoal\tstatus\tbest\n"
                                        f"model.mzn\tdata.dzn\tmin\t{known}\n")
        return [index, "--solver", self.mock("ours", output, then)]

    def test_right_answer_is_closed_and_checked(self):
        self.assert_benchmark([*self.command(OPTIMAL), "--free", "--time-limit", "20"], 0,
                              "optimal 5", "1 closed, 1 with a solution, 1 checked, 0 wrong")
        self.assertIn("-t 20000 -f -a", self.arguments_of("ours"))

    def test_false_proof_is_caught(self):
        self.assert_benchmark(self.command(solution(1, 4) + COMPLETE), 1,
                              "WRONG: 6 called optimal", "0 closed")

    def test_invalid_solution_with_the_right_objective_is_caught(self):
        self.assert_benchmark(self.command(solution(2, 1) + COMPLETE), 1, "WRONG: the model reject")

    def test_incomplete_solution_is_caught(self):
        self.assert_benchmark(self.command("x = 1;\n----------\n"), 1, "WRONG: unreadable")

    def test_crash_is_caught(self):
        self.assert_benchmark(self.command(OPTIMAL, "kill -KILL $$"), 1, "CRASH", "1 crashed")
        self.assert_benchmark(self.command("=====ERROR=====\n"), 1, "CRASH")

    def test_overrun_is_reported(self):
        with patch.multiple("runner.trial", OVERRUN_SECONDS=0, KILL_AFTER_SECONDS=0.1):
            self.assert_benchmark([*self.command("", "sleep 3600"), "--time-limit", "0.01"], 0,
                                  "OVERRUN", "0 crashed, 1 overran")

    def test_undecided_solution_does_not_count_as_checked(self):
        self.assert_benchmark([*self.command(OPTIMAL), "--checker", self.mock("silent", "")], 0,
                              "not checked", "0 checked")

    def test_better_answer_takes_the_point(self):
        self.assert_benchmark([*self.command(solution(1, 4)), "--peer", self.mock("peer", OPTIMAL)],
                              0, "share of points: 0.0% on 1")

    def test_wrong_peer_earns_nothing_and_fails_nothing(self):
        peer = self.mock("peer", UNSATISFIABLE)
        self.assert_benchmark([*self.command(solution(1, 4)), "--peer", peer], 0,
                              "peer WRONG", "share of points: 100.0%")

    def test_solution_of_the_peer_refutes_a_proof(self):
        command = self.command(UNSATISFIABLE, known="unknown\t-")
        self.assert_benchmark(command, 0)
        self.assert_benchmark([*command, "--peer", self.mock("peer", OPTIMAL)], 1, "WRONG")

    def test_failing_peer_is_no_win(self):
        for peer in (self.mock("crashing", "", "exit 1"), self.mock("bad", OPTIMAL, library="?")):
            with self.subTest(peer):
                self.assert_benchmark([*self.command(OPTIMAL), "--peer", peer], 2,
                                      "BROKEN SET-UP", "share of points: none given on 0")

    def test_standard_library_leaves_the_library_of_a_solver_unread(self):
        peer = self.mock("peer", OPTIMAL, library="?")
        self.assert_benchmark([*self.command(OPTIMAL), "--peer", peer, "--library", "std"], 0)

    def test_sets_can_be_skipped(self):
        self.write("model.mzn", "int: total; var set of 1..5: s; solve minimize card(s);")
        self.assert_benchmark([*self.command("", "exit 1"), "--skip-sets-and-floats"], 0,
                              "0 run", "skipped: 1")
