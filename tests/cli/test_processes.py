"""Runs over MPI, all on this machine."""
import os
import resource
import shutil
import signal
import subprocess
import time
import uuid
from pathlib import Path
from unittest import mock

from solver_process import EXECUTABLE, MiniZincCase, facet, run
from test_profiler import queens
from test_stopping import pigeons

MPIRUN = ["mpirun", "--oversubscribe", *(["--allow-run-as-root"] if os.geteuid() == 0 else [])]
OPEN = ["--no-presolve", "--lp", "off"]


class Processes(MiniZincCase):
    def setUp(self):
        super().setUp()
        self.mark = f"FACET_TEST={uuid.uuid4()}"
        environment = mock.patch.dict(os.environ, [self.mark.split("=")])
        environment.start()
        self.addCleanup(environment.stop)

    def tearDown(self):
        self.assertEqual(self.running(), {})

    def running(self):
        """The ranks of the processes that this test has started, by id. Others have none."""
        found = {}
        for path in Path("/proc").glob("[0-9]*/environ"):
            try:
                settings = path.read_text(errors="replace").split("\0")
            except OSError:
                continue
            if self.mark in settings:
                ranks = [each for each in settings if each.startswith("OMPI_COMM_WORLD_RANK=")]
                found[int(path.parent.name)] = int(ranks[0].split("=")[1]) if ranks else None
        return found

    def file_with(self, text, name="m.fzn"):
        (self.folder / name).write_text(text)
        return str(self.folder / name)

    def started(self):
        """An optimisation that cannot end, once it has its best solution."""
        process = subprocess.Popen(
            [EXECUTABLE, "--processes", "3", "-v", *OPEN, self.file_with(pigeons("minimize top"))],
            text=True, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(process.kill)
        while "objective 30" not in (line := process.stderr.readline()):
            self.assertTrue(line)
        time.sleep(0.2)
        return process

    def assert_lists_once(self, output, count):
        *solutions, status = output.split("----------\n")
        self.assertEqual((len(solutions), len(set(solutions)), status),
                         (count, count, "==========\n"))

    def test_minizinc_lists_each_solution_once(self):
        model = """include "globals.mzn"; array[1..10] of var 1..10: q;
            constraint all_different(q) /\\ all_different(i in 1..10)(q[i] + i)
                    /\\ all_different(i in 1..10)(q[i] - i);"""
        self.assert_lists_once(self.minizinc(model, "--processes", "3", "-a"), 724)

    def test_threads_and_standard_input(self):
        done = facet("--processes", "2", "-p", "2", "-a", "-v", "-", text=queens(9))
        self.assert_lists_once(done.stdout, 352)
        self.assertIn("4 workers split the tree", done.stderr)

    def test_over_tcp_with_a_hosts_file(self):
        os.environ.update(OMPI_MCA_btl="self,tcp", OMPI_MCA_btl_tcp_if_include="lo")
        hosts = self.file_with("# here\nlocalhost slots=3\n", "hosts")
        done = facet("--processes", "3", "--hosts", hosts, "-a", "-", text=queens(10))
        self.assert_lists_once(done.stdout, 724)

    def test_the_first_process_stays_here_and_the_others_go_to_the_hosts(self):
        """A script stands in for ssh, and starts the other host's part on this machine."""
        called = self.folder / "called"
        agent = self.file_with(f'#!/bin/sh\necho "$1" >{called}; shift\n'
                               f'TMPDIR={self.folder} exec sh -c "$*"\n', "agent")
        os.chmod(agent, 0o700)
        os.environ.update(OMPI_MCA_plm_rsh_agent=agent, OMPI_MCA_opal_if_do_not_resolve="1",
                          OMPI_MCA_btl="self,tcp", OMPI_MCA_btl_tcp_if_include="lo",
                          OMPI_MCA_oob_tcp_if_include="lo")
        hosts = self.file_with("elsewhere slots=2\n", "hosts")
        done = facet("--processes", "3", "--hosts", hosts, "-a", "-", text=queens(8))
        self.assertEqual(done.stderr, "")
        self.assert_lists_once(done.stdout, 92)
        self.assertEqual(called.read_text(), "elsewhere\n")

    def test_under_mpirun(self):
        command = [EXECUTABLE, "-a", self.file_with(queens(8))]
        self.assert_lists_once(run([*MPIRUN, "-np", "3", *command]).stdout, 92)
        for alone in [*command, "--processes", "1"], ["sh", "-c", '"$@"; true', "sh", *command]:
            self.assertEqual(run([*MPIRUN, "-np", "2", *alone]).stdout.count("=========="), 2)
        other = [EXECUTABLE, "-a", self.file_with(queens(6), "other.fzn")]
        done = run([*MPIRUN, "-np", "1", *command, ":", "-np", "1", *other])
        self.assertEqual(done.stdout.count("----------"), 92 + 4)
        done = run([*MPIRUN, "-np", "2", *command, "--processes", "3"])
        self.assertIn("3 processes were asked for, but MPI has 2", done.stderr)

    def test_the_fuzzer_agrees_with_brute_force(self):
        fuzzer = Path(EXECUTABLE).parent / "tests" / "random_models" / "fuzz-processes"
        done = run([*MPIRUN, "-np", "3", fuzzer, os.environ.get("FACET_EXTRA_SEED", "0"), "30"])
        self.assertIn("30 models", done.stdout)
        self.assertEqual(done.returncode, 0, done.stdout)

    def test_the_time_limit_ends_all(self):
        for limit in "1", "500":
            done = facet("--processes", "3", "-t", limit, *OPEN, "-", text=pigeons("satisfy"))
            self.assertEqual((done.returncode, done.stdout, done.stderr),
                             (0, "=====UNKNOWN=====\n", ""))

    def test_a_signal_ends_all_and_keeps_the_best_solution(self):
        for number in signal.SIGINT, signal.SIGTERM:
            process = self.started()
            process.send_signal(number)
            self.assertEqual(process.communicate(timeout=60)[0], "top = 30;\n----------\n")
            self.assertEqual(process.returncode, 0)

    def test_a_killed_process_ends_the_run_with_the_best_solution(self):
        for victim in 2, 0:
            process = self.started()
            [target] = [pid for pid, rank in self.running().items() if rank == victim]
            os.kill(target, signal.SIGKILL)
            output, errors = process.communicate(timeout=60)
            self.assertEqual((process.returncode, output), (1, "top = 30;\n----------\n"))
            self.assertIn("fzn-facet: a process has died", errors)

    def test_a_process_that_runs_out_of_memory_ends_the_run_with_the_best_solution(self):
        process = self.started()
        [target] = [pid for pid, rank in self.running().items() if rank == 1]
        resource.prlimit(target, resource.RLIMIT_DATA, (1, 1))
        output, errors = process.communicate(timeout=60)
        self.assertEqual((process.returncode, output), (1, "top = 30;\n----------\n"))
        self.assertRegex(errors, "process 2 has failed: out of memory|a process has died")

    def test_killing_the_supervisor_leaves_nothing(self):
        process = self.started()
        process.kill()
        process.communicate(timeout=60)
        deadline = time.monotonic() + 60
        while self.running() and time.monotonic() < deadline:
            time.sleep(0.05)

    def test_a_refused_model_has_its_own_error_alone(self):
        done = facet("--processes", "2", "-", text="constraint nothing(1); solve satisfy;")
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        self.assertRegex(done.stderr, r"^\S+:1:12: nothing: unknown constraint.*\n$")

    def test_a_bad_hosts_file(self):
        for hosts, complaint in [
                (str(self.folder / "absent"), "cannot read the hosts file"),
                (self.file_with("# none\n", "empty"), "names no host"),
                (self.file_with("localhost slots=many\n", "wrong"), "could not be started")]:
            done = facet("--processes", "2", "--hosts", hosts, "-", text=queens(4))
            self.assertEqual((done.returncode, done.stdout), (1, ""))
            self.assertIn(complaint, done.stderr)
            self.assertIn(hosts, done.stderr)
        self.assertEqual(facet("--hosts", hosts, "-", text=queens(4)).returncode, 2)

    def test_it_says_what_to_install(self):
        alone = shutil.copy(EXECUTABLE, self.folder)
        os.environ["PATH"] = str(self.folder)
        for program, package in (EXECUTABLE, "openmpi-bin"), (alone, "libopenmpi-dev"):
            done = run([program, "--processes", "2", "-"], queens(4))
            self.assertEqual((done.returncode, done.stdout), (1, ""))
            self.assertIn(f"install {package}", done.stderr)

    def test_the_plain_program_does_not_load_mpi(self):
        self.assertNotIn("libmpi", run(["ldd", EXECUTABLE]).stdout)
        self.assertIn("libmpi", run(["ldd", EXECUTABLE + "-mpi"]).stdout)
