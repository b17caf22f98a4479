"""How a benchmark ends badly."""

from enum import IntEnum


class SetupError(Exception):
    """Something could not be measured: a missing tool, a bad index, a model that won't compile."""


class ExitCode(IntEnum):
    SUCCESS = 0
    FAULT = 1
    BROKEN_SETUP = 2
    INTERRUPTED = 130


def exit_code(faults: int, broken: int) -> ExitCode:
    if faults:
        return ExitCode.FAULT
    return ExitCode.BROKEN_SETUP if broken else ExitCode.SUCCESS
