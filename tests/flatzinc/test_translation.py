"""The builtin table gives each name the meaning that MiniZinc's own evaluation does.

--verify judges by the Model, so this is the one step that it cannot check.
"""

import json
import os
import re
import subprocess
import tempfile
import unittest
from itertools import combinations, product
from pathlib import Path

from calls import BARE, FUNCTIONS, PLAIN, REIFIABLE

ROOT = Path(__file__).resolve().parents[2]
EXECUTABLE = os.environ.get("FZN_FACET", ROOT / "build" / "fzn-facet")


def set_text(elements):
    """As the solver prints it."""
    if len(elements) > 1 and elements[-1] - elements[0] == len(elements) - 1:
        return f"{elements[0]}..{elements[-1]}"
    return "{" + ",".join(map(str, elements)) + "}"


def integers(least, most):
    return f"{least}..{most}", [str(value) for value in range(least, most + 1)]


def subsets(*universe):
    parts = [part for size in range(len(universe) + 1) for part in combinations(universe, size)]
    return f"set of {set_text(universe)}", list(map(set_text, parts))


# The type and the values of each variable.
VARIABLES = {**dict.fromkeys("xyz", integers(-2, 2)), **dict.fromkeys("ij", integers(0, 3)),
             **dict.fromkeys("abcr", ("bool", ["false", "true"])),
             "s": subsets(0, 1, 2), "t": subsets(-1, 1, 2), "u": subsets(1, 2)}


def variables_in(call):
    return sorted(set(re.findall(r"\b[fh]?([a-z])\b", call)))


def assignments(call):
    return list(product(*(VARIABLES[name][1] for name in variables_in(call))))


def evaluate(expressions):
    """The values that MiniZinc computes while it flattens. Its solver has nothing to do."""
    items = ", ".join(f"show(e{k})" for k in range(len(expressions)))
    model = "".join(f"any: e{k} = {text};\n" for k, text in enumerate(expressions))
    with tempfile.TemporaryDirectory() as folder:
        config = json.loads((ROOT / "solver.msc").read_text())
        config.update(executable=str(EXECUTABLE), mznlib="")
        Path(folder, "plain.msc").write_text(json.dumps(config))
        Path(folder, "model.mzn").write_text(
            f'include "globals.mzn";\n{model}output [join(";", [{items}])];')
        done = subprocess.run([os.environ.get("MINIZINC", "minizinc"), "--solver", "./plain.msc",
                               "model.mzn"], cwd=folder, capture_output=True, text=True)
    if done.returncode != 0:
        raise RuntimeError(done.stderr[-2000:])
    return [json.loads(text) for text in done.stdout.splitlines()[0].split(";")]


def truth_tables(calls):
    """For each call, the assignments on which its expression is true."""
    def table(call):
        loops = ", ".join(f"{name} in [{', '.join(VARIABLES[name][1])}]"
                          for name in variables_in(call))
        return f"[{calls[call]} | {loops}]"

    return {call: {values for values, holds in zip(assignments(call), truths, strict=True) if holds}
            for call, truths in zip(calls, evaluate([table(call) for call in calls]))}


def run_solver(text, *flags):
    return subprocess.run([EXECUTABLE, "--verify", *flags, "-"], input=text + "solve satisfy;",
                          capture_output=True, text=True)


def model_of(call):
    names = variables_in(call)
    text = "".join(f"var {VARIABLES[name][0]}: {name} :: output_var;" for name in names)
    for name in sorted(set(names) & set("xyz")):
        if re.search(rf"\b[fh]{name}\b", call):
            text += (f"var float: f{name}; var float: h{name};"
                     f"constraint int2float({name}, f{name});"
                     f"constraint float_times(f{name}, 0.5, h{name});")
    return text + f"constraint {call};"


def with_control(call, suffix, control):
    return call.replace("(", suffix + "(", 1)[:-1] + f", {control})"


class TranslationTest(unittest.TestCase):
    def assert_solutions(self, call, expected):
        # With learning, some builtins are posted as clauses.
        for mode in "off", "on":
            done = run_solver(model_of(call), "-a", "--learning", mode)
            found = [tuple(re.findall(r" = (.*);", solution))
                     for solution in done.stdout.split("----------")[:-1]]
            self.assertEqual((sorted(found), done.stderr), (sorted(expected), ""), call)

    def assert_controlled(self, call, suffix, truths, accepts):
        """`accepts` takes the truth of the call and the value of r."""
        controlled = with_control(call, suffix, "r")
        place = variables_in(controlled).index("r")
        self.assert_solutions(controlled, [
            values for values in assignments(controlled)
            if accepts(values[:place] + values[place + 1:] in truths, values[place] == "true")])

    def test_calls_that_can_be_reified(self):
        for call, truths in truth_tables(REIFIABLE).items():
            with self.subTest(call):
                self.assert_solutions(call, truths)
                self.assert_controlled(call, "_reif", truths, lambda holds, r: holds == r)
                self.assert_controlled(call, "_imp", truths, lambda holds, r: holds or not r)
                self.assert_solutions(with_control(call, "_reif", "false"),
                                      set(assignments(call)) - truths)
                self.assert_solutions(with_control(call, "_imp", "false"), assignments(call))
                if call.split("(")[0] in BARE:
                    self.assert_controlled(call, "", truths, lambda holds, r: holds == r)

    def test_calls_that_cannot(self):
        for call, truths in truth_tables(PLAIN).items():
            with self.subTest(call):
                self.assertTrue(0 < len(truths) < len(assignments(call)))
                self.assert_solutions(call, truths)
                self.assertIn("this constraint cannot be reified",
                              run_solver(model_of(with_control(call, "_reif", "r"))).stderr)

    def test_elementary_functions(self):
        points = {name: 1.75 if name == "acosh" else 0.75 for name in FUNCTIONS}
        values = evaluate([f"{name}({x})" for name, x in points.items()])
        for (name, x), value in zip(points.items(), values, strict=True):
            done = run_solver(f"var float: y :: output_var; constraint float_{name}({x}, y);")
            self.assertAlmostEqual(float(re.search(r"= (.*);", done.stdout)[1]), value, msg=name)

    def test_every_line_of_the_table_has_a_call(self):
        tables = [path.read_text() for path in (ROOT / "solver/flatzinc/builtins").glob("*.cpp")
                  if path.name not in ("standard_globals.cpp", "plan.cpp")]
        names = set(re.findall(r'^ *\{"(\w+)",', "".join(tables), re.MULTILINE))
        called = {call.split("(")[0] for call in (*REIFIABLE, *PLAIN)}
        self.assertEqual(names, called | {f"float_{name}" for name in FUNCTIONS})
