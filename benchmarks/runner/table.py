"""Prints a table a row at a time, so that a long benchmark shows its progress."""

from collections.abc import Iterable, Sequence

MINIMUM_WIDTH = 7
LONGEST_NAME = 48


class Table:
    """Row names on the left, then right-aligned cells. Pad a heading to widen its column."""

    def __init__(self, title: str, names: Iterable[str], headings: Sequence[str]) -> None:
        self._name_width = min(max(map(len, [title, *names])), LONGEST_NAME)
        self._widths = [max(len(heading), MINIMUM_WIDTH) for heading in headings]
        self.row(title, headings)

    def row(self, name: str, cells: Sequence[object]) -> None:
        texts = (_format(cell).rjust(width) for cell, width in zip(cells, self._widths))
        self.remark(name, "  ".join(texts))

    def remark(self, name: str, text: str) -> None:
        if len(name) > LONGEST_NAME:
            name = f"{name[:LONGEST_NAME - 3]}..."
        print(f"{name:<{self._name_width}}  {text}", flush=True)


def _format(cell: object) -> str:
    if cell is None:
        return "-"
    if isinstance(cell, float):
        return f"{cell:.3f}" if cell < 10 else f"{cell:.1f}"
    return str(cell)
