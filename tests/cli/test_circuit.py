"""circuit and subcircuit. The standard library has no reified form of either."""
from random_globals import GlobalCase


class CircuitTest(GlobalCase):
    def assert_tours_agree(self, name):
        def draw(instance, index):
            size = [2, 3, 4, 5, 5, 6][index % 6]
            first = instance.choice([1, 0, -2, 3])
            return f"{name}({instance.variables(size, first, first + size - 1, first)})"
        self.assert_agrees(name, draw, f"facet_{name}", count=6, reifiable=False)

    def test_circuit(self):
        self.assert_tours_agree("circuit")

    def test_subcircuit(self):
        self.assert_tours_agree("subcircuit")

    def test_counts_of_tours(self):
        for name, size, count in [("circuit", 0, 1), ("circuit", 1, 0), ("circuit", 7, 720),
                                  ("subcircuit", 0, 1), ("subcircuit", 1, 1),
                                  ("subcircuit", 6, 410)]:
            model = f"""include "{name}.mzn"; array[1..{size}] of var int: x;
                constraint {name}(x);"""
            for learning in ("on", "off"):
                with self.subTest(model=model, learning=learning):
                    self.assertEqual(len(self.solutions(model, "--learning", learning)), count)
