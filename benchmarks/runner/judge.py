"""Decides whether an answer contradicts what is known about its instance."""

from dataclasses import dataclass

from .index import CorpusRow, Goal, Known
from .output import Status


@dataclass(frozen=True)
class Answer:
    status: Status
    objective: float | None = None
    seconds: float = 0.0

    @property
    def has_solution(self) -> bool:
        return self.status in (Status.SOLVED, Status.COMPLETE)

    def closes(self, goal: Goal) -> bool:
        """Whether nothing is left to find or prove."""
        if self.status is Status.SOLVED:
            return goal is Goal.SATISFY
        return self.status in (Status.COMPLETE, Status.UNSATISFIABLE)

    def __str__(self) -> str:
        if self.objective is None:
            return self.status.value
        return f"{'optimal' if self.status is Status.COMPLETE else 'found'} {self.objective}"


def contradiction(row: CorpusRow, answer: Answer) -> str | None:
    """Why the published result shows the answer to be wrong, if it does."""
    if row.known is Known.UNKNOWN:
        return None
    if row.known is Known.UNSATISFIABLE:
        return "a solution of an unsatisfiable instance" if answer.has_solution else None
    if row.known is Known.OPTIMAL:
        if answer.status is Status.UNBOUNDED or row.goal.prefers(answer.objective, row.best):
            return f"{answer} is better than the proved optimum {row.best}"
    return refutation(row.goal, answer, row.best)


def refutation(goal: Goal, answer: Answer, objective: float | None) -> str | None:
    """Why the existence of a solution with this objective shows the answer to be wrong."""
    if answer.status is Status.UNSATISFIABLE:
        return "called unsatisfiable, but a solution exists"
    if answer.status is Status.COMPLETE and goal.prefers(objective, answer.objective):
        return f"{answer.objective} called optimal, but {objective} exists"
    return None
