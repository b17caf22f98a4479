"""Flattens instances through a cache keyed by everything that the result depends on."""

import re
import tempfile
from collections.abc import Iterable
from pathlib import Path

from .digest import digest
from .errors import SetupError
from .index import Goal, Instance
from .minizinc import MiniZinc
from .solver import Solver

INCLUDE = re.compile(rb'\binclude\s*"([^"]+)"')
OBJECTIVE = re.compile(rb"\b(min|max)imize \S+;\s*\Z")
SET_OR_FLOAT_VARIABLE = re.compile(
    rb"^(array \[[^]]*\] of )?var (set|float|\{?-?\d+(\.\d|[eE]))", re.MULTILINE)


class Flattener:
    def __init__(self, minizinc: MiniZinc, cache: Path, decompose_sets: bool = False) -> None:
        self._minizinc = minizinc
        self._cache = cache
        self._decompose_sets = decompose_sets
        self._standard_digest = _library_digest(minizinc.library_root / "std")

    def flatten(self, instance: Instance, solver: Solver | None) -> Path:
        """The FlatZinc for a solver's own library or, given None, for the standard one."""
        try:
            flat = self._cache / f"{self._key(instance, solver)}.fzn"
            if not flat.exists():
                self._compile(instance, solver, flat)
        except (OSError, SetupError) as error:
            library = f"the library of {solver.name}" if solver else "the standard library"
            raise SetupError(f"cannot compile with {library}: {error}") from error
        return flat

    def _key(self, instance: Instance, solver: Solver | None) -> str:
        parts = [self._minizinc.version.encode(), self._standard_digest,
                 bytes([self._decompose_sets])]
        parts += [path.read_bytes() for path in _with_local_includes(instance.files)]
        if solver and solver.library:
            parts.append(_library_digest(solver.library))
        return digest(parts).hex()[:32]

    def _compile(self, instance: Instance, solver: Solver | None, flat: Path) -> None:
        self._cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=self._cache) as folder:
            draft = Path(folder, "draft.fzn")
            configuration = solver.configuration if solver else None
            self._minizinc.compile(instance.files, configuration, draft, self._decompose_sets)
            # The .fzn arrives last and whole, so an interrupted run leaves no half entry.
            draft.with_suffix(".ozn").replace(flat.with_suffix(".ozn"))
            draft.replace(flat)


def has_set_or_float_variables(flat: Path) -> bool:
    return SET_OR_FLOAT_VARIABLE.search(flat.read_bytes()) is not None


def read_goal(flat: Path) -> Goal:
    match = OBJECTIVE.search(flat.read_bytes().rpartition(b"\nsolve")[2])
    return Goal(match[1].decode()) if match else Goal.SATISFY


def _with_local_includes(files: Iterable[Path]) -> list[Path]:
    found = [path.resolve() for path in files]
    for path in found:  # Grows as includes are found.
        for name in INCLUDE.findall(path.read_bytes()):
            included = (path.parent / name.decode()).resolve()
            if included.is_file() and included not in found:
                found.append(included)
    return found


def _library_digest(folder: Path) -> bytes:
    return digest(part for path in sorted(folder.rglob("*.mzn"))
                  for part in (bytes(path.relative_to(folder)), path.read_bytes()))
