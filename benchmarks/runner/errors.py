"""How a benchmark ends badly."""

import sys
from collections.abc import Callable
from enum import IntEnum


class SetupError(Exception):
    """Something could not be measured: a missing tool, a bad index, a model that won't compile."""


class Fault(Exception):
    """Facet crashed, was wrong or didn't finish, or two answers differ."""


class ExitCode(IntEnum):
    SUCCESS = 0
    FAULT = 1
    BROKEN_SETUP = 2
    INTERRUPTED = 130


def exit_code(faults: int, broken: int) -> ExitCode:
    if faults:
        return ExitCode.FAULT
    return ExitCode.BROKEN_SETUP if broken else ExitCode.SUCCESS


def reporting_errors(run: Callable[[], ExitCode]) -> ExitCode:
    try:
        return run()
    except Fault as fault:
        print(fault, file=sys.stderr)
        return ExitCode.FAULT
    except (SetupError, OSError) as error:
        print(f"broken set-up: {error}", file=sys.stderr)
        return ExitCode.BROKEN_SETUP
    except KeyboardInterrupt:
        print("interrupted", file=sys.stderr)
        return ExitCode.INTERRUPTED
