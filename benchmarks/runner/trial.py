"""One solver's time-limited run on one corpus instance, judged and checked."""

from dataclasses import dataclass
from pathlib import Path

from .check import Check, Checker, Verdict
from .errors import SetupError
from .index import CorpusRow, Goal
from .judge import Answer, contradiction
from .minizinc import MiniZinc
from .output import Status, solution_times
from .solver import Attempt, Solver

OVERRUN_SECONDS = 1.0
KILL_AFTER_SECONDS = 5.0
HISTORY_STEPS = 50

# The time and the objective of each answer.
History = list[tuple[float, float | None]]


@dataclass
class Trial:
    answer: Answer
    failures: int | None
    peak_mebibytes: float
    overran: bool
    crash: str | None
    check: Check | None = None
    wrong: str | None = None
    history: History | None = None

    @property
    def valid_answer(self) -> Answer:
        """A wrong answer or a crash counts as no answer."""
        return Answer(Status.UNKNOWN) if self.wrong or self.crash else self.answer

    @property
    def checked(self) -> bool:
        return self.check is not None and self.check.verdict is Verdict.ACCEPTED

    @property
    def failures_per_second(self) -> float | None:
        return None if self.failures is None else self.failures / self.answer.seconds


@dataclass(frozen=True)
class Referee:
    minizinc: MiniZinc
    checker: Checker
    time_limit: float
    free_search: bool

    def run(self, solver: Solver, row: CorpusRow, flat: Path) -> Trial:
        attempt = solver.solve(flat, self.time_limit + KILL_AFTER_SECONDS,
                               self._flags(solver, row.goal))
        run, output = attempt.run, attempt.output
        trial = Trial(Answer(output.status, None, run.seconds), output.failures,
                      run.peak_mebibytes, run.seconds > self.time_limit + OVERRUN_SECONDS,
                      attempt.crash)
        trial.history = [(run.seconds, None)] if output.status is Status.UNSATISFIABLE else []
        if output.solutions:
            try:
                trial.history = self._history(attempt, flat)
                [solution] = self.minizinc.translate(flat, output.solutions[-1:])
            except SetupError as error:
                trial.wrong = f"unreadable solution: {error}"
                return trial
            trial.answer = Answer(output.status, solution.objective, run.seconds)
            trial.check = self.checker.check(row.instance, solution)
        if trial.check and trial.check.verdict is Verdict.REJECTED:
            trial.wrong = trial.check.reason
        else:
            trial.wrong = contradiction(row, trial.answer)
        return trial

    def _history(self, attempt: Attempt, flat: Path) -> History:
        """The first solution, and the last in each step of the time limit."""
        timed = list(zip(solution_times(attempt.run.pieces), attempt.output.solutions))
        steps = {int(HISTORY_STEPS * each[0] / self.time_limit): each for each in timed[1:]}
        kept = [*timed[:1], *steps.values()]
        solutions = self.minizinc.translate(flat, [printed for _, printed in kept])
        return [(time, solution.objective) for (time, _), solution in zip(kept, solutions)]

    def _flags(self, solver: Solver, goal: Goal) -> list[str]:
        flags = ["-t", str(round(self.time_limit * 1000))]
        if self.free_search:
            flags.append("-f")
        # With each improvement printed at once, a solver that has to be killed keeps its best.
        if goal is not Goal.SATISFY:
            flags.append("-i" if "-i" in solver.standard_flags else "-a")
        return flags
