"""The MiniZinc Challenge's head-to-head scoring."""

from collections.abc import Sequence

from .index import Goal
from .judge import Answer

TIME_FLOOR_SECONDS = 0.1


def points(goal: Goal, answer: Answer, rival: Answer) -> float:
    """What `answer` earns against `rival`, from 0 to 1."""
    rank, rival_rank = _rank(goal, answer), _rank(goal, rival)
    if rank == 0 or rank < rival_rank:
        return 0.0
    if rank > rival_rank or goal.prefers(answer.objective, rival.objective):
        return 1.0
    if goal.prefers(rival.objective, answer.objective):
        return 0.0
    seconds = max(answer.seconds, TIME_FLOOR_SECONDS)
    rival_seconds = max(rival.seconds, TIME_FLOOR_SECONDS)
    return rival_seconds / (seconds + rival_seconds)


def share(scores: Sequence[tuple[float, float]]) -> float | None:
    """The first solver's part of all points given, or None if none were."""
    total = sum(ours + theirs for ours, theirs in scores)
    return sum(ours for ours, _ in scores) / total if total else None


def _rank(goal: Goal, answer: Answer) -> int:
    """A proof beats a solution, which beats no answer."""
    return 2 if answer.closes(goal) else 1 if answer.has_solution else 0
