from runner.errors import SetupError
from runner.index import Goal, Known, read_index
from workspace import WorkspaceTest

SPEED = "model\tdata\tlibrary\tgecode_failures\n"
CORPUS = "model\tdata\tgoal\tstatus\tbest\tyear\n"


class IndexTest(WorkspaceTest):
    def read(self, text):
        return read_index(self.write("index.tsv", text))

    def test_speed_row_has_paths_beside_the_index(self):
        index = self.read(SPEED + "a/m.mzn\ta/d.dzn\town\t12\n")
        [row] = index.speed
        self.assertEqual(index.corpus, [])
        self.assertEqual((row.instance.name, row.library, row.failures), ("a/d.dzn", "own", 12))
        folder = self.folder.resolve()
        self.assertEqual(row.instance.files, [folder / "a/m.mzn", folder / "a/d.dzn"])

    def test_corpus_row_without_data_keeps_a_large_objective_exact(self):
        [row] = self.read(CORPUS + f"m.mzn\t-\tmax\topen\t{2**60 + 1}\t2020\n").corpus
        self.assertEqual((row.goal, row.known, row.best), (Goal.MAXIMIZE, Known.OPEN, 2**60 + 1))
        self.assertEqual([path.name for path in row.instance.files], ["m.mzn"])

    def test_unknown_columns_are_refused(self):
        for text in ("", "model\tdata\n"):
            with self.subTest(text), self.assertRaisesRegex(SetupError, "expected the columns"):
                self.read(text)

    def test_bad_row_is_refused_with_its_line(self):
        for text in (SPEED + "m\td\tother\t1\n", SPEED + "m\td\tstd\tmany\n", SPEED + "m\td\n",
                     CORPUS + "m\td\tmin\tdone\t1\t2020\n", CORPUS + "m\td\tmin\topen\t-\t2020\n"):
            with self.subTest(text), self.assertRaisesRegex(SetupError, "index.tsv:2: "):
                self.read(text)
