"""The scheduling and packing constraints against their standard decompositions."""
from random_globals import GlobalCase
from solver_process import facet


def size_of(index):
    return [0, 1][index] if index < 2 else 3


def optional_starts(instance, count):
    def start():
        roll = instance.random()
        if roll < 0.1:
            return "<>"
        if roll < 0.3:
            return instance.variable(0, 3)
        low = instance.randint(0, 1)
        return instance.declare(f"var opt {low}..{low + 2}")
    return [start() for _ in range(count)]


def sizes(instance, count, low, high):
    """Mostly constants, which keeps the solutions few."""
    return [instance.variable(low, high) if instance.random() < 0.3
            else instance.randint(low, high) for _ in range(count)]


def arrays(instance, *columns):
    first = instance.choice([1, 0, -2, 3])
    return ", ".join(instance.array(column, first) for column in columns)


def plain_starts(instance, count):
    return [instance.variable(-1, 3) for _ in range(count)]


class Scheduling(GlobalCase):
    def check_cumulative(self, include, starts, native, skipped=0):
        def draw(instance, index):
            n = size_of(index + skipped)
            tasks = arrays(instance, starts(instance, n), sizes(instance, n, 0, 3),
                           sizes(instance, n, 0, 2))
            return f"cumulative({tasks}, {instance.variable(-1, 4)})"
        self.assert_agrees(include, draw, native)

    def check_disjunctive(self, name, include, starts, native):
        def draw(instance, index):
            n = size_of(index + 1)
            durations = [instance.variable(-1, 2)] + sizes(instance, n - 1, 0, 2)
            return f"{name}({arrays(instance, starts(instance, n), durations)})"
        self.assert_agrees(include, draw, native, count=3)

    def check_diffn(self, name):
        def draw(instance, index):
            n = size_of(index)
            places = [[instance.variable(0, high) for _ in range(n)] for high in (2, 1)]
            sides = [sizes(instance, n, -1 if index % 2 else 0, 2) for _ in range(2)]
            return f"{name}({arrays(instance, *places, *sides)})"
        self.assert_agrees(name, draw, f"fzn_{name}")

    def test_cumulative(self):
        self.check_cumulative("cumulative", plain_starts, "fzn_cumulative")

    def test_optional_cumulative(self):
        self.check_cumulative("cumulative_opt", optional_starts, "facet_cumulative_opt", skipped=1)

    def test_disjunctive(self):
        for name in ("disjunctive", "disjunctive_strict"):
            self.check_disjunctive(name, name, plain_starts, f"fzn_{name}")

    def test_optional_disjunctive(self):
        for name in ("disjunctive", "disjunctive_strict"):
            self.check_disjunctive(name, f"{name}_opt", optional_starts, f"facet_{name}_opt")

    def test_diffn(self):
        self.check_diffn("diffn")

    def test_nonstrict_diffn(self):
        self.check_diffn("diffn_nonstrict")

    def test_arrays_of_unequal_length_are_refused(self):
        for call in ("fzn_cumulative([x], [1], [], 1)", "fzn_disjunctive([x, x], [1])",
                     "facet_disjunctive_opt([], [x], [1])", "fzn_diffn([x], [], [1], [1])"):
            done = facet("-", text=f"var 0..3: x; constraint {call}; solve satisfy;")
            self.assertEqual(done.returncode, 1, call)
            self.assertIn("the arrays have unequal lengths", done.stderr)
