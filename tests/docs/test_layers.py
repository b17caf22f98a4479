"""The source includes only what docs/architecture.md allows."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = re.compile(r'^\s*#\s*include\s*([<"][^>"]+)', re.MULTILINE)
LAYER = re.compile(r"^\| `(\S+/)` \|", re.MULTILINE)
C_HEADERS_OF_LIBRARIES = {"<gmpxx.h", "<mpfr.h", "<mpi.h", "<nausparse.h"}
LAYERS = LAYER.findall((ROOT / "docs" / "architecture.md").read_text())
# These test the product as a whole, and so have no layer.
OTHER_TESTS = {"benchmarks", "docs", "fuzz", "mznlib", "random_models", "released"}


def allowed_includes(layer):
    first = 0 if layer in ("parser/", "solver/flatzinc/", "solver/cli/") else 1
    return tuple(LAYERS[first:LAYERS.index(layer) + 1])


def folders_in(folder):
    return {path.name for path in folder.iterdir() if path.is_dir() and path.name != "__pycache__"}


def includes():
    for top in ("parser", "solver"):
        for path in sorted((ROOT / top).rglob("*")):
            if path.suffix in (".cpp", ".hpp", ".y", ".l"):
                for included in INCLUDE.findall(path.read_text()):
                    yield path.relative_to(ROOT).as_posix(), included


class LayersTest(unittest.TestCase):
    def test_each_layer_includes_only_what_the_page_allows(self):
        for source, included in includes():
            [layer] = [folder for folder in LAYERS if source.startswith(folder)]
            is_generated = layer == "parser/" and included == '"grammar.hpp'
            if included.startswith(('"', "<parser/", "<solver/")) and not is_generated:
                self.assertTrue(included[1:].startswith(allowed_includes(layer))
                                and ".." not in included,
                                f"{source} includes {included[1:]}")

    def test_the_tests_mirror_the_source(self):
        layers = {Path(layer).name: ROOT / layer for layer in LAYERS}
        self.assertEqual(folders_in(ROOT / "tests") - OTHER_TESTS, set(layers))
        for name in "propagator", "search":
            self.assertLessEqual(folders_in(ROOT / "tests" / name) - {"harness"},
                                 folders_in(layers[name]))
        self.assertLessEqual(folders_in(layers["propagator"]),
                             folders_in(ROOT / "tests" / "propagator"))

    def test_one_file_knows_a_builtins_name(self):
        sources = {source for source, _ in includes()}
        knowers = {source for source in sources if '"int_lin_eq' in (ROOT / source).read_text()}
        self.assertEqual(knowers, {"solver/flatzinc/builtins/int.cpp"})

    def test_only_the_command_line_uses_posix(self):
        users = {source for source, included in includes()
                 if re.fullmatch(r"<(sys/)?\w+\.h", included)
                 and included not in C_HEADERS_OF_LIBRARIES}
        self.assertEqual({Path(user).parent.as_posix() for user in users}, {"solver/cli"})
