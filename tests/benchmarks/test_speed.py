from runner.speed import mean_ratios
from workspace import COMPLETE, UNSATISFIABLE, WorkspaceTest, solution

OPTIMAL = solution(1, 3) + COMPLETE


class SpeedTest(WorkspaceTest):
    def command(self, ours, theirs=None, library="std"):
        index = self.write("index.tsv", "model\tdata\tlibrary\tgecode_failures\n"
                                        f"model.mzn\tdata.dzn\t{library}\t333\n")
        return [index, "--solver", ours, "--peer", theirs or self.mock("peer", OPTIMAL)]

    def test_geometric_means(self):
        means = mean_ratios([("std", 0.5), ("own", 0.25), ("std", 8.0)])
        self.assertEqual({name: (count, round(mean, 9)) for name, (count, mean) in means.items()},
                         {"std": (2, 2.0), "own": (1, 0.25), "all": (3, 1.0)})

    def test_agreement_prints_the_failure_counts(self):
        ours = self.mock("ours", OPTIMAL + "%%%mzn-stat: failures=111\n")
        theirs = self.mock("peer", "y=3;\nx=1;\n----------\n==========\n%%%mzn-stat: failures=222")
        report = self.assert_benchmark(self.command(ours, theirs), 0, "std rows (1)")
        self.assertRegex(report, r"111 +222 +333")

    def test_solvers_take_turns_with_their_own_flags(self):
        ours, theirs = (self.mock(name, OPTIMAL, f'echo {name} $1 >>"{self.folder}/turns"')
                        for name in ("ours", "peer"))
        self.assert_benchmark([*self.command(ours, theirs), "--flags=-x", "--peer-flags=-y"], 0)
        self.assertEqual((self.folder / "turns").read_text(), "ours -x\npeer -y\n" * 3)

    def test_other_status_or_objective_is_a_fault(self):
        for output in (UNSATISFIABLE, solution(1, 3), solution(1, 4) + COMPLETE):
            with self.subTest(output):
                self.assert_benchmark(self.command(self.mock("ours", output)), 1, "answers differ")

    def test_solutions_must_match_only_on_the_same_flatzinc(self):
        ours = self.mock("ours", solution(2, 1) + COMPLETE)
        self.assert_benchmark(self.command(ours), 1, "solutions differ")
        self.assert_benchmark(self.command(ours, library="own"), 0)

    def test_crash_is_a_fault(self):
        self.assert_benchmark(self.command(self.mock("ours", OPTIMAL, "exit 3")), 1, "crashed")

    def test_failing_peer_gives_no_ratio(self):
        ours = self.mock("ours", OPTIMAL)
        for theirs in (self.mock("crashing", "", "exit 1"), self.mock("bad", "", library="?")):
            with self.subTest(theirs):
                report = self.assert_benchmark(self.command(ours, theirs, "own"), 2, "BROKEN")
                self.assertNotIn("geometric mean", report)

    def test_unusable_command_lines_are_refused(self):
        command = self.command(self.mock("ours", OPTIMAL))
        self.assert_benchmark([*command, "--library", "own"], 2, "no row")
        self.assert_benchmark([*command, "--only", "absent"], 2, "no row")
        self.assert_benchmark(command[:3], 2, "give --peer")
        self.assert_benchmark([*command, "--peer", "absent.msc"], 2, "no such file")
        (self.folder / "peer").unlink()
        self.assert_benchmark(command, 2, "no FlatZinc executable")
