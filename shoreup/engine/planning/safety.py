"""What is done about danger: the facts that the safety rules need, and what they conclude."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from typing import NamedTuple, cast, get_args

from shoreup.engine.assessment.choice.catalogue import catalogue
from shoreup.engine.assessment.rules.memo import Known, Memo
from shoreup.engine.assessment.rules.reasoning import reason, run
from shoreup.engine.assessment.rules.rule_base import Engine
from shoreup.engine.base.wording import message
from shoreup.engine.inference.rules import listed
from shoreup.engine.model.assessment import Reason, ToCheck
from shoreup.engine.model.categories import MeasureKind, SafetyMeasure
from shoreup.engine.model.outcome import AssessedElement
from shoreup.engine.model.sheet import holds
from shoreup.engine.model.survey import ACTIONS, Element
from shoreup.engine.planning.load_path import LoadPath
from shoreup.engine.planning.parts import join_parts_to_wholes
from shoreup.engine.planning.work import dismantles, methods_of

# The given flags of `rules/safety/facts.yaml` that hold.
State = tuple[str, ...]


class _Verdict(NamedTuple):
    measures: tuple[SafetyMeasure, ...]
    before_work: tuple[SafetyMeasure, ...]
    endangers: bool
    restored_first: bool
    trace: tuple[Reason, ...]


# An element's own state, and what gives its verdict in that state or a worse one.
_Standing = tuple[State, Callable[[State], _Verdict]]


def secure(elements: Sequence[AssessedElement], path: LoadPath, engine: Engine) -> None:
    """Give each element its measures: first for its own state, then for what it rests on."""
    join_parts_to_wholes(elements, path)
    judge = _Judge(engine)
    alone = []
    gone, unsafe = set[str](), set[str]()
    for element in elements:
        alone.append(judged := judge.of(element))
        state, verdicts = judged
        if "taken_down" in state:
            gone.add(element.id)
        if "taken_down" in state or verdicts(state).endangers:
            unsafe.add(element.id)
    endangered, hanging = path.resting_on(unsafe), path.resting_on(gone)
    under_unknown = path.beneath(n for id_ in path.unsupported for n in path.supports[id_])
    unknown_load = ToCheck("supported_by", message("plan.carried_unknown"))
    # Equal elements go on sharing a trace. The shorter one is kept, so that its id stays its own.
    traces: dict[tuple[int, int], tuple[tuple[Reason, ...], tuple[Reason, ...]]] = {}
    for element, (state, verdicts) in zip(elements, alone, strict=True):
        id_ = element.id
        if id_ in endangered:
            element.endangered_by = endangered[id_]
            state += ("endangered", "loses_support") if id_ in hanging else ("endangered",)
        verdict = verdicts(state)
        element.measures, element.before_work = verdict.measures, verdict.before_work
        element.restored_first = verdict.restored_first
        if verdict.trace:
            key = id(element.trace), id(verdict)
            if key not in traces:
                traces[key] = element.trace, element.trace + verdict.trace
            element.trace = traces[key][1]
        element.place = path.places[id_]
        if id_ in under_unknown and id_ in unsafe:
            element.warn(unknown_load.text)
            element.to_check += (unknown_load,)


class _Judge:
    def __init__(self, engine: Engine) -> None:
        # The verdicts, by state, of all elements that look the same to the safety rules.
        self._by_facts = Memo(
            engine, "safety", lambda *alike: cache(partial(_judged, engine, *alike))
        )
        # Elements share their conclusions only if they are equal.
        self._of_equals: dict[tuple[int, int], _Standing] = {}

    def of(self, element: AssessedElement) -> _Standing:
        key = id(element.conclusions), id(element.course)
        if (standing := self._of_equals.get(key)) is None:
            verdicts = self._by_facts(element.surveyed, element.conclusions)
            standing = self._of_equals[key] = _state(element), verdicts
        return standing


def _state(element: AssessedElement) -> State:
    if element.goes_with:
        return "replaced", "goes_with_whole"
    state = _of_methods(methods_of(element), element.surveyed.facts["material"] != "other")
    state += ("emergency_to_surveyor",) * element.condition.is_emergency_to_surveyor
    return (*state, "overloaded_in_work") if _is_overloaded_in_work(element) else state


@cache
def _of_methods(ids: tuple[str, ...], is_structural: bool) -> State:
    methods = [catalogue()[id_] for id_ in ids]
    flags = {
        "replaced": any(method.action == "replace" for method in methods),
        # An item that carries no load can go without any effect on the frame.
        "taken_down": is_structural and dismantles(ids),
        "method_needs_props": any("propping" in method.requires for method in methods),
        "method_needs_unloading": any("unloading" in method.requires for method in methods),
    }
    return tuple(name for name, is_so in flags.items() if is_so)


def _is_overloaded_in_work(element: AssessedElement) -> bool:
    """Whether the load during the work, all of it if not given, exceeds what is left."""
    if element.action != "strengthen":
        return False
    if any(d.second_opinion and d.second_opinion.needs_props for d in element.course):
        return True
    facts, capacity = element.surveyed.facts, element.capacity
    share = cast(float, facts.get("load_ratio", 1.0))
    for action in ACTIONS:
        residual = getattr(capacity.residual, action)
        if residual is None:
            continue
        demand = cast(float | None, facts.get(action, getattr(capacity.original, action)))
        if demand and not (residual and holds(share * abs(demand) / residual)):
            return True
    return False


def _judged(engine: Engine, element: Element, concluded: Known, state: State) -> _Verdict:
    known = {**concluded, **dict.fromkeys(state, True)}
    conclusions, firings = run(engine, "safety", element, known)
    fired = sorted(
        (reason(*firing) for firing in firings),
        key=lambda found: cast(float, found.concludes.get("precedence", float("inf"))),
    )
    measures = _first_of_each_kind(fired, "measures")
    before_work = _first_of_each_kind(fired, "before_work")
    # A rule that only repeats a measure adds nothing to the trace.
    leading = {measure.rule for measure in (*measures, *before_work)}
    trace = {
        found.rule: found
        for found in fired
        if found.rule in leading or found.concludes.keys().isdisjoint(("measures", "before_work"))
    }
    flags = "endangers" in conclusions, "restored_first" in conclusions
    return _Verdict(measures, before_work, *flags, tuple(trace.values()))


def _first_of_each_kind(fired: list[Reason], fact: str) -> tuple[SafetyMeasure, ...]:
    first: dict[object, Reason] = {}
    for found in fired:
        for kind in listed(found.concludes.get(fact, ())):
            first.setdefault(kind, found)
    kinds = (kind for kind in get_args(MeasureKind) if kind in first)
    return tuple(SafetyMeasure(kind, first[kind].text, first[kind].rule) for kind in kinds)
