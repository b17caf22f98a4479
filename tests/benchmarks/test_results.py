import csv
import json
from unittest.mock import patch
from xml.etree import ElementTree

from runner.trial import Referee
from workspace import COMPLETE, WorkspaceTest, solution

OPTIMAL = solution(1, 3) + COMPLETE
COUNT_RUN = 'echo >>"$0.runs"'
# As written by the first runner that kept a journal. Later ones must still read it.
FORMAT_1 = ('{"format": 1, "fingerprint": "FINGERPRINT", "solver": "ours 1",'
            ' "instance": "data.dzn", "status": "complete", "objective": 5, "seconds": 1.25,'
            ' "failures": 17, "peak_mebibytes": 2.5, "overran": false, "crash": null,'
            ' "check": ["checked", ""], "wrong": null}\n')


class ResultsTest(WorkspaceTest):
    def setUp(self):
        super().setUp()
        self.results = self.folder / "results"
        self.journal = self.results / "journal.jsonl"
        self.index = self.write("index.tsv", "model\tdata\tgoal\tstatus\tbest\n"
                                             "model.mzn\tdata.dzn\tmin\toptimal\t5\n")
        self.command = [self.index, "--results", self.results,
                        "--solver", self.mock("ours", OPTIMAL, COUNT_RUN)]

    def runs_of(self, name):
        return len((self.folder / f"{name}.runs").read_text())

    def rows(self):
        with (self.results / "results.csv").open() as file:
            return list(csv.DictReader(file))

    def test_three_solvers_are_ranked_and_plotted(self):
        peers = ["--peer", self.mock("silent", ""), "--peer", self.mock("it's", solution(1, 4)),
                 "--peer-flags=", "--peer-flags=-r 7"]
        self.assert_benchmark([*self.command, *peers], 0, "1/1", "peer 2: 1 run, 0 closed")
        self.assertEqual([(row["solver"], row["objective"], row["points"]) for row in self.rows()],
                         [("ours 1", "5", "2.000"), ("silent 1", "", "0.000"),
                          ("it's 1 -r 7", "6", "1.000")])
        table = [[cell.strip() for cell in line.split("|")[1:6]]
                 for line in (self.results / "scores.md").read_text().splitlines()[2:]]
        self.assertEqual(table, [["ours 1", "2.0", "-", "100.0%", "100.0%"],
                                 ["it's 1 -r 7", "1.0", "0.0%", "-", "100.0%"],
                                 ["silent 1", "0.0", "0.0%", "0.0%", "-"]])
        for plot in ("cactus.svg", "progress.svg"):
            words = "".join(ElementTree.parse(self.results / plot).getroot().itertext())
            for label in ("ours 1", "silent 1", "it's 1 -r 7"):
                self.assertIn(label, words)

    def test_primal_integral_is_kept_in_the_journal(self):
        command = [*self.command, "--peer", self.mock("silent", ""), "--time-limit", "100000",
                   "--peer", self.mock("poor", solution(5, 4) + solution(3, 4))]
        for _ in range(2):
            self.assert_benchmark(command, 0, "primal integral: 0.000 for the solver, "
                                  "1.000 for the peer 1, 0.500 for the peer 2")
        self.assertEqual(self.runs_of("ours"), 1)

    def test_runs_with_no_history_are_still_recalled(self):
        self.assert_benchmark(self.command, 0, "primal integral")
        entry = json.loads(self.journal.read_text())
        del entry["history"]
        self.journal.write_text(json.dumps(entry) + "\n")
        self.assertNotIn("primal integral", self.assert_benchmark(self.command, 0, "1 closed"))
        self.assertEqual(self.runs_of("ours"), 1)

    def test_crash_of_one_peer_leaves_the_other_pair_scored(self):
        peers = ["--peer", self.mock("bad", "", "exit 1"), "--peer", self.mock("silent", "")]
        self.assert_benchmark([*self.command, *peers], 2, "none given on 0", "100.0% on 1")
        self.assertNotIn("| 1.0 ", (self.results / "scores.md").read_text())

    def test_peer_that_could_not_start_is_tried_again(self):
        command = [*self.command, "--peer", self.mock("peer", "", 'test -e "$0.library"')]
        self.assert_benchmark(command, 2)
        self.write("peer.library", "")
        self.assert_benchmark(command, 0)

    def test_finished_runs_are_not_repeated(self):
        self.assert_benchmark(self.command, 0)
        before = self.rows()
        self.assert_benchmark([*self.command, "--peer", self.mock("new", "", COUNT_RUN)], 0)
        self.assertEqual((self.runs_of("ours"), self.runs_of("new")), (1, 1))
        self.assertEqual(self.rows()[0], {**before[0], "points": "1.000"})

    def test_other_conditions_need_a_new_run(self):
        changes = ([], ["--free"], ["--time-limit", "3"], ["--flags=-r 2"], ["--jobs", "2"])
        for count, change in enumerate(changes, 1):
            self.assert_benchmark([*self.command, *change], 0)
            self.assertEqual(self.runs_of("ours"), count)
        self.mock("ours", solution(1, 4), COUNT_RUN)
        self.assert_benchmark(self.command, 0, "found 6")
        self.assertEqual(len(self.journal.read_text().splitlines()), 6)

    def test_wrong_answer_stays_wrong(self):
        self.mock("ours", solution(2, 1))
        for _ in range(2):
            self.assert_benchmark(self.command, 1, "WRONG")

    def test_run_that_was_cut_short_is_repeated_once(self):
        self.assert_benchmark(self.command, 0)
        self.journal.write_text(self.journal.read_text()[:40])
        for _ in range(2):
            self.assert_benchmark(self.command, 0, "journal.jsonl:1: cut short")
        self.assertEqual(self.runs_of("ours"), 2)

    def test_interrupted_run_keeps_what_had_finished(self):
        command = [*self.command, "--peer", self.mock("peer", OPTIMAL, COUNT_RUN)]
        run = Referee.run

        def interrupt_peer(referee, solver, *rest):
            if solver.name == "peer 1":
                raise KeyboardInterrupt
            return run(referee, solver, *rest)

        with patch.object(Referee, "run", interrupt_peer):
            self.assert_benchmark(command, 130, "interrupted")
        self.assert_benchmark(command, 0)
        self.assertEqual((self.runs_of("ours"), self.runs_of("peer")), (1, 1))

    def test_format_1_is_read(self):
        self.assert_benchmark(self.command, 0)
        fingerprint = self.journal.read_text().split('"')[5]
        self.journal.write_text(FORMAT_1.replace("FINGERPRINT", fingerprint))
        self.assert_benchmark(self.command, 0)
        self.assertEqual(list(self.rows()[0].values())[3:9],
                         ["complete", "5", "1.250", "17", "2.5", "checked"])

    def test_later_format_is_refused_and_left_alone(self):
        self.write("results/journal.jsonl", '{"format": 2}\n')
        self.assert_benchmark(self.command, 2, "format 2 is not known")
        self.assertEqual(self.journal.read_text(), '{"format": 2}\n')

    def test_speed_index_is_scored_by_the_goal_of_its_model(self):
        self.write("index.tsv", "model\tdata\tlibrary\tgecode_failures\n"
                                "model.mzn\tdata.dzn\tstd\t1\nmodel.mzn\tdata.dzn\town\t1\n")
        self.mock("ours", solution(1, 3))
        self.assert_benchmark([*self.command, "--peer", self.mock("peer", solution(1, 4))], 0,
                              "share of points: 100.0% on 1 ")
        self.assertEqual(self.rows()[0]["goal"], "min")

    def test_another_index_is_left_out(self):
        self.assert_benchmark([*self.command, "--without", self.index], 2, "no row")
