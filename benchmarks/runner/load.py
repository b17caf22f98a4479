"""The load benchmark: time and memory to read, post and propagate a very large model."""

import hashlib
from pathlib import Path

from . import generate
from .errors import ExitCode, Fault
from .race import Race
from .table import Table


def run_load(size: int, race: Race, cache: Path) -> ExitCode:
    flat = _generated_file(size, cache)
    print(f"{size} variables and constraints, {flat.stat().st_size / 2**20:.1f} MiB: {flat}")
    try:
        ours, theirs = race.run(flat, flat)
        if not ours.output.solutions or not theirs.output.solutions:
            raise Fault(f"the model has a solution, but the answers are "
                        f"'{ours.output.status.value}' and the peer's "
                        f"'{theirs.output.status.value}'")
    except Fault as fault:
        print(f"FAULT: {fault}")
        return ExitCode.FAULT
    figures = {
        "time s": (ours.run.seconds, theirs.run.seconds),
        "peak MiB": (ours.run.peak_mebibytes, theirs.run.peak_mebibytes),
    }
    table = Table("", figures, ("solver", "peer", "ratio"))
    for name, (our_figure, their_figure) in figures.items():
        table.row(name, (our_figure, their_figure, our_figure / their_figure))
    return ExitCode.SUCCESS


def _generated_file(size: int, cache: Path) -> Path:
    version = hashlib.sha256(Path(generate.__file__).read_bytes()).hexdigest()[:8]
    flat = cache / f"load-{size}-{version}.fzn"
    if not flat.exists():
        cache.mkdir(parents=True, exist_ok=True)
        draft = flat.with_suffix(".draft")
        with draft.open("w") as file:
            file.writelines(generate.generate(size))
        draft.replace(flat)
    return flat
