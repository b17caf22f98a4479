"""The parts of a small random model."""
import random
from dataclasses import dataclass

ENUM = "enum E = {e1, e2, e3, e4, e5, e6, e7, e8, e9};"


def listed(items):
    return "[" + ", ".join(map(str, items)).replace("True", "true").replace("False", "false") + "]"


def set_of(values):
    return "{" + ", ".join(map(str, values)) + "}"


def all_of(conditions):
    return "(" + (" /\\ ".join(f"({condition})" for condition in conditions) or "true") + ")"


def any_of(conditions):
    return "(" + (" \\/ ".join(f"({condition})" for condition in conditions) or "false") + ")"


def one_of(expressions, tuples):
    return any_of(all_of(f"{x} = {value}" for x, value in zip(expressions, values))
                  for values in tuples)


def total(terms):
    return "(" + (" + ".join(f"({term})" for term in terms) or "0") + ")"


def count_of(conditions):
    return total(f"bool2int({condition})" for condition in conditions)


@dataclass(frozen=True)
class Indices:
    """A range of integers, or of the members of E."""
    first: int
    size: int
    is_enum: bool = False

    def __iter__(self):
        return iter(range(self.first, self.first + self.size))

    def __str__(self):
        prefix = "e" if self.is_enum else ""
        return f"{prefix}{self.first}..{prefix}{self.first + self.size - 1}"

    def typed(self, value):
        """An integer expression, as a value of the indices' type."""
        return f"to_enum(E, {value})" if self.is_enum else str(value)

    def holds(self, value):
        return f"{value} in {set_of(self)}"


class Draw(random.Random):
    """Draws the parts of one model, and collects their declarations."""

    def __init__(self, seed):
        super().__init__(seed)
        self.declarations = [ENUM]
        self.integers = []
        self.others = {}

    def chance(self, share):
        return self.random() < share

    def size(self, most):
        """Mostly near `most`, and at times 0 or 1."""
        return self.choice([0, 1, most - 1, most - 1, most, most, most, most])

    def subset(self, values, share=0.5):
        return [value for value in values if self.chance(share)]

    def declare(self, kind):
        name = f"v{len(self.declarations)}"
        self.declarations.append(f"{kind}: {name};")
        return name

    def constant(self, kind, value):
        """Names a value, so that an empty array has a type."""
        name = f"c{len(self.declarations)}"
        self.declarations.append(f"{kind}: {name} :: no_output = {value};")
        return name

    def reuse_or_declare(self, kind):
        names = self.others.setdefault(kind, [])
        if names and self.chance(0.12):
            return self.choice(names)
        names.append(self.declare(kind))
        return names[-1]

    def integer(self, low, high):
        """An expression within low..high: a constant, or a variable that may have holes, be one
        that is already in use, or be seen through a view."""
        roll = self.random()
        if roll < 0.12:
            return f"({self.randint(low, high)})"
        reusable = [name for name, least, most in self.integers if low <= least and most <= high]
        if roll < 0.24 and reusable:
            return self.choice(reusable)
        sign, amount = self.choice([(1, 0), (1, 0), (1, 0), (1, 2), (1, -1), (-1, 1)])
        values = self.subset(range(low, high + 1), 0.85) or [low]
        name = self.declare(f"var {set_of(sign * (value - amount) for value in values)}")
        expression = name if (sign, amount) == (1, 0) else f"({sign} * {name} + {amount})"
        self.integers.append((expression, values[0], values[-1]))
        return expression

    def integers_within(self, count, low, high):
        return [self.integer(low, high) for _ in range(count)]

    def index(self, indices):
        """An integer expression over the indices, which at times reaches beyond them."""
        low, high = indices.first, indices.first + max(indices.size, 1) - 1
        return self.integer(low - self.chance(0.2), high + self.chance(0.2))

    def boolean(self):
        if self.chance(0.1):
            return self.choice(["true", "false"])
        name = self.reuse_or_declare("var bool")
        return f"(not {name})" if self.chance(0.3) else name

    def floating(self):
        """It has few values, all exact, so that the solutions can be listed."""
        return f"(0.5 * int2float({self.integer(-1, 1)}))"

    def set(self, universe):
        if self.chance(0.15):
            return set_of(self.subset(universe))
        return self.reuse_or_declare(f"var set of {set_of(self.subset(universe, 0.9))}")

    def item(self, kind):
        return {"bool": self.boolean, "int": lambda: self.integer(0, 2), "float": self.floating,
                "set of int": lambda: self.set([-1, 2])}[kind]()

    def items(self, kind, count):
        return [self.item(kind) for _ in range(count)]

    def indices(self, size, enum=True):
        if enum and size > 0 and self.chance(0.2):
            return Indices(self.randint(2, 3), size, is_enum=True)
        return Indices(self.choice([1, 1, 0, -2, 3]), size)

    def array(self, items, indices=None, kind="var int"):
        """An array whose index set starts anywhere, unless `indices` is given."""
        indices = indices or self.indices(len(items))
        if not items:
            return self.constant(f"array[int] of {kind}", f"array1d({indices}, [])")
        return f"array1d({indices}, {listed(items)})"

    def matrix(self, rows, columns, cells, kind="int"):
        text = f"array2d({rows}, {columns}, {listed(cells)})"
        return text if cells else self.constant(f"array[int, int] of {kind}", text)
