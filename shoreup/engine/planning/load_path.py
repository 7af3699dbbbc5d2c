"""What rests on what: the surveyed supports, and storey order where they are blank."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple, cast

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.kinds import kind_of
from shoreup.engine.model.survey import Element, Problem
from shoreup.engine.planning.assumptions import assumed
from shoreup.engine.planning.storeys import storeys_taken
from shoreup.engine.text.grid_references import storeys_in

_MOST_NAMED = 10


class Level(NamedTuple):
    """One tier of one storey. As a node it stands for everything that bears at or below it."""

    storey: float
    tier: int


Node = str | Level
# Each node with its neighbours on one side.
Graph = dict[Node, list[Node]]


@dataclass(frozen=True, slots=True)
class LoadPath:
    """What each node rests on and what it carries. There is no cycle."""

    supports: Graph
    carried: Graph
    bottom_up: list[Node]
    # The elements alone in that order, each with its number in it.
    places: dict[str, int]
    problems: list[Problem]
    # Elements whose place was assumed from their storey and kind.
    unsupported: list[str]

    def resting_on(self, sources: set[str]) -> dict[str, tuple[str, ...]]:
        """Each element surveyed as above any of these, with the nearest few of them."""
        found: dict[str, tuple[str, ...]] = {}
        # What each node hands up to those that it carries.
        handed: dict[Node, tuple[str, ...]] = {id_: (id_,) for id_ in sources}
        for id_ in self.places if sources else ():
            nearest: tuple[str, ...] = ()
            for below in self.supports[id_]:
                if more := handed.get(below):
                    nearest = tuple(sorted({*nearest, *more})[:_MOST_NAMED]) if nearest else more
            if nearest:
                found[id_] = nearest
                handed.setdefault(id_, nearest)
        return found

    def beneath(self, tops: Iterable[Node]) -> set[Node]:
        """These elements and all that they rest on."""
        reached: set[Node] = set(tops)
        for node in reversed(self.bottom_up) if reached else ():
            if node in reached:
                reached.update(self.supports[node])
        return reached


def load_path(elements: Sequence[Element], file: str) -> LoadPath:
    by_id = {element.id: element for element in sorted(elements, key=attrgetter("id"))}
    supports: Graph = {}
    faults: list[tuple[Element, Message]] = []
    # A support is looked up again and again, which is quickest by the very text of its own id.
    own_ids: dict[str, Node] = {id_: id_ for id_ in by_id}
    for id_, element in by_id.items():
        named = sorted(set(cast(tuple[str, ...], element.facts.get("supported_by", ()))))
        supports[id_] = [own_ids[support] for support in named if support in own_ids]
        if len(supports[id_]) < len(named):
            unknown = tuple(support for support in named if support not in by_id)
            faults.append((element, message("plan.unknown_support", id=id_, ids=unknown)))
    own_levels = _own_levels(by_id)
    carried = _reversed(supports)
    order = _supports_first(supports, carried)
    if len(order) < len(supports):
        faults += _open_cycles(supports, by_id, own_levels)
        carried = _reversed(supports)
        order = _supports_first(supports, carried)

    # A member is never on a lower level than its support, which keeps the assumed edges acyclic.
    levels: dict[Node, Level] = {}
    for node in order:
        level = own_levels[node]
        for support in supports[node]:
            if levels[support] > level:
                level = levels[support]
        levels[node] = level
    unsupported = _add_levels(supports, by_id, levels)
    # Within a level supports stay ahead, and the level's own node is last.
    on_level: dict[Level, list[Node]] = {level: [] for level in sorted(set(levels.values()))}
    for node, level in levels.items():
        on_level[level].append(node)
    bottom_up = [node for level, nodes in on_level.items() for node in (*nodes, level)]
    problems = [element.refuse("supported_by", why, file) for element, why in faults]
    places = {node: at for at, node in enumerate(bottom_up) if isinstance(node, str)}
    carried = _reversed(supports) if unsupported else carried | {level: [] for level in on_level}
    return LoadPath(supports, carried, bottom_up, places, problems, unsupported)


def _reversed(graph: Graph) -> Graph:
    turned: Graph = {node: [] for node in graph}
    for node, neighbours in graph.items():
        for neighbour in neighbours:
            turned[neighbour].append(node)
    return turned


def _supports_first(supports: Graph, carried: Graph) -> list[Node]:
    """It leaves out whatever is in a cycle or rests on one."""
    waiting = {node: len(below) for node, below in supports.items()}
    order = [node for node, count in waiting.items() if not count]
    for node in order:
        for above in carried[node]:
            waiting[above] -= 1
            if not waiting[above]:
                order.append(above)
    return order


def _own_levels(by_id: dict[str, Element]) -> dict[Node, Level]:
    tiers = {kind: tier for tier, kinds in enumerate(assumed().tiers) for kind in kinds}
    top = max(tiers.values())
    named, own_tiers = {}, []
    for id_, element in by_id.items():
        named[id_] = storey_of(element)
        own_tiers.append(tiers.get(kind_of(element.facts), top))
    storeys = storeys_taken(by_id, named)
    return dict(zip(storeys, map(cache(Level), storeys.values(), own_tiers), strict=True))


def storey_of(element: Element) -> float | None:
    """The typed storey, or else the lowest that its location or its section's title names."""
    if (typed := element.facts.get("storey")) is not None:
        return cast(int, typed)
    texts = (element.facts.get("location"), *(row.section for row in element.register_rows))
    return next((min(named) for text in texts if text and (named := storeys_in(text))), None)


def _open_cycles(
    supports: Graph, by_id: dict[str, Element], levels: dict[Node, Level]
) -> list[tuple[Element, Message]]:
    """Replace each cycle by a chain in storey order, so that the rest can still be planned."""
    import networkx as nx

    faults = []
    graph = nx.DiGraph([(node, below) for node in supports for below in supports[node]])
    for cycle in nx.strongly_connected_components(graph):
        if not any(below in cycle for node in cycle for below in supports[node]):
            continue
        members = sorted(map(str, cycle), key=lambda node: (levels[node], node))
        for member in members:
            supports[member] = [below for below in supports[member] if below not in cycle]
        for lower, upper in pairwise(members):
            supports[upper].append(lower)
        named = (*members[:_MOST_NAMED], *(["…"] if len(members) > _MOST_NAMED else []))
        text = message("plan.cycle", ids=named, column=columns()["supported_by"].label())
        faults += [(by_id[member], text) for member in members]
    return faults


def _add_levels(supports: Graph, by_id: dict[str, Element], levels: dict[Node, Level]) -> list[str]:
    """Hang the elements with no known support on the level below theirs, and list them."""
    chain = sorted(set(levels.values()))
    supports.update({level: [] for level in chain})
    below = {upper: lower for lower, upper in pairwise(chain)}
    loose = [
        id_
        for id_, element in by_id.items()
        # Bracing is restored early, so it waits only for the supports that the survey names.
        if not supports[id_] and levels[id_] in below
        if element.facts["element"] != "bracing"
    ]
    if loose:
        carry_nothing = assumed().carry_nothing
        for upper, lower in below.items():
            supports[upper].append(lower)
        for id_, element in by_id.items():
            if kind_of(element.facts) not in carry_nothing and element.facts["material"] != "other":
                supports[levels[id_]].append(id_)
        for id_ in loose:
            supports[id_].append(below[levels[id_]])
    return loose
