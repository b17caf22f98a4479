"""The counting constraints, at sizes and strengths that the library fuzzer does not reach."""
import re

from global_case import GlobalCase


class Counting(GlobalCase):
    def complaints(self, stderr):
        return "" if "deprecated" in stderr else super().complaints(stderr)

    def test_long_count_over_wide_domains(self):
        model = ('include "count.mzn"; array[0..39] of var 0..39: s;'
                 "constraint forall(v in 0..39)(count(s, v, s[v]));")
        self.assertEqual(len(self.agreed_solutions(model)), 1)

    def test_count_long_enough_to_be_split(self):
        for relation in ("eq", "leq", "geq"):
            self.assertTrue(self.agreed_solutions(
                'include "globals.mzn"; array[1..105] of var 0..1: x; var 50..52: n;'
                f"constraint increasing(x) /\\ count_{relation}(x ++ [1], 1, n);"))

    def test_global_cardinality_is_domain_consistent_on_request(self):
        def failures(annotation):
            output = self.minizinc(
                'include "globals.mzn"; array[1..2] of var 1..2: x; array[1..3] of var 1..5: y;'
                "constraint global_cardinality(x ++ y, [1, 2, 3, 4, 5], [0, 0, 0, 0, 0],"
                f"[1, 1, 2, 2, 2]){annotation};"
                "solve :: int_search(y, input_order, indomain_min) satisfy;", "-s")
            return int(re.search(r"failures=(\d+)", output)[1])
        self.assertEqual(failures(" :: domain"), 0)
        self.assertGreater(failures(""), 0)

    def test_bin_packing_with_far_more_bins_than_items(self):
        model = ('include "bin_packing.mzn"; array[1..3] of var {1, 50, 99}: bin;'
                 "constraint bin_packing(4, bin, [1, 3, 2]);")
        self.assertEqual(len(self.agreed_solutions(model)), 18)
