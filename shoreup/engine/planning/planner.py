"""The order of work: make safe, take down from the top, repair from the bottom, release."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from shoreup.engine.base.wording import message
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.plan import Schedule, Step, StepKind
from shoreup.engine.planning.load_path import LoadPath
from shoreup.engine.planning.sweep import Sweep, Visit
from shoreup.engine.planning.tasks import Task, Waits, gate, scheduled
from shoreup.engine.planning.work import work_on_each


def plan(
    elements: Sequence[AssessedElement], path: LoadPath, durations: Mapping[str, float]
) -> tuple[list[Step], Schedule]:
    planner = _Planner(elements, path, durations)
    safe = planner.make_safe()
    taken_down = planner.take_down(safe)
    restored = planner.restore(safe, taken_down)
    planner.release(restored)
    assumptions = [message("plan.durations_assumed")]
    if path.unsupported:
        assumptions.append(message("plan.supports_assumed", count=len(path.unsupported)))
    return scheduled(planner.tasks, tuple(assumptions))


class _Planner:
    def __init__(
        self, elements: Sequence[AssessedElement], path: LoadPath, durations: Mapping[str, float]
    ) -> None:
        self.path = path
        self.elements = {element.id: element for element in elements}
        self.work = work_on_each(self.elements, durations)
        # The elements that have each kind of step, from the bottom up.
        self.having: defaultdict[StepKind, list[str]] = defaultdict(list)
        for id_ in path.places:
            for kind in self.work[id_]:
                self.having[kind].append(id_)
        self.tasks: list[Task] = []
        # Each element's latest step, which its next one follows.
        self.latest: dict[str, Task] = {}
        self.props: dict[str, Task] = {}
        self.braced: Waits = {}
        self.in_sequence = message("plan.because_sequence")

    def make_safe(self) -> Waits:
        """Cordon, then prop from the ground up. Gives what all other work waits for."""
        cordons = [self._add(id_, "cordon", {}) for id_ in self.having["cordon"]]
        closed = gate(self.tasks, cordons, "plan.hold_cordons", "plan.because_cordon")

        def prop(id_: str, below: Waits) -> Task:
            self.props[id_] = self._add(id_, "shore", below or closed)
            return self.props[id_]

        self._sweep(["shore"], prop, "plan.because_props_below", upwards=True).run()
        props = list(self.props.values())
        return gate(self.tasks, props, "plan.hold_props", "plan.because_made_safe") or closed

    def take_down(self, safe: Waits) -> dict[str, Waits]:
        """Inspect, unload and dismantle. Gives the dismantling above each element to repair."""
        for kind in ("inspect", "unload"):
            for id_ in self.having[kind]:
                self._add(id_, kind, safe)
        overhead: dict[str, Waits] = {}

        def dismantle(id_: str, above: Waits) -> Task | None:
            if "dismantle" not in self.work[id_]:
                overhead[id_] = above
                return None
            return self._add(id_, "dismantle", safe | above | self._props_above(id_))

        self._sweep(["repair"], dismantle, "plan.because_top_down", upwards=False).run()
        return overhead

    def restore(self, safe: Waits, overhead: dict[str, Waits]) -> dict[str, Waits]:
        """Repair and cure, bracing first. Gives the restored supports of each propped element."""
        bracing = [id_ for id_ in self.having["repair"] if self.elements[id_].restored_first]
        restored: dict[str, Waits] = {}

        def repair(id_: str, below: Waits) -> Task | None:
            work = self.work[id_]
            if "release" in work:
                restored[id_] = dict(below)
            if "repair" in work:
                self._add(id_, "repair", {**safe, **self.braced, **overhead.get(id_, {}), **below})
                return self._add(id_, "cure", {}) if "cure" in work else self.latest[id_]
            if "inspect" in work:
                # Nothing is built on a member until someone has looked at it.
                below[self.latest[id_]] = message("plan.because_support_inspected")
            return None

        sweep = self._sweep(
            ["repair", "inspect", "release"], repair, "plan.because_support", upwards=True
        )
        sweep.run(only=self.path.beneath(bracing))
        done = [self.latest[id_] for id_ in bracing]
        self.braced = gate(self.tasks, done, "plan.hold_bracing", "plan.because_bracing")
        sweep.run()
        return restored

    def release(self, restored: dict[str, Waits]) -> None:
        for id_ in self.having["protect"]:
            self._add(id_, "protect", {})

        def release(id_: str, above: Waits) -> Task:
            return self._add(id_, "release", self.braced | restored[id_] | above)

        self._sweep(["release"], release, "plan.because_props_above", upwards=False).run()

    def _add(self, id_: str, kind: StepKind, waits: Waits) -> Task:
        if previous := self.latest.get(id_):
            waits = {**waits, previous: self.in_sequence}
        task = Task(f"{kind}:{id_}", id_, kind, self.work[id_][kind], waits)
        self.tasks.append(task)
        self.latest[id_] = task
        return task

    def _props_above(self, id_: str) -> Waits:
        """Those under what it carries, directly or on a part that comes down with it."""
        waits: Waits = {}
        above = [id_]
        while above:
            for node in self.path.carried[above.pop()]:
                if node in self.props:
                    waits[self.props[str(node)]] = message("plan.because_carried_propped")
                elif isinstance(node, str) and self.elements[node].goes_with:
                    above.append(node)
        return waits

    def _sweep(self, kinds: list[StepKind], visit: Visit, reason: str, *, upwards: bool) -> Sweep:
        stops = {id_ for kind in kinds for id_ in self.having[kind]}
        return Sweep(self.path, self.tasks, stops, visit, message(reason), upwards=upwards)
