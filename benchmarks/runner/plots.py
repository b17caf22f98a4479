"""Draws how many instances each solver closes, and how good its solutions are, over time."""

import shutil
import subprocess
from collections.abc import Callable, Iterable
from pathlib import Path
from statistics import fmean

from .errors import SetupError
from .primal import curves_of, gap_at
from .process import summarise
from .standings import Standings

SHORTEST_SECONDS = 0.001
TIME_STEPS = 200

Points = Iterable[tuple[float, float]]


def find_gnuplot() -> str:
    if gnuplot := shutil.which("gnuplot"):
        return gnuplot
    raise SetupError("gnuplot is needed to draw the plots (Debian package: gnuplot-nox)")


def write_cactus(standings: Standings, time_limit: float, path: Path) -> None:
    count = len(standings.outcomes)
    # The first point gives a curve to a solver that closed nothing.
    _plot(standings, ["set key top left Left reverse", "set logscale y",
                      f"set yrange [{SHORTEST_SECONDS}:{time_limit * 1.5}]",
                      f"set xrange [0:{count + 1}]", f"set xlabel 'instances closed, of {count}'",
                      "set ylabel 'seconds'"],
          lambda place: enumerate([SHORTEST_SECONDS, *standings.closing_times(place)]), path)


def write_progress(standings: Standings, time_limit: float, path: Path) -> None:
    def points(place: int) -> Points:
        curves = curves_of(standings.outcomes, place) or [[(0, 1)]]
        times = (time_limit * step / TIME_STEPS for step in range(TIME_STEPS + 1))
        return [(time, 100 * fmean(gap_at(curve, time) for curve in curves)) for time in times]

    _plot(standings, ["set yrange [0:100]", "set xlabel 'seconds'",
                      "set ylabel 'mean gap to the best objective, %'"], points, path)


def _plot(standings: Standings, settings: list[str], points: Callable[[int], Points],
          path: Path) -> None:
    lines = ["set terminal svg size 640,400 noenhanced font 'sans-serif,13' background 'white'",
             "set colorsequence podo", "set grid", *settings]
    curves = []
    for place in standings.places:
        lines += [f"$solver{place} << END", *(f"{x} {y}" for x, y in points(place)), "END"]
        title = " ".join(standings.label(place).split()).replace("'", "''")
        curves.append(f"$solver{place} with lines linewidth 2 linetype {place + 2} title '{title}'")
    lines.append(f"plot {', '.join(curves)}\n")
    result = subprocess.run([find_gnuplot()], input="\n".join(lines), capture_output=True,
                            text=True, check=False)
    if result.returncode != 0:
        raise SetupError(f"gnuplot failed: {summarise(result.stderr)}")
    path.write_text(result.stdout)
