"""circuit and subcircuit, against known numbers of tours."""
from global_case import GlobalCase


class CircuitTest(GlobalCase):
    def test_counts_of_tours(self):
        for name, size, count in [("circuit", 0, 1), ("circuit", 1, 0), ("circuit", 7, 720),
                                  ("subcircuit", 0, 1), ("subcircuit", 1, 1),
                                  ("subcircuit", 6, 410)]:
            model = f"""include "{name}.mzn"; array[1..{size}] of var int: x;
                constraint {name}(x);"""
            for learning in ("on", "off"):
                with self.subTest(model=model, learning=learning):
                    self.assertEqual(len(self.solutions(model, "--learning", learning)), count)
