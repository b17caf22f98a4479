import json

from solver_process import ROOT, MiniZincCase


class ThroughMiniZinc(MiniZincCase):
    def test_bundled_example_is_solved_to_optimality(self):
        examples = ROOT / "examples"
        output = self.minizinc((examples / "festival.mzn").read_text(),
                               str(examples / "festival.dzn"))
        self.assertTrue(output.endswith("----------\n==========\n"), output)

    def test_globals_decompose(self):
        model = """include "globals.mzn"; array[1..6] of var 1..6: q;
            constraint all_different(q) /\\ all_different(i in 1..6)(q[i] + i)
                    /\\ all_different(i in 1..6)(q[i] - i);"""
        self.assertEqual(len(self.solutions(model)), 4)

    def test_elements_keep_their_index_sets(self):
        for kind, domain in [("int", "0..1"), ("bool", "bool")]:
            self.assert_same_as_standard_library(
                f"array[-1..1] of var {domain}: a; var -2..2: i; var {domain}: y;"
                "constraint a[i] = y;", f"array_var_{kind}_element_nonshifted")
            self.assert_same_as_standard_library(
                f"array[0..1, 3..5] of var {domain}: a; var -1..1: i; var 3..6: j;"
                f"var {domain}: y; constraint a[i, j] = y;",
                f"array_var_{kind}_element2d_nonshifted")

    def test_arithmetic_is_native(self):
        declarations = "array[1..3] of var -2..2: x; var -9..9: y;"
        for expression, native in [("max(x)", "array_int_maximum"), ("min(x)", "array_int_minimum"),
                                   ("pow(x[1], 3)", "int_pow_fixed")]:
            self.assert_same_as_standard_library(
                f"{declarations} constraint y = {expression};", native)

    def test_half_reification(self):
        declarations = "var 0..3: x; var 0..3: y; var 0..3: z;"
        for condition, native in [("x + y <= z", "int_lin_le_imp"), ("x = 2", "int_eq_imp"),
                                  ("x + y != z", "int_lin_ne_imp"), ("x in {0, 3}", "set_in_imp")]:
            self.assert_same_as_standard_library(
                f"{declarations} constraint {condition} \\/ z = 1;", native)

    def test_json_stream_with_times_and_a_checker(self):
        checker = self.folder / "model.mzc.mzn"
        checker.write_text('int: x; output [if x < 4 then "CORRECT" else "WRONG" endif];')
        output = self.minizinc("var 1..3: x; solve :: int_search([x], input_order, indomain_min)"
                               "maximize x;", "--json-stream", "--output-time", "-a", str(checker))
        messages = [json.loads(line) for line in output.splitlines()]
        self.assertEqual([message["type"] for message in messages],
                         ["checker", "solution"] * 3 + ["status"])
        self.assertIn("CORRECT", json.dumps(messages[4]))
        self.assertIn("time", messages[5])
        self.assertEqual(messages[6]["status"], "OPTIMAL_SOLUTION")

    def test_options_from_a_parameter_file(self):
        parameters = self.folder / "options.mpc"
        model = "array[1..3] of var 1..2: x; constraint forall(i, j in 1..3 where i < j)" \
                "(x[i] != x[j]);"
        for learning in ("on", "off"):
            parameters.write_text(json.dumps({"learning": learning, "statistics": True}))
            output = self.minizinc(model, str(parameters), "-a")
            self.assertEqual("nogoods=0\n" in output, learning == "off", output)
