"""Tables, automata and diagrams. Each means a list of words."""
from itertools import product

from draw import Indices, one_of, set_of
from generator import Call, generator


@generator("fzn_table_int fzn_table_int_reif", "facet_table_int", "int")
@generator("fzn_table_bool", "facet_table_bool", "bool")
def table(draw, kind):
    columns = draw.indices(6 if draw.chance(0.1) else draw.size(3))
    rows = draw.indices(draw.size(6), enum=False)
    xs = draw.items(kind, columns.size)
    values = ["false", "true"] if kind == "bool" else [-1, 0, 0, 1, 1, 2, 2]
    words = [[draw.choice(values) for _ in columns] for _ in rows]
    return Call("table", f"table({draw.array(xs, columns, f'var {kind}')}, "
                f"{draw.matrix(rows, columns, sum(words, []), kind)})",
                one_of(xs, words),
                # An empty matrix is declared over integers, which an enum does not match.
                must_compile=bool(words) or not columns.is_enum)


class Automaton:
    """It has three states. Its variables at times range beyond the alphabet."""

    def __init__(self, draw, states, symbols, is_deterministic):
        self.moves = {(state, symbol): draw.subset([draw.choice(list(states))], 0.85)
                      if is_deterministic else draw.subset(states, 0.4)
                      for state in states for symbol in symbols}
        self.start = draw.choice(list(states))
        self.accepting = draw.subset(states, 0.7)
        self.xs = [draw.index(symbols) for _ in range(draw.size(3))]
        self.meaning = one_of(
            self.xs, filter(self.accepts, product(symbols, repeat=len(self.xs))))

    def accepts(self, word):
        states = {self.start}
        for symbol in word:
            states = {target for state in states for target in self.moves[state, symbol]}
        return bool(states.intersection(self.accepting))


@generator("fzn_regular fzn_regular_reif", "facet_regular", "regular", "count")
@generator("fzn_regular_set fzn_regular_set_reif", "facet_regular", "regular", "set")
@generator("fzn_regular_nfa", "facet_regular_nfa", "regular_nfa", "count")
@generator("fzn_regular_nfa_set", "facet_regular_nfa", "regular_nfa", "set")
def numbered_states(draw, name, alphabet):
    """For states that start elsewhere, MiniZinc 2.10 calls the fzn_ predicate with the states
    renumbered and the rows of the matrix left in place. This makes that call on any version."""
    states = Indices(1, 3)
    symbols = Indices(1 if alphabet == "count" else draw.choice([-1, 0, 2]), draw.randint(2, 3))
    automaton = Automaton(draw, states, symbols, name == "regular")
    cells = [set_of(targets) if name == "regular_nfa" else sum(targets)
             for targets in automaton.moves.values()]
    rows, called = states, name
    if draw.chance(0.6):
        rows = Indices(draw.choice([-1, 0, 2, 5]), 3)
        called = "fzn_regular_set" if (name, alphabet) == ("regular", "set") else f"fzn_{name}"
    xs = draw.array(automaton.xs, draw.indices(len(automaton.xs), enum=False))
    return Call(name, f"{called}({xs}, 3, {symbols.size if alphabet == 'count' else symbols}, "
                f"{draw.matrix(rows, symbols, cells)}, {automaton.start}, "
                f"{set_of(automaton.accepting)})", automaton.meaning, must_compile=True)


@generator("fzn_regular fzn_regular_set", "facet_regular", "regular", since=(2, 10))
@generator("fzn_regular_nfa_set", "facet_regular_nfa", "regular_nfa", since=(2, 10))
def named_states(draw, name):
    states, symbols = draw.indices(3), draw.indices(draw.randint(2, 3))
    automaton = Automaton(draw, states, symbols, name == "regular")
    cells = [set_of(map(states.typed, targets)) if name == "regular_nfa"
             else states.typed(targets[0]) if targets else "<>"
             for targets in automaton.moves.values()]
    return Call(name, f"{name}({draw.array([symbols.typed(x) for x in automaton.xs])}, "
                f"{draw.matrix(states, symbols, cells)}, {states.typed(automaton.start)}, "
                f"{set_of(map(states.typed, automaton.accepting))})", automaton.meaning)


@generator("fzn_cost_regular", "facet_cost_automaton")
def cost_regular(draw):
    states, symbols = Indices(1, 3), Indices(1, 2)
    automaton = Automaton(draw, states, symbols, True)
    costs = {move: draw.randint(-1, 2) for move in automaton.moves}
    total = draw.integer(-1, 4)

    def with_cost(word):
        state, cost = automaton.start, 0
        for symbol in word:
            [state], cost = automaton.moves[state, symbol], cost + costs[state, symbol]
        return (*word, cost)

    words = filter(automaton.accepts, product(symbols, repeat=len(automaton.xs)))
    return Call("cost_regular",
                f"cost_regular({draw.array(automaton.xs, Indices(0, len(automaton.xs)))}, 3, 2, "
                f"{draw.matrix(states, symbols, list(map(sum, automaton.moves.values())))}, "
                f"{automaton.start}, {set_of(automaton.accepting)}, "
                f"{draw.matrix(states, symbols, list(costs.values()))}, {total})",
                one_of([*automaton.xs, total], map(with_cost, words)), must_compile=True)


@generator("fzn_cost_mdd", "facet_cost_automaton", "cost_mdd")
@generator("fzn_mdd fzn_mdd_reif", "facet_mdd", "mdd")
@generator("fzn_mdd_nondet fzn_mdd_nondet_reif", "facet_mdd", "mdd_nondet")
def diagram(draw, name):
    """It has two nodes at each level below the root."""
    xs = draw.integers_within(draw.randint(1, 4), 0, 2)
    layers = [[1], *([2 * i, 2 * i + 1] for i in range(1, len(xs))), [0]]
    edges = []
    for sources, targets in zip(layers, layers[1:]):
        for source in sources:
            choices = [draw.choice([*targets, *targets, None]) for _ in range(3)]
            edges += [(source, [value for value, chosen in enumerate(choices) if chosen == target
                                or name == "mdd_nondet" and draw.chance(0.3)], target)
                      for target in targets]

    def accepts(word):
        nodes = {1}
        for value in word:
            nodes = {to for source, label, to in edges if source in nodes and value in label}
        return bool(nodes)
    levels = [level for level, nodes in enumerate(layers[:-1], 1) for _ in nodes]
    sources, labels, targets = zip(*edges)
    words = list(filter(accepts, product(range(3), repeat=len(xs))))
    head = (f"{name}({draw.array(xs)}, {len(levels)}, {levels}, {len(edges)}, {list(sources)}, "
            f"[{', '.join(map(set_of, labels))}]")
    if name != "cost_mdd":
        return Call(name, f"{head}, {list(targets)})", one_of(xs, words))
    costs, total = [draw.randint(0, 1) for _ in edges], draw.integer(0, 3)

    def with_cost(word):
        node, cost = 1, 0
        for value in word:
            [(node, cost)] = [(to, cost + price) for (source, label, to), price in zip(edges, costs)
                              if source == node and value in label]
        return (*word, cost)

    return Call(name, f"{head}, {costs}, {list(targets)}, {total})",
                one_of([*xs, total], map(with_cost, words)), must_compile=True)
