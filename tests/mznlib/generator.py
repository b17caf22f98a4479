"""What the fuzzer knows of a constraint."""
from dataclasses import dataclass
from typing import Callable

GENERATORS = []


@dataclass(frozen=True)
class Call:
    include: str | None
    text: str
    # The documented meaning, in plain operators. It settles what the standard library gets wrong.
    meaning: str
    # Facet's library must take the call even if the standard one refuses it.
    must_compile: bool = False


@dataclass(frozen=True)
class Generator:
    name: str
    draw: Callable
    files: tuple  # Those of mznlib/ that its calls reach.
    native: str | None  # A constraint in the FlatZinc of its plain calls.
    since: tuple  # The first version of MiniZinc that has it.


def generator(files, native, *arguments, since=(2, 6)):
    """Registers a function of a Draw and the arguments, which returns a Call."""
    def register(function):
        GENERATORS.append(Generator(
            " ".join([function.__name__, *map(str, arguments)]),
            lambda draw: function(draw, *arguments),
            tuple(f"{name}.mzn" for name in files.split()), native, since))
        return function
    return register
