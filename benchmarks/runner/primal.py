"""How far a run is from the best known objective as time passes (Berthold's primal integral)."""

from collections.abc import Sequence
from statistics import fmean

from .index import Goal
from .outcome import Outcome
from .trial import History

Curve = list[tuple[float, float]]  # The gap from each time on.


def gap(objective: float | None, best: float | None) -> float:
    if objective is None or best is None or objective == best:
        return 0
    return min(1, abs(objective - best) / max(abs(objective), abs(best)))


def curves(outcome: Outcome) -> list[Curve] | None:
    """One for each solver, unless the history of some run is missing."""
    histories: list[History] = []
    for trial in outcome.trials:
        if trial is None or trial.history is None:
            return None
        histories.append([] if trial.wrong or trial.crash else trial.history)
    known = [outcome.row.best, *(history[-1][1] for history in histories if history)]
    pick = max if outcome.row.goal is Goal.MAXIMIZE else min
    best = pick((value for value in known if value is not None), default=None)
    return [[(0, 1), *((time, gap(objective, best)) for time, objective in history)]
            for history in histories]


def gap_at(curve: Curve, time: float) -> float:
    return [size for start, size in curve if start <= time][-1]


def integral(curve: Curve, limit: float) -> float:
    """The mean gap until the limit."""
    times = [min(time, limit) for time, _ in curve] + [limit]
    return sum(size * (end - start)
               for (_, size), start, end in zip(curve, times, times[1:])) / limit


def curves_of(outcomes: Sequence[Outcome], place: int) -> list[Curve]:
    return [each[place] for outcome in outcomes if (each := curves(outcome))]


def mean_integral(outcomes: Sequence[Outcome], place: int, limit: float) -> float | None:
    own = curves_of(outcomes, place)
    return fmean(integral(curve, limit) for curve in own) if own else None
