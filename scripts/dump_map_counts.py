"""Counts the carbon maps of a version 3 MØD dump with NetworkX, sharing no code or shortcut with ChemTrace.

Usage: dump_map_counts.py DUMP STRIDE. Prints "edge id,maps" for every STRIDE-th edge. It tries every match, hydrogen permutations
included, and every isomorphism of the products' skeletons. It knows string labels without constraints, and skips edges that have
two copies of a compound, where the count depends on which maps are taken as one.
"""
import re
import sys

import networkx as nx
from networkx.algorithms.isomorphism import GraphMatcher

NODE = re.compile(r'node \[ id (\d+) label "([^"]*)"')
EDGE = re.compile(r'edge \[ source (\d+) target (\d+) label "([^"]*)"')


def read_cbor(stream):
    kind, size = divmod(stream.read(1)[0], 32)
    if kind == 7:
        return size == 21
    if size >= 24:
        size = int.from_bytes(stream.read(1 << (size - 24)), "big")
    if kind == 3:
        return stream.read(size).decode()
    if kind == 4:
        return [read_cbor(stream) for _ in range(size)]
    if kind == 5:
        return {read_cbor(stream): read_cbor(stream) for _ in range(size)}
    return size


def read_graph(gml):
    graph = nx.Graph()
    graph.add_nodes_from((int(node), {"label": label}) for node, label in NODE.findall(gml))
    graph.add_edges_from((int(source), int(target), {"label": label}) for source, target, label in EDGE.findall(gml))
    return graph


def read_rule(gml):
    assert "constrain" not in gml
    _, left, context, right = re.split(r"\b(?:left|context|right) \[", gml)
    return in_search_order(read_graph(left + context)), read_graph(right + context)


def in_search_order(pattern):
    """NetworkX places nodes in the order in which they were added, and is far quicker if hydrogens come last."""
    ordered = nx.Graph()
    nodes = sorted(nx.dfs_preorder_nodes(pattern), key=lambda node: pattern.nodes[node]["label"] == "H")
    ordered.add_nodes_from((node, pattern.nodes[node]) for node in nodes)
    ordered.add_edges_from(pattern.edges(data=True))
    return ordered


def matcher(first, second):
    return GraphMatcher(first, second, node_match=dict.__eq__, edge_match=dict.__eq__)


def skeleton(graph):
    hydrogens = {node for node, label in graph.nodes(data="label") if label == "H" and graph.degree(node) == 1}
    result = graph.subgraph(graph.nodes - hydrogens).copy()
    for node in result:
        result.nodes[node]["hydrogens"] = len(hydrogens & graph[node].keys())
    return result


def rewrite(educts, left, right, match):
    assert left.nodes.keys() == right.nodes.keys()
    result = educts.copy()
    result.remove_edges_from((match[source], match[target]) for source, target in left.edges)
    if any(result.has_edge(match[source], match[target]) for source, target in right.edges):
        return None
    result.add_nodes_from((match[node], data) for node, data in right.nodes(data=True))
    result.add_edges_from((match[source], match[target], data) for source, target, data in right.edges(data=True))
    return result


def carbon_maps(educts, products, left, right):
    goal = skeleton(products)
    for found in matcher(educts, left).subgraph_monomorphisms_iter():
        result = rewrite(educts, left, right, {node: atom for atom, node in found.items()})
        for image in matcher(skeleton(result), goal).isomorphisms_iter() if result else []:
            yield frozenset(move for move in image.items() if educts.nodes[move[0]]["label"] == "C")


def main(path, stride):
    with open(path, "rb") as stream:
        dump = read_cbor(stream)
    graphs = {vertex: read_graph(gml) for vertex, _, gml in dump["vertices"]}
    rules = [read_rule(gml) for gml in dump["rules"]]
    for edge, sources, targets, indices in dump["edges"][::stride]:
        if all(len(set(side)) == len(side) for side in (sources, targets)):
            educts, products = (nx.disjoint_union_all(graphs[vertex] for vertex in side) for side in (sources, targets))
            maps = {found for index in indices for found in carbon_maps(educts, products, *rules[index])}
            print(f"e{edge},{len(maps)}", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
