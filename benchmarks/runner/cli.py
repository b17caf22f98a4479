"""Sets up and starts the benchmark that the command line asks for."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from .check import Checker
from .corpus import CorpusBenchmark
from .errors import ExitCode, SetupError
from .flatten import Flattener
from .index import Instance, read_index
from .load import run_load
from .minizinc import MiniZinc
from .options import CORPUS_TIME_LIMIT, RACE_TIME_LIMIT, parse_options
from .race import Race
from .solver import Solver, find_solver
from .speed import run_speed
from .trial import Referee


def main(arguments: Sequence[str]) -> int:
    try:
        return _run(parse_options(arguments))
    except (SetupError, OSError) as error:
        print(f"broken set-up: {error}", file=sys.stderr)
        return ExitCode.BROKEN_SETUP


def _run(options: Namespace) -> ExitCode:
    minizinc = MiniZinc(options.minizinc)
    facet = find_solver(minizinc, options.solver, options.flags)
    peer = find_solver(minizinc, options.peer, options.peer_flags) if options.peer else None
    print(f"solver: {facet.name}; peer: {peer.name if peer else 'none'}; {minizinc.version}")
    if options.target == "load":
        return run_load(options.size, _race(options, facet, peer), options.cache)

    def wanted(instance: Instance) -> bool:
        return any(text in instance.name for text in options.only or [""])

    index = read_index(Path(options.target))
    flattener = Flattener(minizinc, options.cache, options.decompose_sets)
    if speed_rows := [row for row in index.speed
                      if wanted(row.instance) and options.library in (None, row.library)]:
        return run_speed(speed_rows, _race(options, facet, peer), minizinc, flattener)
    if corpus_rows := [row for row in index.corpus if wanted(row.instance)]:
        checker = Checker(minizinc, find_solver(minizinc, options.checker))
        referee = Referee(minizinc, checker, options.time_limit or CORPUS_TIME_LIMIT, options.free)
        benchmark = CorpusBenchmark(facet, peer, flattener, referee,
                                    own_libraries=options.library != "std",
                                    skip_sets_and_floats=options.skip_sets_and_floats)
        return benchmark.run(corpus_rows, options.jobs)
    raise SetupError(f"no row of {options.target} is selected")


def _race(options: Namespace, facet: Solver, peer: Solver | None) -> Race:
    if peer is None:
        raise SetupError("this benchmark compares two solvers: give --peer")
    return Race(facet, peer, options.rounds, options.time_limit or RACE_TIME_LIMIT)
