"""What the graph constraints mean. A subgraph is its chosen nodes and a list of (tail, head)."""


def reached(root, arcs):
    nodes = {root}
    for _ in arcs:
        nodes |= {head for tail, head in arcs if tail in nodes}
    return nodes


def both_ways(arcs):
    return [*arcs, *(arc[::-1] for arc in arcs)]


def subgraph(nodes, arcs):
    return all(set(arc) <= nodes for arc in arcs)


def dreachable(nodes, arcs, root):
    return subgraph(nodes, arcs) and reached(root, arcs) == nodes


def reachable(nodes, arcs, root):
    return dreachable(nodes, both_ways(arcs), root)


def dconnected(nodes, arcs):
    return any(dreachable(nodes, arcs, root) for root in nodes)


def connected(nodes, arcs):
    return dconnected(nodes, both_ways(arcs))


def dag(nodes, arcs):
    """The standard library asks nothing of an edge's tail."""
    return all(head in nodes and tail not in reached(head, arcs) for tail, head in arcs)


def dtree(nodes, arcs, root):
    return dreachable(nodes, arcs, root) and len(arcs) == len(nodes) - 1


def tree(nodes, arcs, root):
    return reachable(nodes, arcs, root) and len(arcs) == len(nodes) - 1


def steiner(nodes, arcs):
    return any(tree(nodes, arcs, root) for root in nodes)


def dpath(nodes, arcs, source, sink):
    return dtree(nodes, arcs, source) and dtree(nodes, [arc[::-1] for arc in arcs], sink)


def path(nodes, arcs, source, sink):
    ends = [source, sink, *(end for arc in arcs for end in arc)]
    return tree(nodes, arcs, source) and sorted(ends) == sorted([*nodes, *nodes])


def chosen(items, flags):
    return [item for item, flag in zip(items, flags) if flag]
