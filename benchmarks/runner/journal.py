"""Keeps each finished run on disk, so that an interrupted comparison goes on where it stopped."""

import json
import threading
from pathlib import Path
from typing import Any

from .check import Check, Verdict
from .errors import SetupError
from .judge import Answer
from .output import Status
from .trial import Trial

FORMAT = 1


class Journal:
    """One JSON object a line, only ever appended to. Without a path, it keeps nothing."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self.is_closed = False
        self._lock = threading.Lock()
        self._trials: dict[str, Trial] = {}
        if path and path.exists():
            self._read(path)

    def recall(self, fingerprint: str) -> Trial | None:
        return self._trials.get(fingerprint)

    def record(self, fingerprint: str, solver: str, instance: str, trial: Trial) -> None:
        if self._path is None or self.is_closed:
            return
        entry = {"format": FORMAT, "fingerprint": fingerprint, "solver": solver,
                 "instance": instance, **_fields(trial)}
        with self._lock, self._path.open("a") as file:
            file.write(json.dumps(entry) + "\n")

    def close(self) -> None:
        self.is_closed = True

    def _read(self, path: Path) -> None:
        text = path.read_text(errors="replace")
        for number, line in enumerate(text.splitlines(), 1):
            try:
                entry = json.loads(line)
                if entry["format"] != FORMAT:
                    raise SetupError(f"{path}:{number}: format {entry['format']} is not known to "
                                     f"this runner, which reads format {FORMAT}")
                self._trials[entry["fingerprint"]] = _trial(entry)
            except (ValueError, KeyError, TypeError):
                print(f"{path}:{number}: cut short or damaged, so that run is repeated")
        if text and not text.endswith("\n"):
            with path.open("a") as file:
                file.write("\n")


def _fields(trial: Trial) -> dict[str, Any]:
    return {"status": trial.answer.status.value, "objective": trial.answer.objective,
            "seconds": trial.answer.seconds, "failures": trial.failures,
            "peak_mebibytes": trial.peak_mebibytes, "overran": trial.overran, "crash": trial.crash,
            "check": trial.check and [trial.check.verdict.value, trial.check.reason],
            "wrong": trial.wrong, "history": trial.history}


def _trial(entry: dict[str, Any]) -> Trial:
    check, history = entry["check"], entry.get("history")
    return Trial(Answer(Status(entry["status"]), entry["objective"], entry["seconds"]),
                 entry["failures"], entry["peak_mebibytes"], entry["overran"], entry["crash"],
                 Check(Verdict(check[0]), check[1]) if check else None, entry["wrong"],
                 None if history is None else [(time, objective) for time, objective in history])
