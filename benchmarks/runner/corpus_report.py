"""Prints the rows and totals of the corpus benchmark."""

from collections.abc import Iterator, Sequence

from .check import Verdict
from .errors import ExitCode, exit_code
from .index import CorpusRow
from .outcome import Outcome
from .primal import mean_integral
from .standings import Standings
from .table import Table
from .trial import Trial

ANSWER_WIDTH = 16


class CorpusReport:
    def __init__(self, rows: Sequence[CorpusRow], peer_count: int) -> None:
        self._roles = ["peer"] if peer_count == 1 else [f"peer {n + 1}" for n in range(peer_count)]
        headings = _headings("answer")
        for role in self._roles:
            headings += [*_headings(role), "points"]
        self._table = Table("instance", (row.instance.name for row in rows), [*headings, "done"])
        self._done, self._total = 0, len(rows)

    def add(self, outcome: Outcome) -> None:
        self._done += 1
        name = outcome.row.instance.name
        if outcome.skipped:
            self._table.remark(name, "skipped: set or float variables")
        if outcome.trials[0]:
            cells = _cells(outcome.trials[0])
            for place, trial in enumerate(outcome.trials[1:], 1):
                score = outcome.score(0, place)
                cells += [*_cells(trial), score[0] if score else None]
            self._table.row(name, [*cells, f"{self._done}/{self._total}"])
        for role, trial in zip(["", *self._roles], outcome.trials):
            for problem in _problems(trial) if trial else ():
                self._table.remark(name, f"{role} {problem}".lstrip())
        for reason in outcome.broken:
            self._table.remark(name, f"BROKEN SET-UP: {reason}")

    def finish(self, standings: Standings, time_limit: float) -> ExitCode:
        print(f"\nsolver: {_totals(standings, 0)}")
        for place, role in enumerate(self._roles, 1):
            print(f"{role + ':':<7} {_totals(standings, place)}")
            part = standings.share(0, place)
            figure = "none given" if part is None else f"{part:.1%}"
            print(f"share of points: {figure} on {len(standings.scores(0, place))} instances")
        integrals = [mean_integral(standings.outcomes, place, time_limit)
                     for place in standings.places]
        if None not in integrals:
            print("primal integral:", ", ".join(f"{each:.3f} for the {role}" for each, role
                                                in zip(integrals, ["solver", *self._roles])))
        skipped = sum(outcome.skipped for outcome in standings.outcomes)
        broken = sum(len(outcome.broken) for outcome in standings.outcomes)
        print(f"skipped: {skipped}, broken set-ups: {broken}")
        counts = standings.counts(0)
        return exit_code(counts["wrong"] + counts["crashed"], broken)


def _headings(first: str) -> list[str]:
    return [first.rjust(ANSWER_WIDTH), "time s", "failures/s", "MiB", "  checker"]


def _cells(trial: Trial | None) -> list[object]:
    if trial is None:
        return [None for _ in _headings("")]
    rate = trial.failures_per_second
    return [trial.answer, trial.answer.seconds, None if rate is None else round(rate),
            trial.peak_mebibytes, trial.check.verdict.value if trial.check else None]


def _problems(trial: Trial) -> Iterator[str]:
    if trial.wrong:
        yield f"WRONG: {trial.wrong}"
    if trial.crash:
        yield f"CRASH: {trial.crash}"
    if trial.overran:
        yield f"OVERRUN: ran for {trial.answer.seconds:.1f} s"
    if trial.check and trial.check.verdict is Verdict.UNDECIDED:
        yield f"not checked: {trial.check.reason}"


def _totals(standings: Standings, place: int) -> str:
    text = ", ".join(f"{count} {name}" for name, count in standings.counts(place).items())
    rate = standings.failures_per_second(place)
    return f"{text}; {rate:.0f} failures/s (geometric mean)" if rate else text
