"""Runs one process and measures its wall time and peak memory."""

import contextlib
import os
import shutil
import signal
import subprocess
import tempfile
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from typing import IO

from .errors import SetupError


@dataclass(frozen=True)
class Run:
    pieces: list[tuple[float, bytes]]  # Of the output, each with the time at which it came.
    errors: str
    exit_status: int
    timed_out: bool
    seconds: float
    peak_mebibytes: float

    @property
    def output(self) -> str:
        return _text(self.pieces)

    @property
    def crash(self) -> str | None:
        """Why the process failed by itself, if it did."""
        if self.timed_out or self.exit_status == 0:
            return None
        return f"exit status {self.exit_status} {summarise(self.errors)}".strip()


def summarise(message: str) -> str:
    """Fits the end of a tool's message, where its reason usually is, on one line."""
    return " ".join(message.split())[-300:]


def measure(command: Sequence[str], timeout: float) -> Run:
    """Runs the command, and kills it with its children after `timeout` seconds."""
    # On Linux a child's peak memory starts from its parent's, so the parent has to be tiny.
    gnu_time = shutil.which("time")
    if gnu_time is None:
        raise SetupError("GNU time is needed to measure memory (Debian package: time)")
    with tempfile.NamedTemporaryFile("r") as memory:
        wrapper = [gnu_time, "--quiet", "--format=%M", f"--output={memory.name}"]
        start = time.perf_counter()
        with (subprocess.Popen([*wrapper, *command], stdin=subprocess.DEVNULL,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                               start_new_session=True) as child, ThreadPoolExecutor(2) as readers):
            output, errors = (readers.submit(_read, stream, start)
                              for stream in (child.stdout, child.stderr))
            try:
                timed_out = bool(wait([output, errors], timeout).not_done)
            except KeyboardInterrupt:
                _kill_group(child.pid)
                raise
            if timed_out:
                _kill_group(child.pid)
        seconds = time.perf_counter() - start
        kibibytes = int(memory.read() or 0)
    return Run(output.result(), _text(errors.result()), child.returncode, timed_out, seconds,
               kibibytes / 1024)


def _read(stream: IO[bytes] | None, start: float) -> list[tuple[float, bytes]]:
    pieces = []
    while stream and (piece := os.read(stream.fileno(), 1 << 16)):
        pieces.append((time.perf_counter() - start, piece))
    return pieces


def _text(pieces: Sequence[tuple[float, bytes]]) -> str:
    return b"".join(piece for _, piece in pieces).decode(errors="replace")


def _kill_group(leader: int) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(leader, signal.SIGKILL)
