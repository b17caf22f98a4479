import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from solver_process import CONFIG, EXECUTABLE, MINIZINC, ROOT

EXAMPLE = [ROOT / "examples" / "festival.mzn", ROOT / "examples" / "festival.dzn"]


class Installed(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name).resolve()
        self.link = self.home / ".minizinc" / "solvers" / "facet.msc"
        self.link.parent.mkdir(parents=True)
        self.run_as_user("cmake", "--install", Path(EXECUTABLE).parent, "--prefix", "first")
        self.prefix = (self.home / "first").rename(self.home / "moved with space")
        self.link.symlink_to(self.prefix / "share" / "minizinc" / "solvers" / "facet.msc")

    def run_as_user(self, *command, status=0):
        done = subprocess.run(command, env={**os.environ, "HOME": str(self.home)}, cwd=self.home,
                              capture_output=True, text=True, timeout=120)
        self.assertEqual(done.returncode, status, done.stderr)
        return done.stdout + done.stderr

    def test_moved_prefix_solves_with_its_own_files(self):
        output = self.run_as_user(MINIZINC, "--solver", "facet", "-v", *EXAMPLE)
        self.assertIn("----------\n==========\n", output)
        self.assertIn(f"{self.prefix}/bin/fzn-facet", output)
        self.assertIn(f"{self.prefix}/share/minizinc/facet/fzn_disjunctive", output)
        self.assertIn(f"Facet {CONFIG['version']} ({CONFIG['id']},",
                      self.run_as_user(MINIZINC, "--solvers"))

    def test_the_man_page_has_an_entry_for_every_flag(self):
        page = (self.prefix / "share" / "man" / "man1" / "fzn-facet.1").read_text()
        entries = " ".join(re.findall(r"^\.TP\n(.*)", page.replace("\\-", "-"), re.MULTILINE))
        flags = re.findall(r"^  (?:-\w,)?(--\S+)", self.run_as_user(EXECUTABLE, "--help"),
                           re.MULTILINE)
        self.assertIn("--learning", flags)
        self.assertEqual([flag for flag in flags if flag not in entries], [])

    def test_uninstall_removes_facet_and_nothing_else(self):
        neighbours = [self.prefix / "bin" / "other", self.link.with_name("other.msc"),
                      self.prefix / "share" / "minizinc" / "solvers" / "other.msc"]
        for path in neighbours:
            path.write_text("")
        self.run_as_user(ROOT / "scripts" / "uninstall")
        self.assertCountEqual([path for path in self.home.rglob("*") if not path.is_dir()],
                              neighbours)
        self.assertIn("Nothing to remove",
                      self.run_as_user(ROOT / "scripts" / "uninstall", status=1))

    def test_scripts_leave_a_configuration_of_the_user_alone(self):
        self.link.unlink()
        self.link.write_text("{}")
        for script in ("install", "uninstall"):
            self.assertIn(str(self.link), self.run_as_user(ROOT / "scripts" / script, status=1))
        self.assertEqual(self.link.read_text(), "{}")


class Packages(unittest.TestCase):
    def missing(self, compiler):
        script = f"source '{ROOT}/scripts/lib/packages.sh'; missing_packages build"
        return subprocess.run(["bash", "-c", script], env={**os.environ, "CXX": compiler},
                              capture_output=True, text=True, timeout=120).stdout.split()

    def test_a_compiler_may_be_several_words(self):
        self.assertEqual(self.missing("env c++"), [])
        self.assertIn("g++", self.missing("env no-such-compiler"))
