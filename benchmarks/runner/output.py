"""Parses what a FlatZinc solver prints."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum

SOLUTION_END = "----------"
STATISTIC_PREFIX = "%%%mzn-stat:"


class Status(Enum):
    COMPLETE = "complete"
    SOLVED = "solved"
    UNSATISFIABLE = "unsat"
    UNBOUNDED = "unbounded"
    UNKNOWN = "unknown"
    ERROR = "error"


STATUS_LINES = {
    "==========": Status.COMPLETE,
    "=====UNSATISFIABLE=====": Status.UNSATISFIABLE,
    "=====UNBOUNDED=====": Status.UNBOUNDED,
    "=====UNSATorUNBOUNDED=====": Status.UNBOUNDED,
    "=====UNKNOWN=====": Status.UNKNOWN,
    "=====ERROR=====": Status.ERROR,
}


@dataclass
class Output:
    status: Status = Status.UNKNOWN
    solutions: list[str] = field(default_factory=list)
    statistics: dict[str, str] = field(default_factory=dict)

    @property
    def failures(self) -> int | None:
        count = self.statistics.get("failures", "")
        return int(count) if count.isdigit() else None


def parse_output(text: str) -> Output:
    """A solution that was cut short is dropped; a repeated statistic keeps its last value."""
    output = Output()
    assignments: list[str] = []
    for line in map(str.strip, text.splitlines()):
        if line == SOLUTION_END:
            output.solutions.append("\n".join(assignments))
            assignments = []
        elif line in STATUS_LINES:
            output.status = STATUS_LINES[line]
        elif line.startswith(STATISTIC_PREFIX):
            name, _, value = line.removeprefix(STATISTIC_PREFIX).partition("=")
            output.statistics[name.strip()] = value.strip()
        elif line and not line.startswith("%"):
            assignments.append(line)
    if output.solutions and output.status is Status.UNKNOWN:
        output.status = Status.SOLVED
    if output.status is Status.COMPLETE and not output.solutions:
        output.status = Status.UNSATISFIABLE
    return output


def solution_times(pieces: Iterable[tuple[float, bytes]]) -> list[float]:
    """When each solution was whole, from the timed pieces of an output."""
    times: list[float] = []
    rest, time = b"", 0.0
    for time, piece in pieces:
        *lines, rest = (rest + piece).split(b"\n")
        times += [time for line in lines if line.strip() == SOLUTION_END.encode()]
    return times + [time] * (rest.strip() == SOLUTION_END.encode())
