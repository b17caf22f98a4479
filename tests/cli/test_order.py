"""The constraints on order, against their standard decompositions."""
from random_globals import GlobalCase


def row(draw, kind, size):
    if kind == "int":
        return draw.variables(size, 0, 2)
    return draw.array([draw.boolean() for _ in range(size)])


class Order(GlobalCase):
    def test_lex(self):
        for name in ("lex_less", "lex_lesseq"):
            for kind in ("int", "bool"):
                def call(draw, index):
                    left, right = [(2, 3), (3, 2), (3, 3)][index % 3]
                    return f"{name}({row(draw, kind, left)}, {row(draw, kind, right)})"
                self.assert_agrees(name, call, f"facet_{name}_{kind}", count=3)

    def test_arg_min_and_arg_max(self):
        for name in ("arg_min", "arg_max"):
            for kind in ("int", "bool"):
                self.assert_agrees(
                    "globals", lambda draw, index:
                    f"{draw.variable(-2, 6)} = {name}({row(draw, kind, 3 + index % 2)})",
                    f"facet_{name}_{kind}", count=2)

    def test_value_precede(self):
        self.assert_agrees(
            "value_precede", lambda draw, index:
            f"value_precede(1, {[1, 0, 2][index % 3]}, {row(draw, 'int', 4)})",
            "facet_value_precede_chain", count=3, reifiable=False)

    def test_value_precede_chain(self):
        def call(draw, index):
            order = [[2, 2, 0], [1, 2, 3], [1], draw.sample(range(5), 3)][index % 4]
            return f"value_precede_chain({draw.array(order)}, {draw.variables(4, 0, 3)})"
        self.assert_agrees("value_precede_chain", call, "facet_value_precede_chain",
                           reifiable=False)

    def test_seq_precede_chain(self):
        self.assert_agrees(
            "seq_precede_chain", lambda draw, index:
            f"seq_precede_chain({draw.variables(2 + index % 3, 0, 3)})",
            "facet_seq_precede_chain", count=3, reifiable=False)

    def test_decomposed_members(self):
        for name in ("all_equal", "increasing"):
            self.assert_agrees(
                name, lambda draw, index: f"{name}({row(draw, 'int', 1 + 2 * (index % 2))})",
                count=2)
        self.assert_agrees(
            "member", lambda draw, index: f"member({row(draw, 'int', 3)}, {draw.variable(0, 3)})",
            count=2)
