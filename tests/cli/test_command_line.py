import re
import sys
import unittest

from solver_process import CONFIG, EXECUTABLE, facet, run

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
        listed = set(re.findall(r"^  (-[\w-]+)", done.stdout, re.MULTILINE)) - {"-h", "--version"}
        self.assertRegex(done.stdout, r"--all-optimal +Or -a-o.*\n +--num-optimal N +Or -n-o")
        listed ^= {"--all-optimal", "-a-o", "--num-optimal", "-n-o"}
        self.assertEqual(listed, {*CONFIG["stdFlags"], *(flag[0] for flag in CONFIG["extraFlags"])})

    def test_extra_flags_have_the_types_of_the_help(self):
        help_text = " ".join(facet("--help").stdout.split())
        plain = facet("-s", "-", text=SMALL).stdout
        for name, label, kind, default in CONFIG["extraFlags"]:
            kind, *choices = kind.split(":")
            value = {"bool": "", "int": " N", "string": " (FILE|NAME=VALUE ...)",
                     "opt": re.escape(f" MODE:{{{','.join(choices)}}}")}[kind]
            self.assertRegex(help_text, name + value + " [A-Z][a-z]")
            # In the IDE, a long label pushes the controls out of sight.
            self.assertLessEqual(len(label), 20)
            # The IDE may pass a default like any other value.
            done = facet(*([] if kind == "bool" else [name, default]), "-s", "-", text=SMALL)
            self.assertEqual(done.stdout.split("%")[0], plain.split("%")[0])

    def test_bad_usage_exits_with_2(self):
        for arguments in [[], ["-x", "-"], ["-t", "soon", "-"], ["-n", "-3", "-"], ["a", "b"],
                          ["-r", "99999999999999999999", "-"], ["--learning", "maybe", "-"],
                          ["-", "--learning"], ["--lp", "maybe", "-"],
                          ["-p", "-1", "-"], ["-p", "1025", "-"]]:
            done = facet(*arguments, text=SMALL)
            self.assertEqual((done.returncode, done.stdout), (2, ""), arguments)
            self.assertTrue(done.stderr)

    def test_parameters_are_listed_and_set(self):
        listing = facet("--list-params")
        self.assertEqual((listing.returncode, listing.stderr), (0, ""))
        self.assertRegex(listing.stdout, r"(?m)^search\.widest_enumerated +128 .*splits a domain")
        model = "var 1..100: x; solve :: warm_start([x], [0]) satisfy;"
        depths = [re.search(r"peakDepth=(\d+)", facet("-s", *flags, "-", text=model).stdout)[1]
                  for flags in ([], ["--param", "search.widest_enumerated=2"],
                                ["--param", "learn.core_lbd=3,search.widest_enumerated=2"],
                                ["--param", "search.widest_enumerated=2", "--param", ""])]
        self.assertNotIn(depths[0], depths[1:])

    def test_a_bad_parameter_names_its_fault(self):
        for setting, cause in [("learn.core_lbe=3", "learn.core_lbd"),
                               ("learn.core_lbd=2.5", "whole number from 0 to 100"),
                               ("learn.core_lbd", "NAME=VALUE")]:
            done = facet("--param", setting, "-", text=SMALL)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(cause, done.stderr)

    def test_a_seed_is_any_64_bits(self):
        model = ("array [1..20] of var 1..9: x :: output_array([1..20]);"
                 "solve :: int_search(x, input_order, indomain_random) satisfy;")
        signed, unsigned, other = (facet("-r", str(seed), "-", text=model).stdout
                                   for seed in (-2, 2**64 - 2, 2**63))
        self.assertEqual(signed, unsigned)
        self.assertNotIn(other, [signed, ""])

    def test_a_negative_time_limit_has_run_out(self):
        done = facet("-t", "-250", "-", text=SMALL)
        self.assertEqual((done.returncode, done.stdout), (0, "=====UNKNOWN=====\n"))

    def test_peak_memory_is_the_solvers_own(self):
        # The peak of the process that starts it would carry over.
        start = "import os, sys; held = b'x' * 400_000_000; os.execv(sys.argv[1], sys.argv[1:])"
        done = run([sys.executable, "-c", start, EXECUTABLE, "-s", "-"], SMALL)
        self.assertTrue(0 < float(re.search(r"peakMem=(.*)", done.stdout)[1]) < 300)

    def test_learning_modes(self):
        clash = ("var 1..2: x; var 1..2: y; var 1..2: z; constraint int_ne(x, y);"
                 "constraint int_ne(x, z); constraint int_ne(y, z); solve satisfy;")
        for flags, learns in [([], True), (["--learning", "auto"], True),
                              (["--learning", "on"], True), (["--learning", "off"], False)]:
            done = facet("-s", "--no-presolve", *flags, "-", text=clash)
            self.assertEqual((done.returncode, done.stderr), (0, ""), flags)
            self.assertIn("=====UNSATISFIABLE=====\n", done.stdout)
            self.assertEqual("nogoods=0\n" not in done.stdout, learns, flags)

    def test_relaxation_modes(self):
        model = ("var 0..9: x; var 0..9: y; var 0..99: z :: output_var;"
                 "constraint int_lin_le([3, 2], [x, y], 13);"
                 "constraint int_lin_le([2, 5], [x, y], 19);"
                 "constraint int_lin_eq([4, 5, -1], [x, y, z], 0); solve maximize z;")
        for flags, relaxes in [([], True), (["--lp", "off"], False), (["--learning", "off"], False),
                               (["--learning", "off", "--lp", "on"], True)]:
            done = facet("-s", "-v", *flags, "-", text=model)
            self.assertTrue(done.stdout.startswith("z = 23;\n----------\n==========\n"), flags)
            self.assertEqual("lpIterations=0\n" not in done.stdout, relaxes, flags)
            self.assertEqual("the linear relaxation gives 2" in done.stderr, relaxes, flags)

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

    def test_a_string_ends_with_its_line(self):
        for ending in ("\n", "\r", "\r\n"):
            done = facet("-", text=f'var 1..3: x :: mzn_path("a{ending}b"); solve satisfy;')
            self.assertRegex(done.stderr, "^<stdin>:1:.*no closing quote")

    def test_bad_input_exits_with_1(self):
        done = facet("-", text="var 1..3: x;\nconstraint int_le(x, y);\nsolve satisfy;")
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertRegex(done.stderr, r"^<stdin>:2:22: .*'y'")
        done = facet("no-such-file.fzn")
        self.assertEqual(done.returncode, 1)
        self.assertIn("no-such-file.fzn", done.stderr)
