"""Draws how many instances each solver closes within a given time."""

import shutil
import subprocess
from pathlib import Path

from .errors import SetupError
from .process import summarise
from .standings import Standings

SHORTEST_SECONDS = 0.001


def find_gnuplot() -> str:
    if gnuplot := shutil.which("gnuplot"):
        return gnuplot
    raise SetupError("gnuplot is needed to draw the cactus plot (Debian package: gnuplot-nox)")


def write_cactus(standings: Standings, time_limit: float, path: Path) -> None:
    lines = ["set terminal svg size 640,400 noenhanced font 'sans-serif,13' background 'white'",
             "set colorsequence podo", "set grid", "set key top left Left reverse",
             "set logscale y", f"set yrange [{SHORTEST_SECONDS}:{time_limit * 1.5}]",
             f"set xrange [0:{len(standings.outcomes) + 1}]",
             f"set xlabel 'instances closed, of {len(standings.outcomes)}'", "set ylabel 'seconds'"]
    curves = []
    for place in standings.places:
        # The first point gives a curve to a solver that closed nothing.
        times = [SHORTEST_SECONDS, *standings.closing_times(place)]
        lines += [f"$solver{place} << END", *(f"{n} {time}" for n, time in enumerate(times)), "END"]
        title = " ".join(standings.label(place).split()).replace("'", "''")
        curves.append(f"$solver{place} with lines linewidth 2 linetype {place + 2} title '{title}'")
    lines.append(f"plot {', '.join(curves)}\n")
    result = subprocess.run([find_gnuplot()], input="\n".join(lines), capture_output=True,
                            text=True, check=False)
    if result.returncode != 0:
        raise SetupError(f"gnuplot failed: {summarise(result.stderr)}")
    path.write_text(result.stdout)
