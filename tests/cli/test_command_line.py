import signal
import subprocess
import unittest

from solver_process import CONFIG, EXECUTABLE, facet

SMALL = "var 1..3: x :: output_var; solve satisfy;"


def pigeons(goal):
    """Thirty pigeons fit 30 holes at once, but no search proves that they don't fit 29."""
    names = [f"p{i}" for i in range(30)]
    lines = [f"var 1..30: {name};" for name in names]
    lines.append(f"var 1..{29 if goal == 'satisfy' else 30}: top :: output_var;")
    lines += [f"constraint int_le({name}, top);" for name in names]
    lines += [f"constraint int_ne({a}, {b});" for a in names for b in names if a < b]
    return "\n".join([*lines, f"solve {goal};"])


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
                          ["-", "--learning"]]:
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

    def test_failed_write_exits_with_1(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([EXECUTABLE, "-"], input=SMALL, text=True, stdout=full,
                                  stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot write", done.stderr)

    def test_time_limit_without_a_solution(self):
        done = facet("-t", "200", "-", text=pigeons("satisfy"))
        self.assertEqual((done.returncode, done.stdout), (0, "=====UNKNOWN=====\n"))

    def test_time_limit_ends_a_long_propagation(self):
        creep = ("var int: x; var int: y; var int: z; constraint int_lt(x, z);"
                 "constraint int_min(x, y, z); solve satisfy;")
        done = facet("-t", "200", "-", text=creep)
        self.assertIn(done.stdout, ["=====UNKNOWN=====\n", "=====UNSATISFIABLE=====\n"])

    def test_time_limit_ends_a_wait_for_input(self):
        with subprocess.Popen([EXECUTABLE, "-t", "100", "-"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, text=True) as process:
            self.assertEqual(process.stdout.read(), "=====UNKNOWN=====\n")

    def test_signal_keeps_the_best_solution(self):
        for number in [signal.SIGINT, signal.SIGTERM]:
            with subprocess.Popen([EXECUTABLE, "-v", "-s", "-"], stdin=subprocess.PIPE, text=True,
                                  stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
                process.stdin.write(pigeons("minimize top"))
                process.stdin.close()
                next(line for line in process.stderr if "objective 30" in line)
                process.send_signal(number)
                self.assertRegex(process.stdout.read(), r"^top = 30;\n-{10}\n(%%%.*\n)+$")
                self.assertEqual(process.wait(), 0)
