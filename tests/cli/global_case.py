"""Compares a model with its standard decomposition. tests/mznlib/ does so for random ones."""
from solver_process import MiniZincCase


class GlobalCase(MiniZincCase):
    def complaints(self, stderr):
        """MiniZinc warns of a model that it can refute by itself."""
        return "" if "model inconsistency detected" in stderr else stderr

    def agreed_solutions(self, model):
        expected = self.solutions(model, "-G", "std", "--learning", "off")
        for learning in ("on", "off"):
            self.assertEqual(self.solutions(model, "--learning", learning), expected, learning)
        return expected
