"""One pass along the load path, handing each step on to the next element that has one."""

from collections.abc import Callable, Container

from shoreup.engine.base.wording import Message, message
from shoreup.engine.planning.load_path import Level, LoadPath, Node
from shoreup.engine.planning.tasks import MOST_WAITS, Task, Waits, hold_point

# Gets an element and what it must wait for. Returns the step that those beyond it wait for, or
# None to hand on the waits, which it may add to.
Visit = Callable[[str, Waits], Task | None]


class Sweep:
    """Visits the `stops` in order. Sound members between them pass the order on."""

    def __init__(
        self,
        path: LoadPath,
        tasks: list[Task],
        stops: set[str],
        visit: Visit,
        reason: Message,
        *,
        upwards: bool,
    ) -> None:
        self._tasks, self._stops, self._visit, self._reason = tasks, stops, visit, reason
        self._assumed = message("plan.because_storey_order", reason=reason)
        self._behind = path.supports if upwards else path.carried
        backwards = [] if not stops else path.bottom_up[::-1] if upwards else path.bottom_up
        # Only what lies behind a stop matters, which spares hold points that nobody waits for.
        self._awaited: set[Node] = set()
        self._order: list[Node] = []
        for node in backwards:
            if node in stops or node in self._awaited:
                self._awaited.update(self._behind[node])
                self._order.append(node)
        self._order.reverse()
        self._handed_on: dict[Node, Waits] = {}

    def run(self, only: Container[Node] | None = None) -> None:
        """Go through the nodes not yet passed. `only` must hold all that lies behind its nodes."""
        behind, handed_on, stops = self._behind, self._handed_on, self._stops
        for node in self._order if only is None else filter(only.__contains__, self._order):
            if node in handed_on:
                continue
            waits: Waits = {}
            for neighbour in behind[node]:
                waits |= handed_on[neighbour]
            if not isinstance(node, str):
                handed_on[node] = self._gathered(node, dict.fromkeys(waits, self._assumed))
            elif node in stops and (task := self._visit(node, waits)):
                handed_on[node] = {task: self._reason}
            else:
                handed_on[node] = self._gathered(node, waits)

    def _gathered(self, node: Node, waits: Waits) -> Waits:
        if len(waits) <= MOST_WAITS or node not in self._awaited:
            return waits
        element = None if isinstance(node, Level) else node
        hold = hold_point(self._tasks, waits, message("plan.hold"), element)
        return {hold: self._reason if element else self._assumed}
