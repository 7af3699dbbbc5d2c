"""The plan in brief: today's measures by action, and the work by phase."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, get_args

from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.categories import MeasureKind
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.plan import Step, StepKind

_PHASES: dict[str, tuple[StepKind, ...]] = {
    "make_safe": ("cordon", "shore"),
    "inspect": ("inspect",),
    "take_down": ("unload", "dismantle"),
    "repair": ("repair", "cure"),
    "finish": ("protect", "release"),
}


class Phase(NamedTuple):
    """Phases overlap in time, as each element goes through them at its own pace."""

    id: str
    name: Message
    # In the order of work.
    elements: tuple[str, ...]
    # The elements under each step's main method.
    methods: Mapping[str, tuple[str, ...]]
    start_day: float
    finish_day: float


def measures_by_action(
    elements: Iterable[AssessedElement],
) -> dict[MeasureKind, list[AssessedElement]]:
    """The kinds in use, each with its elements: supports before what they carry."""
    groups: dict[MeasureKind, list[AssessedElement]] = {kind: [] for kind in get_args(MeasureKind)}
    for element in sorted((e for e in elements if e.measures), key=lambda e: e.place):
        for measure in element.measures:
            groups[measure.kind].append(element)
    return {kind: group for kind, group in groups.items() if group}


def phases(plan: Sequence[Step]) -> tuple[Phase, ...]:
    work = [step for step in plan if not step.is_hold_point]
    groups = {id_: [s for s in work if s.kind in kinds] for id_, kinds in _PHASES.items()}
    return tuple(_phase(id_, steps) for id_, steps in groups.items() if steps)


def _phase(id_: str, steps: list[Step]) -> Phase:
    methods: dict[str, list[str]] = {}
    for step in steps:
        if step.method:
            methods.setdefault(step.method, []).append(step.element)
    return Phase(
        id_,
        message(f"plan.phase_{id_}"),
        tuple(dict.fromkeys(step.element for step in steps)),
        {method: tuple(ids) for method, ids in methods.items()},
        min(step.start_day for step in steps),
        max(step.start_day + step.days for step in steps),
    )
