"""Lets Optuna tune parameters on half of the problems, and tests the result on the others."""

import argparse
import random
import shlex
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle, islice
from pathlib import Path
from statistics import fmean, stdev

import optuna

from .duel import Duel
from .errors import ExitCode, SetupError, reporting_errors
from .flatten import Flattener
from .index import CorpusRow, read_index
from .minizinc import MiniZinc
from .options import parse_tuning_options
from .sample import split
from .setting import Setting, Span, as_flags
from .solver import find_solver

DEFAULT_RUNS = 2
BEST_SHARE = 0.2


def main(arguments: Sequence[str]) -> int:
    return reporting_errors(lambda: _run(parse_tuning_options(arguments)))


def _run(options: argparse.Namespace) -> ExitCode:
    minizinc = MiniZinc(options.minizinc)
    solver = find_solver(minizinc, options.solver, options.flags)
    flattener = Flattener(minizinc, options.cache)
    flats: dict[CorpusRow, Path] = {}
    for row in (row for path in options.index for row in read_index(path).corpus):
        try:
            flats[row] = flattener.flatten(row.instance, solver)
        except SetupError as error:
            print(f"{row.instance.name} is left out: {error}", file=sys.stderr)
    training, test = split(list(flats), options.seed)
    if len(test) < 2:
        raise SetupError("tuning needs a corpus index with at least four problems")
    print(f"{len(training)} instances to train on, {len(test)} to test on", flush=True)

    with ThreadPoolExecutor(options.jobs) as pool:
        duel = Duel(solver, flats, options.time_limit, DEFAULT_RUNS, pool)
        setting = _train(duel, training, options)
        print(f"tuned: {shlex.join(as_flags(setting))}", flush=True)
        leads = Duel(solver, flats, options.time_limit, 1, pool).leads(setting, test)
    print(f"test: {_share(leads):.1%} of the points against the defaults, "
          f"with a standard error of {stdev(leads) / len(leads) ** 0.5 / 2:.1%}")
    return ExitCode.SUCCESS


def _train(duel: Duel, rows: Sequence[CorpusRow], options: argparse.Namespace) -> Setting:
    spans: list[Span] = options.param
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    study = optuna.create_study(direction="maximize",
                                sampler=optuna.samplers.TPESampler(seed=options.seed))
    upcoming = cycle(random.Random(options.seed).sample(rows, len(rows)))
    for number in range(1, options.trials + 1):
        trial = study.ask()
        setting = {span.name: _suggest(trial, span) for span in spans}
        share = _share(duel.leads(setting, list(islice(upcoming, options.batch))))
        study.tell(trial, share)
        print(f"trial {number}: {share:.1%} {shlex.join(as_flags(setting))}", flush=True)
    # The best trial is mostly a lucky one. The centre of several is steadier.
    best = sorted(study.trials, key=lambda trial: -float(trial.value))
    best = best[:max(1, round(BEST_SHARE * len(best)))]
    return {span.name: span.centre([trial.params[span.name] for trial in best]) for span in spans}


def _suggest(trial: optuna.Trial, span: Span) -> float:
    suggest = trial.suggest_int if span.is_whole else trial.suggest_float
    return span.rounded(suggest(span.name, span.low, span.high, log=span.is_logarithmic))


def _share(leads: Sequence[float]) -> float:
    """An instance that neither side answers counts as a tie."""
    return (1 + fmean(leads)) / 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
