"""What rests on what: the surveyed supports, and storey order where they are blank."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple, cast

import networkx as nx

from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Element, Problem

if TYPE_CHECKING:
    Graph = nx.DiGraph["Node"]

_MOST_NAMED = 10


class Level(NamedTuple):
    """One tier of one storey. As a node it stands for everything that bears at or below it."""

    storey: int
    tier: int


Node = str | Level


@dataclass(frozen=True, slots=True)
class LoadPath:
    """Edges run from a support to what it carries, and there is no cycle."""

    graph: "Graph"
    bottom_up: list[Node]
    problems: list[Problem]
    # Elements whose place was assumed from their storey and kind.
    unsupported: list[str]

    def supports(self, node: Node) -> Iterable[Node]:
        return self.graph.predecessors(node)

    def carried(self, node: Node) -> Iterable[Node]:
        return self.graph.successors(node)

    def resting_on(self, sources: set[str]) -> dict[str, tuple[str, ...]]:
        """Each element surveyed as above any of these, with the nearest few of them."""
        found: dict[str, tuple[str, ...]] = {}
        for node in self.bottom_up:
            if isinstance(node, str):
                below = (n for n in self.supports(node) if isinstance(n, str))
                nearest = {
                    id_ for n in below for id_ in ((n,) if n in sources else found.get(n, ()))
                }
                if nearest:
                    found[node] = tuple(sorted(nearest)[:_MOST_NAMED])
        return found

    def beneath(self, tops: Iterable[Node]) -> set[Node]:
        """These elements and all that they rest on."""
        reached: set[Node] = set(tops)
        for node in reversed(self.bottom_up):
            if node in reached:
                reached.update(self.supports(node))
        return reached


def load_path(elements: Sequence[Element], file: str) -> LoadPath:
    by_id = {element.id: element for element in sorted(elements, key=lambda e: e.id)}
    graph: Graph = nx.DiGraph()
    graph.add_nodes_from(by_id)
    faults: list[tuple[Element, Message]] = []
    for element in by_id.values():
        named = sorted(cast(tuple[str, ...], element.facts.get("supported_by", ())))
        graph.add_edges_from((support, element.id) for support in named if support in by_id)
        if unknown := tuple(support for support in named if support not in by_id):
            faults.append((element, message("plan.unknown_support", id=element.id, ids=unknown)))
    own_levels = _own_levels(by_id)
    try:
        order = list(nx.topological_sort(graph))
    except nx.NetworkXUnfeasible:
        faults += _open_cycles(graph, by_id, own_levels)
        order = list(nx.topological_sort(graph))

    # A member is never on a lower level than its support, which keeps the assumed edges acyclic.
    levels: dict[Node, Level] = {}
    for node in order:
        levels[node] = max([own_levels[node], *(levels[n] for n in graph.predecessors(node))])
    unsupported = _add_levels(graph, by_id, levels)
    # The sort is stable, so within a level supports stay ahead, and the level's own node is last.
    bottom_up = sorted([*order, *set(levels.values())], key=lambda node: levels.get(node, node))
    problems = [element.refuse("supported_by", why, file) for element, why in faults]
    return LoadPath(graph, bottom_up, problems, unsupported)


def _own_levels(by_id: dict[str, Element]) -> dict[Node, Level]:
    tiers = {kind: tier for tier, kinds in enumerate(table("planning")["tiers"]) for kind in kinds}
    top = max(tiers.values())
    storeys = {id_: cast(int | None, e.facts.get("storey")) for id_, e in by_id.items()}
    lowest = min((storey for storey in storeys.values() if storey is not None), default=1)
    return {
        id_: Level(
            lowest if storey is None else storey, tiers.get(by_id[id_].facts.get("element"), top)
        )
        for id_, storey in storeys.items()
    }


def _open_cycles(
    graph: "Graph", by_id: dict[str, Element], levels: dict[Node, Level]
) -> list[tuple[Element, Message]]:
    """Replace each cycle by a chain in storey order, so that the rest can still be planned."""
    faults = []
    for component in list(nx.strongly_connected_components(graph)):
        inner = [(a, b) for a in component for b in graph.successors(a) if b in component]
        if not inner:
            continue
        members = sorted(map(str, component), key=lambda node: (levels[node], node))
        graph.remove_edges_from(inner)
        graph.add_edges_from(pairwise(members))
        named = (*members[:_MOST_NAMED], *(["…"] if len(members) > _MOST_NAMED else []))
        text = message("plan.cycle", ids=named, column=columns()["supported_by"].label())
        faults += [(by_id[member], text) for member in members]
    return faults


def _add_levels(graph: "Graph", by_id: dict[str, Element], levels: dict[Node, Level]) -> list[str]:
    """Hang the elements with no known support on the level below theirs, and list them."""
    chain = sorted(set(levels.values()))
    graph.add_nodes_from(chain)
    below = {upper: lower for lower, upper in pairwise(chain)}
    loose = [
        id_
        for id_, element in by_id.items()
        # Bracing is restored early, so it waits only for the supports that the survey names.
        if not graph.in_degree(id_) and levels[id_] in below
        if element.facts["element"] != "bracing"
    ]
    if loose:
        carry_nothing = table("planning")["carry_nothing"]
        bearing = (id_ for id_, e in by_id.items() if e.facts["element"] not in carry_nothing)
        graph.add_edges_from(pairwise(chain))
        graph.add_edges_from((id_, levels[id_]) for id_ in bearing)
        graph.add_edges_from((below[levels[id_]], id_) for id_ in loose)
    return loose
