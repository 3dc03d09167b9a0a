"""Prints, as JSON, what NetworkX reads from a GraphML file: its size, labels and terminal strongly connected components."""

import json
import sys

import networkx

graph = networkx.read_graphml(sys.argv[1])
condensed = networkx.condensation(graph)
terminal = [node for part, members in condensed.nodes(data="members") if condensed.out_degree(part) == 0 for node in members]
facts = {
    "nodes": graph.number_of_nodes(),
    "edges": graph.number_of_edges(),
    "labels": [label for _, label in graph.nodes(data="label")],
    "terminal": sorted(terminal),
    "steady": sorted(node for node, steady in graph.nodes(data="steady") if steady),
}
json.dump(facts, sys.stdout)
