"""Time limits, signals, failed writes and memory that runs out."""
import resource
import signal
import subprocess
import tempfile
import time
import unittest

from solver_process import EXECUTABLE, facet

ENDLESS = "var int: x :: output_var; solve satisfy;"


def pigeons(goal):
    """Thirty pigeons fit 30 holes at once, but only presolve proves that they don't fit 29."""
    names = [f"p{i}" for i in range(30)]
    lines = [f"var 1..30: {name};" for name in names]
    lines.append(f"var 1..{29 if goal == 'satisfy' else 30}: top :: output_var;")
    lines += [f"constraint int_le({name}, top);" for name in names]
    lines += [f"constraint int_ne({a}, {b});" for a in names for b in names if a < b]
    return "\n".join([*lines, f"solve {goal};"])


def start(model, *flags):
    process = subprocess.Popen([EXECUTABLE, "--no-presolve", *flags, "-"], text=True,
                               stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                               stderr=subprocess.PIPE)
    process.stdin.write(model)
    process.stdin.close()
    return process


def run_limited(model, limit, size, *flags, stdout=subprocess.PIPE):
    return subprocess.run([EXECUTABLE, *flags, "-"], input=model, text=True, stdout=stdout,
                          stderr=subprocess.PIPE, timeout=120,
                          preexec_fn=lambda: resource.setrlimit(limit, (size, size)))


class Stopping(unittest.TestCase):
    def test_time_limit_without_a_solution(self):
        done = facet("-t", "200", "--no-presolve", "-", text=pigeons("satisfy"))
        self.assertEqual((done.returncode, done.stdout), (0, "=====UNKNOWN=====\n"))

    def test_time_limit_ends_a_long_propagation(self):
        creep = ("var int: x; var int: y; var int: z; constraint int_lin_eq([2, -2], [x, y], 0);"
                 "constraint int_lin_eq([2, -1], [x, z], 0); var int: w;"
                 "constraint int_lin_eq([2, -1], [w, z], 1); solve satisfy;")
        done = facet("-t", "200", "--no-presolve", "-", text=creep)
        self.assertIn(done.stdout, ["=====UNKNOWN=====\n", "=====UNSATISFIABLE=====\n"])

    def test_time_limit_ends_a_wait_for_input(self):
        with subprocess.Popen([EXECUTABLE, "-s", "-t", "100", "-"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, text=True) as process:
            self.assertRegex(process.stdout.read(),
                             r"^=====UNKNOWN=====\n(%%%mzn-stat: .*\n)+%%%mzn-stat-end\n$")
            self.assertEqual(process.wait(), 0)

    def test_signal_keeps_the_best_solution(self):
        for number in [signal.SIGINT, signal.SIGTERM]:
            with start(pigeons("minimize top"), "-v", "-s") as process:
                next(line for line in process.stderr if "objective 30" in line)
                process.send_signal(number)
                process.send_signal(number)
                self.assertRegex(process.stdout.read(), r"^top = 30;\n-{10}\n(%%%.*\n)+$")
                self.assertEqual(process.wait(), 0)

    def test_the_log_ends_with_what_each_search_cost(self):
        with start(pigeons("minimize top"), "-v", "-f", "--param", "local.delay=0") as process:
            next(line for line in process.stderr if "nodes" in line)
            process.send_signal(signal.SIGINT)
            self.assertRegex(process.stderr.read(), r"search +effort +solutions +bounds\n"
                             r".* complete +[0-9.]+% .*\n(.*\n)*"
                             r".* local search +[0-9.]+% +[01] +0\n$")

    def test_a_slow_reader_gets_whole_solutions(self):
        model = "array [1..50000] of var 1..9: x :: output_array([1..50000]); solve satisfy;"
        with start(model, "-a") as process:
            process.stdout.read(1)
            process.terminate()
            time.sleep(0.2)
            self.assertTrue(process.stdout.read().endswith("]);\n----------\n"))
            self.assertEqual(process.wait(), 0)

    def test_a_later_signal_kills_a_run_that_nobody_reads(self):
        model = "array [1..50000] of var 1..9: x :: output_array([1..50000]); solve satisfy;"
        with start(model, "-a") as process:
            process.stdout.read(1)
            for _ in range(100):
                process.terminate()
                time.sleep(0.3)
                if process.poll() is not None:
                    break
            self.assertEqual(process.poll(), -signal.SIGTERM)


class Threads(unittest.TestCase):
    def test_a_signal_stops_all_workers_and_keeps_the_best_solution(self):
        for flags in [["-f"], ["--learning", "off"]]:
            with start(pigeons("minimize top"), "-v", "-s", "-p", "4", *flags) as process:
                next(line for line in process.stderr if "objective 30" in line)
                process.terminate()
                self.assertRegex(process.stdout.read(), r"^top = 30;\n-{10}\n(%%%.*\n)+$")
                self.assertEqual(process.wait(), 0)

    def test_heartbeat(self):
        with start(pigeons("satisfy"), "-v", "-p", "2") as process:
            beat = next(line for line in process.stderr if "nodes" in line)
            process.terminate()
            self.assertRegex(beat, r"^% [\d.]+ s: [1-9]\d* nodes, [1-9]\d* failures, 0 solutions")
            self.assertEqual(process.stdout.read(), "=====UNKNOWN=====\n")


class Failures(unittest.TestCase):
    def test_closed_pipe_is_quiet(self):
        with start(ENDLESS, "-a") as process:
            process.stdout.readline()
            process.stdout.close()
            self.assertEqual((process.stderr.read(), process.wait()), ("", -signal.SIGPIPE))

    def test_full_disk_exits_with_1(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([EXECUTABLE, "-"], input=ENDLESS, text=True, stdout=full,
                                  stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot write", done.stderr)

    def test_file_size_limit_exits_with_1(self):
        with tempfile.TemporaryFile() as file:
            done = run_limited(ENDLESS, resource.RLIMIT_FSIZE, 1000, "-a", stdout=file)
        self.assertEqual(done.returncode, 1)
        self.assertIn("cannot write", done.stderr)

    def test_no_memory_for_the_model(self):
        done = run_limited("array [1..90000000] of var int: x; solve satisfy;",
                           resource.RLIMIT_AS, 200 << 20)
        self.assertEqual((done.returncode, done.stdout, done.stderr),
                         (1, "", "fzn-facet: out of memory\n"))

    def test_no_memory_for_search_keeps_the_best_solution(self):
        # The first solution is immediate. To beat it, search decides on each element in turn.
        model = """var 0..1: goal :: output_var; var 0..1000000000: n;
            var set of 1..1000000000: s; constraint set_card(s, n);
            constraint int_lin_eq([500000000, -1], [goal, n], 0);
            solve :: seq_search([int_search([goal], input_order, indomain_min),
                                 set_search([s], input_order, indomain_min)]) maximize goal;"""
        done = run_limited(model, resource.RLIMIT_AS, 200 << 20, "--learning", "off")
        self.assertEqual((done.returncode, done.stdout, done.stderr),
                         (1, "goal = 0;\n----------\n", "fzn-facet: out of memory\n"))
