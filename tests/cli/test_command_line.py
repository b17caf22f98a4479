import unittest

from solver_process import CONFIG, facet

SMALL = "var 1..3: x :: output_var; solve satisfy;"


class CommandLine(unittest.TestCase):
    def test_reads_standard_input(self):
        done = facet("-n", "2", "-", text=SMALL)
        self.assertEqual((done.returncode, done.stdout, done.stderr),
                         (0, "x = 1;\n----------\nx = 2;\n----------\n", ""))

    def test_version_and_flags_match_the_configuration(self):
        self.assertEqual(facet("--version").stdout, f"Facet {CONFIG['version']}\n")
        done = facet("--help")
        self.assertEqual(done.returncode, 0)
        for flag in CONFIG["stdFlags"]:
            self.assertIn(f"  {flag},--", done.stdout)

    def test_bad_usage_exits_with_2(self):
        for arguments in [[], ["-x", "-"], ["-t", "soon", "-"], ["-n", "-3", "-"], ["a", "b"],
                          ["-r", "99999999999999999999", "-"], ["--learning", "maybe", "-"],
                          ["-", "--learning"], ["-p", "-1", "-"], ["-p", "1025", "-"]]:
            done = facet(*arguments, text=SMALL)
            self.assertEqual((done.returncode, done.stdout), (2, ""), arguments)
            self.assertTrue(done.stderr)

    def test_learning_modes(self):
        clash = ("var 1..2: x; var 1..2: y; var 1..2: z; constraint int_ne(x, y);"
                 "constraint int_ne(x, z); constraint int_ne(y, z); solve satisfy;")
        for flags, learns in [([], True), (["--learning", "auto"], True),
                              (["--learning", "on"], True), (["--learning", "off"], False)]:
            done = facet("-s", *flags, "-", text=clash)
            self.assertEqual((done.returncode, done.stderr), (0, ""), flags)
            self.assertIn("=====UNSATISFIABLE=====\n", done.stdout)
            self.assertEqual("nogoods=0\n" not in done.stdout, learns, flags)

    def test_a_search_a_million_decisions_deep(self):
        model = ("array [1..1000000] of var 1..3: x;"
                 "solve :: int_search(x, input_order, indomain_min) satisfy;")
        for learning in ("auto", "on", "off"):
            done = facet("-s", "--learning", learning, "-", text=model)
            self.assertTrue(done.stdout.startswith("----------\n"), learning)
            self.assertIn("peakDepth=1000000\n", done.stdout)

    def test_missing_debug_solution_exits_with_1(self):
        done = facet("--debug-solution", "no-such-file.txt", "-", text=SMALL)
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertIn("no-such-file.txt", done.stderr)

    def test_bad_input_exits_with_1(self):
        done = facet("-", text="var 1..3: x;\nconstraint int_le(x, y);\nsolve satisfy;")
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertRegex(done.stderr, r"^<stdin>:2:22: .*'y'")
        done = facet("no-such-file.fzn")
        self.assertEqual(done.returncode, 1)
        self.assertIn("no-such-file.fzn", done.stderr)
