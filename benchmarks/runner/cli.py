"""Sets up and starts the benchmark that the command line asks for."""

from argparse import Namespace
from collections.abc import Sequence
from itertools import zip_longest
from pathlib import Path

from .check import Checker
from .corpus import CorpusBenchmark
from .corpus_report import CorpusReport
from .errors import ExitCode, SetupError, reporting_errors
from .flatten import Flattener
from .index import CorpusRow, Instance, read_index
from .journal import Journal
from .load import run_load
from .minizinc import MiniZinc
from .options import CORPUS_TIME_LIMIT, RACE_TIME_LIMIT, parse_options
from .plots import find_gnuplot, write_cactus, write_progress
from .race import Race
from .results import score_table, write_csv
from .sample import draw
from .solver import Solver, find_solver
from .speed import run_speed
from .standings import Standings
from .trial import Referee


def main(arguments: Sequence[str]) -> int:
    return reporting_errors(lambda: _run(parse_options(arguments)))


def _run(options: Namespace) -> ExitCode:
    minizinc = MiniZinc(options.minizinc)
    solvers = [find_solver(minizinc, options.solver, options.flags)]
    solvers += [find_solver(minizinc, peer, flags or ())
                for peer, flags in zip_longest(options.peer, options.peer_flags) if peer]
    peers = ", ".join(peer.name for peer in solvers[1:]) or "none"
    print(f"solver: {solvers[0].name}; peer: {peers}; {minizinc.version}")
    if options.target == "load":
        return run_load(options.size, _race(options, solvers), options.cache)

    left_out = [_identity(row.instance) for path in options.without
                for row in read_index(path).as_corpus()]

    def wanted(instance: Instance) -> bool:
        return (any(text in instance.name for text in options.only or [""])
                and _identity(instance) not in left_out)

    index = read_index(Path(options.target))
    flattener = Flattener(minizinc, options.cache, options.decompose_sets)
    if index.speed and not options.results and not options.sample:
        if speed_rows := [row for row in index.speed
                          if wanted(row.instance) and options.library in (None, row.library)]:
            return run_speed(speed_rows, _race(options, solvers), minizinc, flattener)
    elif rows := [row for row in index.as_corpus() if wanted(row.instance)]:
        rows = draw(rows, options.sample, options.seed) if options.sample else rows
        return _run_corpus(options, rows, solvers, minizinc, flattener)
    raise SetupError(f"no row of {options.target} is selected")


def _identity(instance: Instance) -> list[Path]:
    return [path.resolve() for path in instance.files]


def _race(options: Namespace, solvers: Sequence[Solver]) -> Race:
    if len(solvers) != 2:
        raise SetupError("this benchmark compares two solvers: give --peer once")
    return Race(solvers[0], solvers[1], options.rounds, options.time_limit or RACE_TIME_LIMIT)


def _run_corpus(options: Namespace, rows: Sequence[CorpusRow], solvers: Sequence[Solver],
                minizinc: MiniZinc, flattener: Flattener) -> ExitCode:
    folder: Path | None = options.results
    if folder:
        find_gnuplot()  # Better to fail now than after hours of runs.
        folder.mkdir(parents=True, exist_ok=True)
    checker = Checker(minizinc, find_solver(minizinc, options.checker))
    referee = Referee(minizinc, checker, options.time_limit or CORPUS_TIME_LIMIT, options.free)
    benchmark = CorpusBenchmark(solvers, flattener, referee,
                                Journal(folder / "journal.jsonl" if folder else None),
                                own_libraries=options.library != "std",
                                skip_sets_and_floats=options.skip_sets_and_floats,
                                jobs=options.jobs)
    report = CorpusReport(rows, len(solvers) - 1)
    outcomes = []
    for outcome in benchmark.run(rows):
        outcomes.append(outcome)
        report.add(outcome)
    standings = Standings(solvers, outcomes)
    status = report.finish(standings, referee.time_limit)
    scores = score_table(standings)
    if len(solvers) > 1:
        print(f"\n{scores}", end="")
    if folder:
        write_csv(standings, folder / "results.csv")
        (folder / "scores.md").write_text(scores)
        write_cactus(standings, referee.time_limit, folder / "cactus.svg")
        write_progress(standings, referee.time_limit, folder / "progress.svg")
    return status
