import collections
import json
import re
import socket
import struct
import threading

from solver_process import MiniZincCase, facet

NODE, DONE, START, RESTART = range(4)
SOLVED, FAILED, BRANCH, SKIPPED = range(4)
LABEL, NOGOOD, INFO, VERSION = range(4)
Node = collections.namedtuple("Node", "uid parent alternative children status fields")


def queens(size, annotation=":: int_search(q, input_order, indomain_min)", goal="satisfy"):
    text = f"array [1..{size}] of var 1..{size}: q :: output_array([1..{size}]);"
    for i in range(1, size + 1):
        for j in range(i + 1, size + 1):
            for gap in 0, j - i, i - j:
                text += f"constraint int_lin_ne([1, -1], [q[{i}], q[{j}]], {gap});"
    return f"{text} solve {annotation} {goal};"


def fields_in(data):
    fields = {}
    while data:
        field, number = struct.unpack_from(">Bi", data)
        size = 0 if field == VERSION else number
        fields[field] = data[5:5 + size].decode()
        data = data[5 + size:]
    return fields


class Listener:
    """Takes one connection on the loopback address, and reads at most so many bytes."""

    def __init__(self, most=None):
        self.server = socket.create_server(("127.0.0.1", 0))
        self.flag = f"7,{self.server.getsockname()[1]}"
        self.data = b""
        self.thread = threading.Thread(target=self.read, args=(most,), daemon=True)
        self.thread.start()

    def read(self, most):
        with self.server, self.server.accept()[0] as line, line.makefile("rb") as stream:
            self.data = stream.read(most)

    def messages(self):
        self.thread.join()
        at = 0
        while at < len(self.data):
            [size] = struct.unpack_from("=i", self.data, at)
            yield self.data[at + 4], self.data[at + 5:at + 4 + size]
            at += 4 + size


class Profiler(MiniZincCase):
    def tree_from(self, listener, output):
        """Checks what the IDE relies on, and that the counts are those of the statistics."""
        (first, start), *middle, (last, _) = listener.messages()
        self.assertEqual((first, last), (START, DONE))
        self.info = json.loads(fields_in(start)[INFO])
        self.assertEqual(self.info["execution_id"], 7)
        self.restarts = sum(kind == RESTART for kind, _ in middle)
        nodes, places = {}, set()
        for body in (body for kind, body in middle if kind == NODE):
            numbers = struct.unpack_from(">8iB", body)
            node = Node(numbers[:3], numbers[3:6], *numbers[6:], fields_in(body[33:]))
            self.assertNotIn(node.uid, nodes)
            if node.parent[0] == -1:
                self.assertTrue(self.info["has_restarts"] or not nodes)
            else:
                self.assertIn(node.alternative, range(nodes[node.parent].children))
                self.assertNotIn((node.parent, node.alternative), places)
            places.add((node.parent, node.alternative))
            nodes[node.uid] = node
        self.counts = collections.Counter(node.status for node in nodes.values())
        statistics = dict(re.findall(r"mzn-stat: (\w+)=(\d+)", output))
        self.assertEqual(len(nodes) - self.counts[SKIPPED], int(statistics["nodes"]))
        self.assertEqual(self.counts[FAILED], int(statistics["failures"]))
        return list(nodes.values())

    def profile(self, text, *flags):
        listener = Listener()
        done = facet("--cp-profiler", listener.flag, "-s", *flags, "-", text=text)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return self.tree_from(listener, done.stdout)

    def test_plain_search_is_a_binary_tree_with_labels(self):
        nodes = self.profile(queens(6), "-a", "--learning", "off")
        self.assertEqual((self.counts[SOLVED], self.counts[SKIPPED]), (4, 0))
        self.assertFalse(self.info["has_restarts"])
        self.assertEqual({node.children for node in nodes if node.status == BRANCH}, {2})
        self.assertEqual([node.fields[LABEL] for node in nodes if node.parent == nodes[0].uid],
                         ["q[1]=1", "q[1]!=1"])

    def test_learning_sends_its_clauses(self):
        nodes = self.profile(queens(10), "--learning", "on")
        clauses = [node.fields.get(NOGOOD) for node in nodes if node.status == FAILED]
        self.assertGreater(len(clauses), 5)
        for clause in clauses:
            self.assertRegex(clause, r"^q\[\d+\][!<>]?=\d+( \\/ q\[\d+\][!<>]?=\d+)*$")

    def test_restarts_are_trees_of_their_own(self):
        nodes = self.profile(queens(12, ":: int_search(q, input_order, indomain_min)"
                                        ":: restart_constant(5)"))
        self.assertTrue(self.info["has_restarts"])
        self.assertGreater(self.restarts, 1)
        self.assertEqual(sum(node.parent[0] == -1 for node in nodes), self.restarts + 1)
        self.assertGreater(self.counts[SKIPPED], 0)

    def test_every_kind_of_search_gives_a_sound_tree(self):
        tactics = "local.delay=0,search.pause_work=500,auto.first_trial=2000"
        for flags in [], ["-f"], ["--learning", "off"], ["-p", "3"], ["-a-o"], ["--lp", "on"]:
            for goal in "satisfy", "maximize q[2]":
                with self.subTest(flags=flags, goal=goal):
                    self.profile(queens(8, goal=goal), "-a", "--param", tactics, *flags)
        self.profile("var 1..1: x; solve :: int_search([x], input_order, indomain_min) minimize x;")

    def test_booleans_sets_and_floats_are_labelled(self):
        nodes = self.profile(
            "var bool: b; var set of 1..2: s; var 0.0..1.0: f; solve :: seq_search(["
            "bool_search([b], input_order, indomain_max), set_search([s], input_order, "
            "indomain_min), float_search([f], 0.4, input_order, indomain_split)]) satisfy;",
            "--no-presolve")
        self.assertEqual([node.fields[LABEL] for node in nodes[1:5]],
                         ["b=true", "1 in s", "2 in s", "f<=0.5"])

    def test_minizinc_passes_the_flag_on(self):
        listener = Listener()
        output = self.minizinc('include "all_different.mzn"; array[1..3] of var 1..3: x;'
                               "constraint all_different(x);",
                               "-a", "-s", "--cp-profiler", listener.flag)
        self.tree_from(listener, output)
        self.assertEqual(self.counts[SOLVED], 6)

    def test_a_refused_or_dropped_connection_gives_one_warning(self):
        with socket.socket() as unheard:
            unheard.bind(("127.0.0.1", 0))
            for flag, fault in [(f"7,{unheard.getsockname()[1]}", "cannot reach"),
                                (Listener(most=100).flag, "lost")]:
                done = facet("--cp-profiler", flag, "-a", "-", text=queens(11))
                self.assertEqual((done.returncode, done.stdout.count("----------")), (0, 2680))
                self.assertRegex(done.stderr, rf"^warning: {fault} the profiler on port .*\n$")

    def test_a_malformed_flag_is_bad_usage(self):
        for flag in "7", "7,0", "7,65536", "x,6565", ",":
            done = facet("--cp-profiler", flag, "-", text=queens(4))
            self.assertEqual(done.returncode, 2)
            self.assertIn("a comma and a port", done.stderr)
