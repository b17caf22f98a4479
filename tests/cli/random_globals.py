"""Compares a global constraint with its standard decomposition on seeded random instances."""
import os
import random

from solver_process import MiniZincCase

SEEDS = int(os.environ.get("FACET_TEST_SEEDS", "1"))


class Instance(random.Random):
    """Draws the parts of one small model, and collects their declarations."""

    def __init__(self, seed):
        super().__init__(seed)
        self.declarations = []
        self.names = []

    def variable(self, low, high):
        """An integer expression within low..high: a constant, or a variable that may have holes,
        be one that is already in use, or be seen through a view."""
        roll = self.random()
        if roll < 0.12:
            return str(self.randint(low, high))
        reusable = [name for name, least, most in self.names if low <= least and most <= high]
        if roll < 0.24 and reusable:
            return self.choice(reusable)
        sign, amount = self.choice([(1, 0), (1, 0), (1, 0), (1, 2), (1, -1), (-1, 1)])
        values = [v for v in range(low, high + 1) if self.random() < 0.85] or [low]
        name = self.declare(f"var {{{', '.join(str(sign * (v - amount)) for v in values)}}}")
        expression = name if (sign, amount) == (1, 0) else f"({sign} * {name} + {amount})"
        self.names.append((expression, values[0], values[-1]))
        return expression

    def boolean(self):
        if self.random() < 0.1:
            return self.choice(["true", "false"])
        return self.choice(["", "", "not "]) + self.declare("var bool")

    def declare(self, kind):
        name = f"v{len(self.declarations)}"
        self.declarations.append(f"{kind}: {name};")
        return name

    def array(self, items, first=None):
        """An array whose index set starts anywhere, unless `first` is given."""
        first = self.choice([1, 1, 0, -2, 3]) if first is None else first
        return f"array1d({first}..{first + len(items) - 1}, [{', '.join(map(str, items))}])"

    def variables(self, count, low, high, first=None):
        return self.array([self.variable(low, high) for _ in range(count)], first)


class GlobalCase(MiniZincCase):
    def complaints(self, stderr):
        """MiniZinc warns of a random instance that it can refute by itself."""
        return "" if "model inconsistency detected" in stderr else stderr

    def assert_agrees(self, include, draw, native=None, count=4, reifiable=True):
        """`draw(instance, index)` returns a call. The first indices suit the corner cases. Some
        instance must flatten to `native` and have a solution. The last one is also reified."""
        is_native = native is None
        is_satisfiable = False
        for index in range(count * SEEDS):
            instance = Instance(f"{self.id()} {index}")
            call = draw(instance, index)
            head = f'include "{include}.mzn"; {" ".join(instance.declarations)}'
            model = f"{head} constraint {call};"
            with self.subTest(model=model):
                is_satisfiable |= bool(self.agreed_solutions(model))
                is_native = is_native or f"constraint {native}(" in self.flatten(model)
                if reifiable and index % count == count - 1:
                    self.agreed_solutions(f"{head} var bool: holds; constraint holds <-> {call};")
        self.assertTrue(is_native and is_satisfiable, (is_native, is_satisfiable))

    def agreed_solutions(self, model):
        expected = self.solutions(model, "-G", "std", "--learning", "off")
        for learning in ("on", "off"):
            self.assertEqual(self.solutions(model, "--learning", learning), expected, learning)
        return expected
