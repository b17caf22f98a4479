"""Writes a corpus benchmark's table of runs and its score table."""

import csv
from collections.abc import Sequence
from pathlib import Path

from .standings import Standings

COLUMNS = ("instance", "solver", "goal", "status", "objective", "seconds", "failures",
           "peak_mebibytes", "check", "wrong", "crash", "points")


def write_csv(standings: Standings, path: Path) -> None:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(COLUMNS)
        for outcome in standings.outcomes:
            for place, trial in enumerate(outcome.trials):
                if trial is None:
                    continue
                answer = trial.answer
                writer.writerow([
                    outcome.row.instance.name, standings.label(place), outcome.row.goal.value,
                    answer.status.value, answer.objective, f"{answer.seconds:.3f}", trial.failures,
                    f"{trial.peak_mebibytes:.1f}", trial.check and trial.check.verdict.value,
                    trial.wrong, trial.crash, f"{outcome.points(place):.3f}"])


def score_table(standings: Standings) -> str:
    """In Markdown, the winner first."""
    ranking = sorted(standings.places, key=standings.points, reverse=True)
    counted = ("run", "closed", "with a solution", "wrong", "crashed", "overran")
    rows = [["solver", "points", *(f"share against {standings.label(rival)}" for rival in ranking),
             *counted, "peak MiB"]]
    for place in ranking:
        shares = (None if rival == place else standings.share(place, rival) for rival in ranking)
        rows.append([standings.label(place), f"{standings.points(place):.1f}",
                     *(_figure(part, ".1%") for part in shares),
                     *(str(standings.counts(place)[name]) for name in counted),
                     _figure(standings.peak_mebibytes(place), ".1f")])
    return _markdown(rows)


def _figure(value: float | None, form: str) -> str:
    return "-" if value is None else format(value, form)


def _markdown(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows)]
    lines = [rows[0], ["-" * width for width in widths], *rows[1:]]
    return "".join(f"| {' | '.join(map(str.ljust, line, widths))} |\n" for line in lines)
