"""Reads an index: a tab-separated list of instances whose columns tell its kind."""

import csv
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from .errors import SetupError

LIBRARIES = ("std", "own")
SPEED_COLUMNS = {"model", "data", "library", "gecode_failures"}
CORPUS_COLUMNS = {"model", "data", "goal", "status", "best"}


class Goal(Enum):
    SATISFY = "sat"
    MINIMIZE = "min"
    MAXIMIZE = "max"
    UNSTATED = "-"  # The flattened model will tell.

    def prefers(self, objective: float | None, other: float | None) -> bool:
        """Whether both objectives are known and the first is strictly better."""
        if objective is None or other is None or self is Goal.SATISFY:
            return False
        return objective < other if self is Goal.MINIMIZE else objective > other


class Known(Enum):
    """What has been published about an instance."""

    OPTIMAL = "optimal"
    OPEN = "open"
    SATISFIABLE = "sat"
    UNSATISFIABLE = "unsat"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class Instance:
    name: str
    model: Path
    data: Path | None = None

    @property
    def files(self) -> list[Path]:
        return [self.model, self.data] if self.data else [self.model]


@dataclass(frozen=True)
class SpeedRow:
    instance: Instance
    library: str
    failures: int


@dataclass(frozen=True)
class CorpusRow:
    instance: Instance
    goal: Goal
    known: Known
    best: float | None


@dataclass(frozen=True)
class Index:
    """The rows of one index file; the list of the other kind is empty."""

    speed: list[SpeedRow]
    corpus: list[CorpusRow]

    def as_corpus(self) -> list[CorpusRow]:
        """Each instance once. A speed index knows nothing of goals and answers."""
        instances = dict.fromkeys(row.instance for row in self.speed)
        return self.corpus + [CorpusRow(each, Goal.UNSTATED, Known.UNKNOWN, None)
                              for each in instances]


def parse_number(text: str) -> float:
    """Keeps integers exact, which a float would not beyond 2^53."""
    try:
        return int(text)
    except ValueError:
        return float(text)


def read_index(path: Path) -> Index:
    reader = csv.DictReader(path.read_text().splitlines(), delimiter="\t")
    columns = set(reader.fieldnames or ())
    is_speed = SPEED_COLUMNS <= columns
    if not is_speed and not CORPUS_COLUMNS <= columns:
        raise SetupError(f"{path}: expected the columns {', '.join(sorted(SPEED_COLUMNS))} "
                         f"or {', '.join(sorted(CORPUS_COLUMNS))}")
    index = Index([], [])
    for fields in reader:
        try:
            if None in fields or None in fields.values():
                raise ValueError(f"expected {len(columns)} fields")
            instance = _instance(path.resolve().parent, fields)
            if is_speed:
                index.speed.append(_speed_row(instance, fields))
            else:
                index.corpus.append(_corpus_row(instance, fields))
        except ValueError as error:
            raise SetupError(f"{path}:{reader.line_num}: {error}") from error
    return index


def _instance(folder: Path, fields: dict[str, str]) -> Instance:
    model, data = fields["model"], fields["data"]
    if data == "-":
        return Instance(model, folder / model)
    return Instance(data, folder / model, folder / data)


def _speed_row(instance: Instance, fields: dict[str, str]) -> SpeedRow:
    if fields["library"] not in LIBRARIES:
        raise ValueError(f"unknown library '{fields['library']}'")
    return SpeedRow(instance, fields["library"], int(fields["gecode_failures"]))


def _corpus_row(instance: Instance, fields: dict[str, str]) -> CorpusRow:
    known = Known(fields["status"])
    best = None if fields["best"] == "-" else parse_number(fields["best"])
    if best is None and known in (Known.OPTIMAL, Known.OPEN):
        raise ValueError(f"status '{known.value}' needs a best objective")
    return CorpusRow(instance, Goal(fields["goal"]), known, best)
