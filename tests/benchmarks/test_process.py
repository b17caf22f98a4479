import sys
import unittest

from runner.process import measure


class ProcessTest(unittest.TestCase):
    def test_signal_is_a_crash(self):
        self.assertEqual(measure(["sh", "-c", "echo oh >&2; kill -KILL $$"], 60).crash,
                         "exit status 137 oh")

    def test_timeout_ends_the_children_too_and_is_no_crash(self):
        run = measure(["sh", "-c", "sleep 3600 & wait"], 0.1)
        self.assertTrue(run.timed_out)
        self.assertIsNone(run.crash)

    def test_peak_memory_is_that_of_the_command_alone(self):
        ballast = b"x" * (64 << 20)
        large = measure([sys.executable, "-c", f"b'x' * {len(ballast)}"], 60)
        self.assertGreater(large.peak_mebibytes, 64)
        self.assertLess(measure(["true"], 60).peak_mebibytes, 32)
