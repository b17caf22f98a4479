"""The command line of benchmarks/run."""

import argparse
import shlex
from collections.abc import Sequence
from pathlib import Path

from .generate import MINIMUM_SIZE
from .index import LIBRARIES
from .setting import Span, parse_span

ROOT = Path(__file__).resolve().parents[2]
CORPUS_TIME_LIMIT = 10.0
RACE_TIME_LIMIT = 120.0


def parse_options(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="benchmarks/run", description="Benchmark Facet, alone or against a peer.",
        epilog="Exit status: 1 for a wrong answer or a crash, else 2 for a broken set-up.")
    add = parser.add_argument
    add("target", metavar="INDEX|load",
        help="a speed or corpus index, or 'load' for a large generated model")
    _add_set_up(parser)
    add("--peer", action="append", default=[],
        help="a .msc file or a solver id; a corpus index takes any number of peers")
    add("--peer-flags", type=shlex.split, action="append", default=[], metavar="FLAGS",
        help="for the peer; the second is for the second peer, and so on")
    add("--time-limit", type=float, metavar="SECONDS",
        help=f"for one run (default: {CORPUS_TIME_LIMIT:g} for a corpus, else {RACE_TIME_LIMIT:g})")

    add = parser.add_argument_group("speed and corpus").add_argument
    add("--only", action="append", metavar="TEXT",
        help="only rows whose name contains TEXT; may be repeated")
    add("--without", type=Path, action="append", default=[], metavar="INDEX",
        help="leave out the instances of another index")
    add("--results", type=Path, metavar="FOLDER",
        help="score the index as a corpus, write a CSV file, a score table and two plots "
             "there, and resume from the runs that it already holds")
    add("--library", choices=LIBRARIES,
        help="speed: only these rows; corpus: flatten with this library (default: own)")
    add("--decompose-sets", action="store_true", help="include nosets.mzn when flattening")

    add = parser.add_argument_group("speed and load").add_argument
    add("--rounds", type=int, default=3, help="runs to take the best of (default: 3)")

    add = parser.add_argument_group("corpus").add_argument
    add("--free", action="store_true", help="let the solvers ignore search annotations")
    add("--skip-sets-and-floats", action="store_true",
        help="skip instances whose FlatZinc has set or float variables")
    add("--sample", type=int, metavar="N", help="only N instances, drawn evenly from the problems")
    add("--seed", type=int, default=1, help="for --sample (default: 1)")
    add("--jobs", type=int, default=1,
        help="instances at a time; more than one distorts times and points")
    add("--checker", default="gecode", metavar="SOLVER",
        help="completes the variables that a solution leaves open (default: gecode)")

    add = parser.add_argument_group("load").add_argument
    add("--size", type=int, default=1_000_000,
        help="the number of variables, and of constraints (default: a million)")

    options = parser.parse_args(arguments)
    if len(options.peer_flags) > max(1, len(options.peer)):
        parser.error("--peer-flags is given more often than --peer")
    _require_least(parser, options, rounds=1, jobs=1, sample=1, size=MINIMUM_SIZE, time_limit=0.001)
    return options


def parse_tuning_options(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="benchmarks/tune",
        description="Tune Facet's parameters on half of the problems, and test on the others.",
        epilog="Exit status: 1 for a wrong answer or a crash, 2 for a broken set-up.")
    add = parser.add_argument
    add("index", type=Path, nargs="+", metavar="INDEX", help="a corpus index")
    add("--param", type=_span, action="append", required=True, metavar="NAME=LOW..HIGH",
        help="a parameter to tune, in whole numbers unless an end has a point; may be repeated")
    _add_set_up(parser)
    add("--time-limit", type=float, default=CORPUS_TIME_LIMIT, metavar="SECONDS",
        help=f"for one run (default: {CORPUS_TIME_LIMIT:g})")
    add("--trials", type=int, default=100, help="settings to try (default: 100)")
    add("--batch", type=int, default=10, help="instances to try each on (default: 10)")
    add("--seed", type=int, default=1, help="for the halves and for Optuna (default: 1)")
    add("--jobs", type=int, default=1, help="runs at a time")
    options = parser.parse_args(arguments)
    _require_least(parser, options, trials=1, batch=1, seed=0, jobs=1, time_limit=0.001)
    return options


def _add_set_up(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--solver", default=str(ROOT / "solver.msc"),
        help="the solver under test: a .msc file or a solver id (default: Facet)")
    add("--flags", type=shlex.split, default=[], help="for the solver, as in --flags='-p 2'")
    add("--minizinc", default="minizinc", help="the MiniZinc executable")
    add("--cache", type=Path, default=ROOT / "build" / "benchmark-cache", metavar="FOLDER",
        help="where FlatZinc files are kept (default: build/benchmark-cache)")


def _span(text: str) -> Span:
    try:
        return parse_span(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(f"{text}: {error}") from error


def _require_least(parser: argparse.ArgumentParser, options: argparse.Namespace,
                   **limits: float) -> None:
    for name, least in limits.items():
        value = getattr(options, name)
        if value is not None and not least <= value < float("inf"):
            parser.error(f"--{name.replace('_', '-')} must be a number of at least {least}")
