"""Compares Facet's MiniZinc library with the standard one, on a small model for each seed.

Usage: fuzz_library.py COUNT FIRST_SEED
"""
import subprocess
import sys
from collections import Counter
from dataclasses import dataclass

import generators  # noqa: F401
from draw import Draw
from generator import GENERATORS
from minizinc import MiniZinc, SolverFault, solve, version

CONTEXTS = {"plain": "constraint {};",
            "reified": "var bool: holds; constraint holds <-> ({});",
            "negated": "constraint not ({});",
            "disjunctive": "var bool: excused; constraint ({}) \\/ excused;"}

AGREED = "agreed with -G std"
STANDARD_WRONG = "agreed with the meaning where -G std does not"
STANDARD_REFUSED = "agreed with the meaning where -G std refuses"
REFUSED = "skipped, as both libraries refuse them"
TOO_NEW = "skipped, as this MiniZinc lacks the constraint"


class Disagreement(Exception):
    pass


@dataclass(frozen=True)
class Result:
    verdict: str
    is_satisfiable: bool = False
    is_native: bool = False


class Case:
    """Consecutive seeds go through the generators. The context changes with each seed and with
    each round, so that four rounds put every generator in every context."""

    def __init__(self, seed):
        self.seed = seed
        lap, place = divmod(seed, len(GENERATORS))
        self.generator = GENERATORS[place]
        turn = (lap + place) % len(CONTEXTS)
        self.context = list(CONTEXTS)[turn]
        self.draw = Draw(seed)
        self.call = self.generator.draw(self.draw)

    def model(self, constraint, include=None):
        lines = [f'include "{include}.mzn";'] if include else []
        lines += [*self.draw.declarations, CONTEXTS[self.context].format(constraint)]
        return "\n".join(lines) + "\n"

    def describe(self, complaint):
        return (f"seed {self.seed} ({self.generator.name}, {self.context}): {complaint}\n"
                f"{self.model(self.call.text, self.call.include)}")


def difference(found, expected):
    parts = [f"{len(found)} solutions where {len(expected)} are expected"]
    for label, solutions in ("lost", expected - found), ("wrong", found - expected):
        parts += [f"{label}: {' '.join(min(solutions).split())}"] if solutions else []
    return "\n".join(parts)


class Fuzzer:
    """The documented meaning is the judge wherever the libraries differ. Outside a plain call they
    may also share a decomposition, and so its faults, which a thorough run looks for too."""

    def __init__(self, minizinc, is_thorough):
        self.minizinc = minizinc
        self.is_thorough = is_thorough
        self.version = version()
        self.verdicts = Counter()

    def check(self, case):
        """Raises a Disagreement that holds the seed and the model."""
        try:
            result = self.compare(case)
        except (Disagreement, SolverFault, subprocess.TimeoutExpired) as fault:
            raise Disagreement(case.describe(fault)) from None
        self.verdicts[result.verdict] += 1
        return result

    def standard(self, model):
        return self.minizinc.enumerate(model, "-G", "std", "--learning", "off")

    def compare(self, case):
        if self.version < case.generator.since:
            return Result(TOO_NEW)
        model = case.model(case.call.text, case.call.include)
        found = self.minizinc.enumerate(model, "--learning", "on")
        reference = self.standard(model)
        standard = reference.solutions
        if found.solutions is None:
            if standard is None and not case.call.must_compile:
                return Result(REFUSED)
            raise Disagreement(f"MiniZinc refuses the model\n{found.errors}")
        if found.warnings() and not reference.warnings():
            raise Disagreement(f"MiniZinc warns\n{found.errors}")
        if solve(found.flatzinc, "--learning", "on") != solve(found.flatzinc, "--learning", "off"):
            raise Disagreement("the solutions with learning are not those without")
        if found.solutions != standard or self.is_thorough and case.context != "plain":
            meant = self.standard(case.model(case.call.meaning))
            if meant.solutions is None:
                raise Disagreement(f"MiniZinc refuses the meaning\n{meant.errors}")
            if found.solutions != meant.solutions:
                shared = "\n-G std does the same" if found.solutions == standard else ""
                raise Disagreement(difference(found.solutions, meant.solutions) + shared)
        verdict = (AGREED if found.solutions == standard
                   else STANDARD_REFUSED if standard is None else STANDARD_WRONG)
        native = case.generator.native
        return Result(verdict, bool(found.solutions),
                      native is None or f"constraint {native}(" in found.flatzinc)

    def compared(self):
        return self.verdicts.total() - self.verdicts[REFUSED] - self.verdicts[TOO_NEW]

    def summary(self):
        return "\n".join([f"{self.compared()} of {self.verdicts.total()} models compared",
                          *(f"  {n} {verdict}" for verdict, n in self.verdicts.most_common())])


def main(count, first):
    failures = 0
    with MiniZinc() as minizinc:
        fuzzer = Fuzzer(minizinc, is_thorough=True)
        for seed in range(first, first + count):
            try:
                fuzzer.check(Case(seed))
            except Disagreement as disagreement:
                failures += 1
                print(disagreement, flush=True)
    print(f"{fuzzer.summary()}\n{failures} more failed" if failures else fuzzer.summary())
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
