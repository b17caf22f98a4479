"""The source includes only what docs/architecture.md allows."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
INCLUDE = re.compile(r'^\s*#\s*include\s*([<"][^>"]+)', re.MULTILINE)
LAYER = re.compile(r"^\| `(\S+/)` \|.*\| ([^|]*) \|$", re.MULTILINE)
C_HEADERS_OF_LIBRARIES = {"<gmpxx.h", "<mpfr.h"}


def allowed_includes():
    """For each folder in the page's table: itself, and the folders that its last column names."""
    rows = LAYER.findall((ROOT / "docs" / "architecture.md").read_text())
    by_name = {Path(folder).name: folder for folder, _ in rows}
    return {folder: (folder, *(by_name[name] for name in re.findall(r"`(\w+)`", names)))
            for folder, names in rows}


def includes():
    for top in ("parser", "solver"):
        for path in sorted((ROOT / top).rglob("*")):
            if path.suffix in (".cpp", ".hpp", ".y", ".l"):
                for included in INCLUDE.findall(path.read_text()):
                    yield path.relative_to(ROOT).as_posix(), included


class LayersTest(unittest.TestCase):
    def test_each_layer_includes_only_what_the_page_allows(self):
        allowed = allowed_includes()
        for source, included in includes():
            [layer] = [folder for folder in allowed if source.startswith(folder)]
            is_generated = layer == "parser/" and included == '"grammar.hpp'
            if included.startswith(('"', "<parser/", "<solver/")) and not is_generated:
                self.assertTrue(included[1:].startswith(allowed[layer]) and ".." not in included,
                                f"{source} includes {included[1:]}")

    def test_the_layers_have_no_cycle(self):
        order = list(allowed_includes())
        for layer, folders in allowed_includes().items():
            self.assertEqual(max(folders, key=order.index), layer)

    def test_one_file_uses_posix(self):
        users = {source for source, included in includes()
                 if re.fullmatch(r"<(sys/)?\w+\.h", included)
                 and included not in C_HEADERS_OF_LIBRARIES}
        self.assertEqual(users, {"solver/cli/process.cpp"})
