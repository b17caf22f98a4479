"""Finds a solver from its MiniZinc configuration and runs it on a FlatZinc file."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .digest import digest
from .errors import SetupError
from .minizinc import MiniZinc
from .output import Output, Status, parse_output
from .process import Run, measure, summarise


@dataclass(frozen=True)
class Attempt:
    run: Run
    output: Output

    @property
    def crash(self) -> str | None:
        if self.run.crash is None and self.output.status is Status.ERROR:
            return f"reported an error {summarise(self.run.errors)}".strip()
        return self.run.crash


@dataclass(frozen=True)
class Solver:
    name: str
    configuration: Path
    command: tuple[str, ...]
    library: Path | None
    standard_flags: frozenset[str]

    @property
    def fingerprint(self) -> str:
        """Changes with the flags, and with the executable even while a benchmark runs."""
        executable, *flags = self.command
        return digest([Path(executable).read_bytes(), *map(str.encode, flags)]).hex()

    def solve(self, flat: Path, timeout: float, flags: Sequence[str] = ()) -> Attempt:
        statistics = ["-s"] if "-s" in self.standard_flags else []
        run = measure([*self.command, *statistics, *flags, str(flat)], timeout)
        return Attempt(run, parse_output(run.output))


def find_solver(minizinc: MiniZinc, reference: str, extra_flags: Sequence[str] = ()) -> Solver:
    """`reference` is the path of a .msc file, or an id that MiniZinc knows."""
    if reference.endswith(".msc") and not Path(reference).is_file():
        raise SetupError(f"{reference}: no such file")
    settings = minizinc.describe(reference)
    name, resolved = f"{settings['name']} {settings['version']}", settings["extraInfo"]
    if "executable" not in resolved:
        raise SetupError(f"{name} has no FlatZinc executable; has it been built?")
    return Solver(name, Path(resolved["configFile"]), (resolved["executable"], *extra_flags),
                  _library(minizinc, resolved.get("mznlib", "")),
                  frozenset(settings.get("stdFlags", ())))


def _library(minizinc: MiniZinc, setting: str) -> Path | None:
    if setting.startswith("-G"):
        return minizinc.library_root / setting.removeprefix("-G")
    return Path(setting) if setting else None
