"""A file that Facet overrides brings in all that the standard file does."""
import re
import unittest
from functools import cache

from minizinc import LIBRARY, MiniZinc, includes, standard_library

STANDARD = standard_library()
OVERRIDDEN = sorted(path.name for path in LIBRARY.glob("*.mzn") if (STANDARD / path.name).exists())
DEFINITION = re.compile(r"^\s*(?:predicate|test|function[^:]*:)\s*(\w+)\s*\(([^;]*?)\)\s*[=;:]",
                        re.MULTILINE)


@cache
def text_of(name, folders):
    path = next(folder / name for folder in folders if (folder / name).exists())
    return re.sub(r"/\*.*?\*/|%[^\n]*", "", path.read_text(), flags=re.DOTALL)


def closure(name, folders):
    files, pending = set(), [name]
    while pending:
        name = pending.pop()
        if name not in files:
            files.add(name)
            pending += includes(text_of(name, folders))
    return files


def only_aborts(name, folders):
    return name.endswith("_reif.mzn") and re.search(r"=\s*abort\(", text_of(name, folders))


def signatures(name, folders):
    """The name and the parameter types of each definition, without annotations."""
    return {(called,
             re.sub(r"::\s*\w+|:\s*\w+|,\s*$|\s", "", re.sub(r"\$\$\w+", "int", parameters)))
            for file in closure(name, folders) if not only_aborts(file, folders)
            for called, parameters in DEFINITION.findall(text_of(file, folders))}


class IncludesTest(unittest.TestCase):
    def test_overrides_include_the_same_files(self):
        self.assertIn("fzn_circuit.mzn", OVERRIDDEN)
        for name in OVERRIDDEN:
            with self.subTest(name):
                self.assertEqual(closure(name, (STANDARD,)) - closure(name, (LIBRARY, STANDARD)),
                                 set())

    def test_overrides_define_the_same_predicates(self):
        for name in OVERRIDDEN:
            with self.subTest(name):
                standard = signatures(name, (STANDARD,))
                self.assertTrue(standard or name == "redefinitions.mzn"
                                or only_aborts(name, (STANDARD,)))
                self.assertEqual(standard - signatures(name, (LIBRARY, STANDARD)), set())

    def test_each_override_compiles_alone(self):
        """Some standard files need the file that includes them, and then so may Facet's."""
        # Every model includes these, so one run covers them.
        implicit = closure("stdlib.mzn", (LIBRARY, STANDARD))
        with MiniZinc() as minizinc:
            for name in ["globals.mzn", "facet.mzn", "gecode.mzn", "chuffed.mzn",
                         *sorted(set(OVERRIDDEN) - implicit)]:
                with self.subTest(name):
                    model = f'include "{name}";'
                    done = minizinc.run(model, "-c")
                    self.assertTrue(
                        done.returncode == 0 or name in OVERRIDDEN
                        and minizinc.run(model, "-c", "-G", "std").returncode != 0, done.stderr)
