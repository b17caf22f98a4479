"""Sums up the outcomes of a corpus benchmark for each solver and each pair of solvers."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import geometric_mean

from .outcome import Outcome
from .score import share
from .solver import Solver
from .trial import Trial


@dataclass(frozen=True)
class Standings:
    """A solver is known by its place in `solvers`."""

    solvers: Sequence[Solver]
    outcomes: Sequence[Outcome]

    @property
    def places(self) -> range:
        return range(len(self.solvers))

    def label(self, place: int) -> str:
        labels = [" ".join([solver.name, *solver.command[1:]]) for solver in self.solvers]
        return labels[place] + (f" ({place + 1})" if labels.count(labels[place]) > 1 else "")

    def trials(self, place: int) -> list[Trial]:
        return [trial for outcome in self.outcomes if (trial := outcome.trials[place])]

    def closing_times(self, place: int) -> list[float]:
        return sorted(trial.answer.seconds for outcome in self.outcomes
                      if (trial := outcome.trials[place])
                      and trial.valid_answer.closes(outcome.row.goal))

    def counts(self, place: int) -> dict[str, int]:
        trials = self.trials(place)
        return {
            "run": len(trials),
            "closed": len(self.closing_times(place)),
            "with a solution": sum(trial.valid_answer.has_solution for trial in trials),
            "checked": sum(trial.checked for trial in trials),
            "wrong": sum(trial.wrong is not None for trial in trials),
            "crashed": sum(trial.crash is not None for trial in trials),
            "overran": sum(trial.overran for trial in trials),
        }

    def failures_per_second(self, place: int) -> float | None:
        return _mean([trial.failures_per_second for trial in self.trials(place)])

    def peak_mebibytes(self, place: int) -> float | None:
        """Over the instances where all solvers have a figure, so that the means compare."""
        rows = ([trial.peak_mebibytes if trial else None for trial in outcome.trials]
                for outcome in self.outcomes)
        return _mean([row[place] for row in rows if all(row)])

    def scores(self, place: int, rival_place: int) -> list[tuple[float, float]]:
        return [score for outcome in self.outcomes if (score := outcome.score(place, rival_place))]

    def share(self, place: int, rival_place: int) -> float | None:
        return share(self.scores(place, rival_place))

    def points(self, place: int) -> float:
        """Over the instances that all solvers ran, so that the totals compare."""
        return sum(outcome.points(place) for outcome in self.outcomes if all(outcome.trials))


def _mean(figures: Sequence[float | None]) -> float | None:
    known = [figure for figure in figures if figure]
    return geometric_mean(known) if known else None
