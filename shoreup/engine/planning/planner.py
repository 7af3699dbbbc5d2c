"""The order of work: make safe, take down from the top, repair from the bottom, release."""

from collections.abc import Mapping, Sequence

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import message
from shoreup.engine.model.assessment import ToCheck
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.plan import Schedule, Step, StepKind
from shoreup.engine.planning.durations import step_days
from shoreup.engine.planning.load_path import LoadPath
from shoreup.engine.planning.sweep import Sweep, Visit
from shoreup.engine.planning.tasks import Task, Waits, gate, scheduled
from shoreup.engine.planning.work import is_failed_bracing, is_taken_down, work_on


def mark_endangered(elements: Sequence[AssessedElement], path: LoadPath) -> None:
    unsafe = _taken_away(elements) | {e.id for e in elements if e.collapse_risk}
    endangered = path.resting_on(unsafe)
    under_unknown = path.beneath(n for id_ in path.unsupported for n in path.supports(id_))
    column = columns()["supported_by"]
    unknown_load = ToCheck(column.name, message("plan.carried_unknown", column=column.label()))
    for element in elements:
        element.endangered_by = endangered.get(element.id, ())
        if element.id in unsafe and element.id in under_unknown:
            element.warnings += (unknown_load.text,)
            element.to_check += (unknown_load,)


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


def _taken_away(elements: Sequence[AssessedElement]) -> set[str]:
    return {e.id for e in elements if is_taken_down(e)}


class _Planner:
    def __init__(
        self, elements: Sequence[AssessedElement], path: LoadPath, durations: Mapping[str, float]
    ) -> None:
        self.path = path
        self.durations = durations
        self.elements = {element.id: element for element in elements}
        hanging = path.resting_on(_taken_away(elements))
        self.work = {e.id: work_on(e, loses_support=e.id in hanging) for e in elements}
        self.tasks: list[Task] = []
        # Each element's latest step, which its next one follows.
        self.latest: dict[str, Task] = {}
        self.props: dict[str, Task] = {}
        self.braced: Waits = {}
        self.in_sequence = message("plan.because_sequence")

    def make_safe(self) -> Waits:
        """Cordon, then prop from the ground up. Gives what all other work waits for."""
        cordons = [self._add(id_, "cordon", {}) for id_ in self._needing("cordon")]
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
            for id_ in self._needing(kind):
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
        bracing = [id_ for id_ in self._needing("repair") if is_failed_bracing(self.elements[id_])]
        restored: dict[str, Waits] = {}

        def repair(id_: str, below: Waits) -> Task | None:
            work = self.work[id_]
            restored[id_] = dict(below)
            if "repair" in work:
                self._add(id_, "repair", safe | self.braced | overhead.get(id_, {}) | below)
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
        for id_ in self._needing("protect"):
            self._add(id_, "protect", {})

        def release(id_: str, above: Waits) -> Task:
            return self._add(id_, "release", self.braced | restored[id_] | above)

        self._sweep(["release"], release, "plan.because_props_above", upwards=False).run()

    def _needing(self, *kinds: StepKind) -> list[str]:
        ids = (node for node in self.path.bottom_up if isinstance(node, str))
        return [id_ for id_ in ids if not self.work[id_].keys().isdisjoint(kinds)]

    def _add(self, id_: str, kind: StepKind, waits: Waits) -> Task:
        element = self.elements[id_]
        if previous := self.latest.get(id_):
            waits = waits | {previous: self.in_sequence}
        methods = [d.method for d in element.course if d.method] if kind == "repair" else []
        days = step_days(kind, methods, self.durations)
        method = methods[0] if methods else None
        task = Task(f"{kind}:{id_}", id_, kind, self.work[id_][kind], method, days, waits)
        self.tasks.append(task)
        self.latest[id_] = task
        return task

    def _props_above(self, id_: str) -> Waits:
        carried = (node for node in self.path.carried(id_) if isinstance(node, str))
        return {self.props[node]: message("plan.because_carried_propped") for node in carried}

    def _sweep(self, kinds: list[StepKind], visit: Visit, reason: str, *, upwards: bool) -> Sweep:
        stops = set(self._needing(*kinds))
        return Sweep(self.path, self.tasks, stops, visit, message(reason), upwards=upwards)
