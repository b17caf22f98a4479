"""Files as people save them, files given by mistake, and the stated limits."""
import gzip
import json
import resource
import subprocess
import tempfile
import unittest
from pathlib import Path

from solver_process import EXECUTABLE, MiniZincCase, facet

TEXT = """% größe
var 1..5: x :: output_var :: mzn_path("größe.mzn");
% The bound matters.
constraint int_le(x, 3);
solve maximize x;"""
ANSWER = "x = 3;\n----------\n==========\n"


def json_model(**sections):
    return json.dumps({"variables": {}, "arrays": {}, "constraints": [], "output": [],
                       "solve": {"method": "satisfy"}, **sections}, indent=1, ensure_ascii=False)


JSON = json_model(variables={"x": {"type": "int", "domain": [[1, 5]]}, "größe": {"type": "bool"}},
                  constraints=[{"id": "int_le", "args": ["x", 3]}], output=["x"],
                  solve={"method": "maximize", "objective": "x"})


class FileCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_file(self, content, name="m.fzn", **options):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return subprocess.run([Path(EXECUTABLE).resolve(), name], cwd=self.folder, timeout=120,
                              capture_output=True, encoding="utf-8", **options)

    def answer(self, *arguments):
        done = self.run_file(*arguments)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def refusal(self, *arguments, **options):
        done = self.run_file(*arguments, **options)
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        return done.stderr


class SavedFiles(FileCase):
    def test_encodings_and_line_ends(self):
        forms = [("", "latin-1")] + [(mark, encoding) for mark in ["", "\ufeff"]
                                     for encoding in ["utf-8", "utf-16-le", "utf-16-be"]]
        for model in [TEXT, JSON]:
            for mark, encoding in forms:
                for end in ["\n", "\r\n", "\r"]:
                    with self.subTest(model=model, mark=mark, encoding=encoding, end=end):
                        saved = (mark + model.replace("\n", end)).encode(encoding)
                        self.assertEqual(self.answer(saved), ANSWER)

    def test_any_file_name(self):
        for name in ["mon modèle (1).fzn", "flat.mzn", "no-extension"]:
            self.assertEqual(self.answer(TEXT, name), ANSWER)

    def test_items_in_reverse(self):
        items = ["array [1..2] of var 1..3: v;", "var int: y :: output_var = v[2];",
                 "constraint int_lt(y, v[1]);",
                 "solve :: int_search(v, input_order, indomain_max, complete) satisfy;"]
        for order in [items, reversed(items)]:
            self.assertEqual(self.answer("\n".join(order)), "y = 2;\n----------\n")

    def test_json_names_and_strings_cannot_break_a_line(self):
        names = ["a\n=====UNSATISFIABLE=====", "%b", "größe", "'c d'"]
        model = json_model(variables={name: {"type": "int", "rhs": 1} for name in names},
                           arrays={"s": {"a": [{"string": 'x"\n\x1b'}]},
                                   "f": {"a": [{"set": [[0.5, 1.5]]}]}},
                           output=[*names, "s", "f"])
        self.assertEqual(self.answer(model).splitlines(), [
            r"'a\n=====UNSATISFIABLE=====' = 1;", "'%b' = 1;", "größe = 1;", "'c d' = 1;",
            r's = array1d(1..1, ["x\"\n\u001b"]);', "f = array1d(1..1, [0.5..1.5]);", "-" * 10])

    def test_messages_are_escaped(self):
        model = json_model(constraints=[{"id": "a\0\nb", "args": []}])
        self.assertEqual(self.refusal(model), "m.fzn:5:3: a\\u0000\\nb: unknown constraint\n")
        model = json_model(solve={"method": "satisfy", "ann": ["\x1b[2J"]})
        self.assertIn(r"annotation '\u001b[2J'", self.run_file(model).stderr)
        self.assertIn(r"""found '"\u001b"'""", self.refusal('solve "\x1b";'))


class Mistakes(FileCase):
    def cause(self, call):
        error = self.refusal(f"var 1..3: x; var float: f;\nconstraint {call};\nsolve satisfy;")
        self.assertTrue(error.startswith("m.fzn:2:12: "), error)
        return error.split(": ", 2)[2]

    def test_nearest_name(self):
        for wrong, right in [("int_lin_leq", "int_lin_le"), ("int_eq_reiff", "int_eq_reif")]:
            self.assertEqual(self.cause(f"{wrong}(x)"),
                             f"unknown constraint; the nearest name is '{right}'\n")

    def test_flattened_for_another_solver(self):
        for name in ["gecode_regular", "chuffed_cumulative", "ortools_table_int", "fzn_geost",
                     "sort"]:
            self.assertIn("flattened for another solver; run: minizinc --solver facet model.mzn",
                          self.cause(f"{name}([x])"))

    def test_infinity_where_it_has_no_meaning(self):
        for call in ["float_times(f, infinity, f)", "float_lin_le([infinity], [f], 1.0)"]:
            self.assertEqual(self.cause(call), "infinity has no meaning in this constraint\n")

    def test_minizinc_by_name(self):
        self.assertIn("; run: minizinc --solver facet 'my model.mzn'\n",
                      self.refusal("var int: x;", "my model.mzn"))
        self.assertIn("; run: minizinc --solver facet model.mzn d.dzn\n",
                      self.refusal("n = 3;", "d.dzn"))
        done = facet("m.mzn", "d.dzn")
        self.assertEqual(done.returncode, 2)
        self.assertIn("run: minizinc --solver facet m.mzn d.dzn\n", done.stderr)

    def test_minizinc_by_content(self):
        for model in ['/* Queens */ include "globals.mzn";', "int: n;", "int: n = 3; var 1..n: x;",
                      "var 1..3: x; constraint x > 1;", "constraint forall(i in s)(b[i]);"]:
            self.assertIn("minizinc --solver facet model.mzn\n", self.refusal(model))
        self.assertIn("minizinc --solver facet model.mzn data.dzn\n", self.refusal("n = 3;"))

    def test_faulty_flatzinc_is_not_taken_for_minizinc(self):
        model = '% a < b; include\nvar 1.0..infinity: f :: mzn_path("a;b/c|d"); var int x;'
        self.assertEqual(self.refusal(model), "m.fzn:2:54: syntax error: found 'x', expected ':'\n")

    def test_binary_files(self):
        for content in [gzip.compress(TEXT.encode()), bytes(range(256)), bytes(100)]:
            self.assertEqual(self.refusal(content),
                             "m.fzn:1:1: this is a binary or compressed file, not FlatZinc\n")

    def test_bad_flag_values_give_the_choices(self):
        self.assertIn("from 0 to 9223372036854775807", facet("-n", "1.5", "-").stderr)
        self.assertRegex(facet("--learning", "yes", "-").stderr, "auto.*on.*off")


class Limits(FileCase):
    def test_refusals_need_little_memory(self):
        def cap():
            resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))

        if self.run_file(TEXT, preexec_fn=cap).returncode != 0:
            self.skipTest("sanitizers reserve more address space than the cap")
        brackets = "[" * 10**6
        for model, cause in [
                ("solve :: a(" + brackets, "nested more than 4000 deep"),
                ("solve :: " + "a(" * 10**6, "nested more than 4000 deep"),
                ("constraint p(" + brackets, "syntax error: found '['"),
                ('{"constraints": ' + brackets, "nested more than 4000 deep"),
                ("array [1..2000000000] of var int: x;", "at most 500000000 elements"),
                ("array [1..2000000000] of int: a = [1];", "at most 500000000 elements"),
                ("array [1..200000000] of var bool: x;", "at most 100000000 variables")]:
            self.assertIn(cause, self.refusal(model, preexec_fn=cap))


class FromMiniZinc(MiniZincCase):
    def test_infinite_bound_of_a_reified_domain(self):
        model = ("var {1, 5}: n; var float: f; var bool: b; constraint f = n;"
                 "constraint b <-> f in -infinity..3.0; output [show(n), show(b)];")
        self.assertIn("[-infinity,3.0]", self.flatten(model))
        self.assertEqual(self.solutions(model), ["1true\n", "5false\n"])
