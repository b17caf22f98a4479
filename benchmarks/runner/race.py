"""Times Facet and a peer to the end of their searches, taking turns."""

from dataclasses import dataclass
from pathlib import Path

from .errors import Fault, SetupError
from .output import Status
from .solver import Attempt, Solver


@dataclass(frozen=True)
class Race:
    facet: Solver
    peer: Solver
    rounds: int
    timeout: float

    def run(self, facet_flat: Path, peer_flat: Path) -> tuple[Attempt, Attempt]:
        """The fastest attempt of each. Turns spread the machine's changing load over both."""
        ours, theirs = [], []
        for _ in range(self.rounds):
            ours.append(self._finish(self.facet, facet_flat, Fault))
            theirs.append(self._finish(self.peer, peer_flat, SetupError))
        return _fastest(ours), _fastest(theirs)

    def _finish(self, solver: Solver, flat: Path, failure: type[Exception]) -> Attempt:
        attempt = solver.solve(flat, self.timeout)
        if attempt.crash:
            raise failure(f"{solver.name} crashed: {attempt.crash}")
        if attempt.run.timed_out:
            raise failure(f"{solver.name} did not finish in {self.timeout:g} s")
        if attempt.output.status is Status.UNKNOWN:
            raise failure(f"{solver.name} gave no answer")
        return attempt


def _fastest(attempts: list[Attempt]) -> Attempt:
    return min(attempts, key=lambda attempt: attempt.run.seconds)
