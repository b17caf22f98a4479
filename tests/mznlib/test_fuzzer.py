"""A short run of the library fuzzer, which reaches every file of mznlib/."""
import os
import unittest
from itertools import islice

from fuzz_library import Case, Fuzzer
from generator import GENERATORS
from minizinc import LIBRARY, MiniZinc, includes

LENGTH = int(os.environ.get("FACET_TEST_SEEDS", "1"))
EXTRA_SEEDS = 12
MOST_LAPS = 40


def cases_of(generator, is_plain):
    seeds = range(GENERATORS.index(generator), MOST_LAPS * LENGTH * len(GENERATORS),
                  len(GENERATORS))
    return (case for case in map(Case, seeds) if (case.context == "plain") == is_plain)


class FuzzerTest(unittest.TestCase):
    def setUp(self):
        minizinc = MiniZinc().__enter__()
        self.addCleanup(minizinc.__exit__)
        self.fuzzer = Fuzzer(minizinc, is_thorough=False)
        self.generators = [each for each in GENERATORS if each.since <= self.fuzzer.version]

    def test_every_file_has_a_generator(self):
        """A helper file counts as reached with the files that include it. Other tests have the
        reified forms, the files of other solvers and the experimental ones."""
        pending = [name for generator in GENERATORS for name in generator.files]
        reached = set()
        while pending:
            name = pending.pop()
            reached.add(name)
            pending += [helper for helper in includes((LIBRARY / name).read_text())
                        if helper.startswith("facet_") and helper not in reached]
        others = {path.name for path in LIBRARY.glob("*.mzn")} - reached
        self.assertEqual({name for name in others if not name.endswith("_reif.mzn")},
                         {"gecode.mzn", "chuffed.mzn", "facet_loads.mzn", "facet_pairs.mzn",
                          "fzn_var_perm_sym.mzn"})

    def test_plain_calls(self):
        """Each generator runs until a call has reached its native constraint and has a solution."""
        for generator in self.generators:
            with self.subTest(generator.name):
                results = map(self.fuzzer.check, cases_of(generator, is_plain=True))
                telling = (each for each in results if each.is_native and each.is_satisfiable)
                self.assertEqual(len(list(islice(telling, LENGTH))), LENGTH)

    def test_calls_in_other_contexts(self):
        for generator in self.generators:
            for case in islice(cases_of(generator, is_plain=False), LENGTH):
                with self.subTest(seed=case.seed):
                    self.fuzzer.check(case)
        self.assertGreater(self.fuzzer.compared(), 0.85 * self.fuzzer.verdicts.total(),
                           self.fuzzer.summary())

    @unittest.skipUnless(os.environ.get("FACET_EXTRA_SEED"), "FACET_EXTRA_SEED is not set")
    def test_extra_seeds(self):
        first = int(os.environ["FACET_EXTRA_SEED"])
        for seed in range(first, first + EXTRA_SEEDS):
            with self.subTest(seed=seed):
                self.fuzzer.check(Case(seed))
        self.assertGreater(self.fuzzer.compared(), 0, self.fuzzer.summary())
