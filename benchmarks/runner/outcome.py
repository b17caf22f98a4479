"""What all the solvers made of one instance."""

from dataclasses import dataclass, field

from .index import CorpusRow
from .score import points
from .trial import Trial


@dataclass
class Outcome:
    row: CorpusRow
    trials: list[Trial | None]  # By solver; None where it could not be run.
    broken: list[str] = field(default_factory=list)
    skipped: bool = False

    def score(self, place: int, rival_place: int) -> tuple[float, float] | None:
        """The points of two solvers against each other; neither scores unless both ran."""
        trial, rival = self.trials[place], self.trials[rival_place]
        if trial is None or rival is None:
            return None
        ours, theirs = trial.valid_answer, rival.valid_answer
        return points(self.row.goal, ours, theirs), points(self.row.goal, theirs, ours)

    def points(self, place: int) -> float:
        """What a solver earns against all the others."""
        return sum(score[0] for rival in range(len(self.trials))
                   if rival != place and (score := self.score(place, rival)))
