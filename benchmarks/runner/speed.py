"""The speed benchmark: how long each solver takes over the same fixed search."""

from collections.abc import Sequence
from statistics import geometric_mean

from .errors import ExitCode, Fault, SetupError, exit_code
from .flatten import Flattener
from .index import LIBRARIES, SpeedRow
from .judge import Answer
from .minizinc import MiniZinc, Solution
from .output import Status
from .race import Race
from .solver import Attempt
from .table import Table

HEADINGS = ("library", "time s", "peer s", "ratio", " failures", "peer fail", "index fail",
            "MiB", "peer MiB")


def run_speed(rows: Sequence[SpeedRow], race: Race, minizinc: MiniZinc,
              flattener: Flattener) -> ExitCode:
    table = Table("instance", (row.instance.name for row in rows), HEADINGS)
    ratios: list[tuple[str, float]] = []
    faults = broken = 0
    for row in rows:
        try:
            ours, theirs = _race_row(row, race, minizinc, flattener)
        except Fault as fault:
            faults += 1
            table.remark(row.instance.name, f"{row.library:>7}  FAULT: {fault}")
        except SetupError as error:
            broken += 1
            table.remark(row.instance.name, f"{row.library:>7}  BROKEN SET-UP: {error}")
        else:
            ratio = ours.run.seconds / theirs.run.seconds
            ratios.append((row.library, ratio))
            table.row(row.instance.name, [
                row.library, ours.run.seconds, theirs.run.seconds, ratio,
                ours.output.failures, theirs.output.failures, row.failures,
                ours.run.peak_mebibytes, theirs.run.peak_mebibytes])
    print()
    for group, (count, mean) in mean_ratios(ratios).items():
        print(f"geometric mean of time ratios, {group} rows ({count}): {mean:.3f}")
    print(f"faults: {faults}, broken set-ups: {broken}")
    return exit_code(faults, broken)


def mean_ratios(ratios: Sequence[tuple[str, float]]) -> dict[str, tuple[int, float]]:
    """The count and geometric mean of the ratios of each library, and of all if both occur."""
    groups = {name: [ratio for library, ratio in ratios if library == name] for name in LIBRARIES}
    if all(groups.values()):
        groups["all"] = [ratio for _, ratio in ratios]
    return {name: (len(group), geometric_mean(group)) for name, group in groups.items() if group}


def _race_row(row: SpeedRow, race: Race, minizinc: MiniZinc,
              flattener: Flattener) -> tuple[Attempt, Attempt]:
    our_flat, their_flat = (
        flattener.flatten(row.instance, solver if row.library == "own" else None)
        for solver in (race.facet, race.peer))
    ours, theirs = race.run(our_flat, their_flat)
    their_solutions = minizinc.translate(their_flat, theirs.output.solutions)
    try:
        our_solutions = minizinc.translate(our_flat, ours.output.solutions)
    except SetupError as error:
        raise Fault(f"unreadable solution: {error}") from error
    our_answer, their_answer = _answer(ours, our_solutions), _answer(theirs, their_solutions)
    if our_answer != their_answer:
        raise Fault(f"answers differ: {our_answer}, but the peer has {their_answer}")
    if row.library == "std" and our_solutions != their_solutions:
        raise Fault(f"solutions differ on {our_flat}")
    return ours, theirs


def _answer(attempt: Attempt, solutions: Sequence[Solution]) -> Answer:
    status = attempt.output.status
    objective = solutions[-1].objective if solutions else None
    # A solver may or may not notice that the first solution of a satisfaction problem is its last.
    if status is Status.COMPLETE and objective is None:
        status = Status.SOLVED
    return Answer(status, objective)
