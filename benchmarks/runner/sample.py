"""Draws instances from an index, the same ones every time."""

import random
from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, zip_longest
from pathlib import Path

from .errors import SetupError
from .index import CorpusRow


def draw(rows: Sequence[CorpusRow], count: int, seed: int) -> list[CorpusRow]:
    """No problem, which is a folder, gets a further instance before all the others have one."""
    if count > len(rows):
        raise SetupError(f"cannot draw {count} instances from {len(rows)}")
    chance = random.Random(seed)
    problems: defaultdict[Path, list[CorpusRow]] = defaultdict(list)
    # Of the module's functions, only `random` is promised not to change between Python versions.
    for row in sorted(rows, key=lambda _: chance.random()):
        problems[row.instance.model.parent].append(row)
    groups = sorted(problems.values(), key=lambda _: chance.random())
    in_turn = filter(None, chain.from_iterable(zip_longest(*groups)))
    return sorted(list(in_turn)[:count], key=rows.index)


def split(rows: Sequence[CorpusRow], seed: int) -> tuple[list[CorpusRow], list[CorpusRow]]:
    """Two halves that have no problem in common."""
    chance = random.Random(seed)
    problems = sorted({row.instance.model.parent for row in rows})
    first = set(sorted(problems, key=lambda _: chance.random())[::2])
    return ([row for row in rows if row.instance.model.parent in first],
            [row for row in rows if row.instance.model.parent not in first])
