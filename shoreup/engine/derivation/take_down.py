"""Forces from loads, down the surveyed supports. A given force always wins."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import cast

from shoreup.engine.base.wording import Message, message
from shoreup.engine.derivation import span_forces, upright_forces
from shoreup.engine.derivation.floor_loads import is_per_metre, loads
from shoreup.engine.derivation.inputs import Inputs, label, record, wanted
from shoreup.engine.derivation.upright_forces import Reaction
from shoreup.engine.model.derived import Derived
from shoreup.engine.model.survey import Element, Facts
from shoreup.engine.worksheet.sheet import Sheet

FORCES = ("m_knm", "m_support_knm", "q_kn", "n_kn")
LOAD_COLUMNS = frozenset({
    "use", "imposed_kpa", "snow_kpa", "floor_kpa", "finishes_kpa", "wall_kn_m", "load_width_mm",
    "span_type", "load_area_m2", "floors_above", "all_listed",
})  # fmt: skip
# A given force that is only the derived one rounded down earns no warning.
_ROUNDING = 1.005


class TakeDown:
    """`is_whole` is false where a lost row or an unread support could rest on anything."""

    def __init__(self, elements: Sequence[Element], site: Facts, *, is_whole: bool) -> None:
        self._elements, self._site, self._is_whole = elements, site, is_whole
        self._resting: defaultdict[str, list[Element]] = defaultdict(list)
        for element in elements:
            for support in _supports(element):
                self._resting[support].append(element)
        self._reactions: dict[str, Reaction] = {}

    def run(self) -> Iterator[tuple[Element, Derived]]:
        table = loads()
        for element in self._top_down():
            inputs, derived, share = Inputs(element, self._site), None, 1.0
            if inputs.material == "other":
                continue
            if inputs.kind in table.uprights:
                derived, share = self._upright(inputs)
            elif inputs.kind in table.beams or inputs.kind in table.slabs:
                derived, share = self._span(inputs)
            self._pass_down(element, share)
            if derived:
                yield element, derived

    def lacking(self, element: Element) -> list[str]:
        """The inputs that would give its forces. None where they cannot be derived."""
        inputs, table = Inputs(element, self._site), loads()
        if inputs.kind in table.uprights:
            return upright_forces.lacking_for_area(inputs)
        is_span = inputs.kind in table.beams or inputs.kind in table.slabs
        return span_forces.lacking(inputs) if is_span and not self._posts_on(element) else []

    def _top_down(self) -> list[Element]:
        """Members in a circle of supports come last, where some forces on them are not known."""
        by_id = {element.id: element for element in self._elements}
        waiting = {id_: len(self._resting.get(id_, ())) for id_ in by_id}
        order = [element for element in self._elements if not waiting[element.id]]
        for element in order:
            for support in filter(waiting.__contains__, _supports(element)):
                waiting[support] -= 1
                if not waiting[support]:
                    order.append(by_id[support])
        return order + [element for element in self._elements if waiting[element.id]]

    def _posts_on(self, element: Element) -> tuple[str, ...]:
        resting = self._resting.get(element.id, ())
        return tuple(one.id for one in resting if one.facts["element"] in loads().uprights)

    def _span(self, inputs: Inputs) -> tuple[Derived | None, float]:
        element = inputs.element
        if not inputs.is_filled("span_type") and (span_type := inputs.get("span_type")):
            record(element, {"span_type": span_type}, "project")
        if posts := self._posts_on(element):
            why = message("loads.carries_upright", ids=posts)
            is_open = _asks(inputs) and "m_knm" not in inputs.own
            return Derived(warnings=(why,)) if is_open else None, 1.0
        if missing := span_forces.lacking(inputs):
            return _waiting(inputs, missing), 1.0
        sheet = span_forces.span_sheet(inputs)
        forces = {name: sheet[symbol] for name, symbol in span_forces.SYMBOLS.items()}
        return _settle(inputs, sheet, forces, []), sheet["eta"]

    def _upright(self, inputs: Inputs) -> tuple[Derived | None, float]:
        if inputs.own.get("stress") == "tension":
            return None, 1.0
        reactions, unknown = self._carried(inputs)
        missing = upright_forces.lacking_for_area(inputs)
        if no_weight := upright_forces.lacking_for_weight(inputs):
            return _waiting(inputs, no_weight if inputs.get("all_listed") else missing), 1.0
        is_complete = inputs.get("all_listed") and reactions and not unknown and self._is_whole
        if missing and not is_complete:
            return self._in_part(inputs, reactions, unknown, missing), 1.0
        sheet = upright_forces.upright_sheet(inputs, reactions)
        # The area stands for the floors, but not for a crane, a truss or a transfer beam.
        table = loads()
        ordinary = table.beams | table.slabs | table.uprights
        left_out = tuple(
            one.id
            for one in unknown
            if one.facts["element"] not in ordinary or self._is_transfer(one)
        )
        warnings = [message("loads.left_out", ids=left_out)] if left_out else []
        if inputs.own.get("wall_kn_m"):
            warnings.append(message("loads.wall_unused"))
        return _settle(inputs, sheet, {"n_kn": sheet["N"]}, warnings), sheet["eta"]

    def _is_transfer(self, element: Element) -> bool:
        return element.facts["element"] not in loads().uprights and bool(self._posts_on(element))

    def _in_part(
        self, inputs: Inputs, reactions: list[Reaction], unknown: list[Element], missing: list[str]
    ) -> Derived | None:
        """A part of the load gives no force, but may show that the given one is too small."""
        warnings: list[Message] = []
        if reactions and inputs.get("n_kn") is not None:
            least = upright_forces.upright_sheet(inputs, reactions)["N"]
            warnings += _exceeded(inputs, {"n_kn": least})
        elif inputs.get("all_listed") and not inputs.is_filled("n_kn"):
            ids = tuple(one.id for one in unknown)
            key = "unknown_above" if ids else "rows_lost" if reactions else "nothing_above"
            warnings.append(message(f"loads.{key}", ids=ids))
        waiting = _waiting(inputs, missing)
        if not warnings:
            return waiting
        return Derived(warnings=tuple(warnings), to_check=waiting.to_check if waiting else ())

    def _carried(self, inputs: Inputs) -> tuple[list[Reaction], list[Element]]:
        table = loads()
        resting = self._resting.get(inputs.element.id, [])
        beams = {one.id for one in resting if one.facts["element"] in table.beams}
        reactions, unknown = [], []
        for one in resting:
            if one.facts["element"] in table.slabs and not beams.isdisjoint(_supports(one)):
                continue
            # A force on a metre of wall says nothing of what a longer support takes.
            is_unlike = is_per_metre(Inputs(one, {})) and not is_per_metre(inputs)
            if one.id in self._reactions and not is_unlike:
                reactions.append(self._reactions[one.id])
            else:
                unknown.append(one)
        return reactions, unknown

    def _pass_down(self, element: Element, share: float) -> None:
        is_upright = element.facts["element"] in loads().uprights
        name = "n_kn" if is_upright else "q_kn"
        if (force := cast(float | None, Inputs(element, {}).get(name))) is not None:
            design = max(force, 0.0) if is_upright else abs(force)
            working = design * share if element.origin(name) == "derived" else design
            self._reactions[element.id] = Reaction(element.id, design, working)


def _supports(element: Element) -> tuple[str, ...]:
    return cast(tuple[str, ...], element.facts.get("supported_by", ()))


def _asks(inputs: Inputs) -> bool:
    """Whether the user has begun to give its loads. The project's count if it has a section."""
    if any(map(inputs.is_filled, LOAD_COLUMNS)):
        return True
    has_section = "h_mm" in inputs.own or "profile" in inputs.own
    return has_section and len(inputs.lacking(*LOAD_COLUMNS)) < len(LOAD_COLUMNS)


def _waiting(inputs: Inputs, missing: list[str]) -> Derived | None:
    if any(map(inputs.is_filled, FORCES)) or not _asks(inputs):
        return None
    why = message("loads.not_derived", what=tuple(map(label, missing)))
    return Derived(assumptions=(why,), to_check=wanted(missing, "loads.wanted"))


def _exceeded(inputs: Inputs, forces: dict[str, float]) -> Iterator[Message]:
    for name, force in forces.items():
        if inputs.get(name) is not None and force > abs(given := inputs.number(name)) * _ROUNDING:
            yield message("loads.exceeds", what=label(name), given=given, derived=round(force, 1))


def _settle(
    inputs: Inputs, sheet: Sheet, forces: dict[str, float], warnings: list[Message]
) -> Derived:
    values: Facts = {name: force for name, force in forces.items() if not inputs.is_filled(name)}
    warnings = [*_exceeded(inputs, forces), *warnings]
    if not values:
        return Derived(warnings=tuple(warnings))
    if any(map(inputs.is_filled, (*FORCES, "load_ratio"))):
        sheet.lines.pop()
        if given := tuple(label(name) for name in forces if name not in values):
            sheet.note(message("loads.given_wins", what=given))
    else:
        values["load_ratio"] = sheet["eta"]
    record(inputs.element, values, "derived")
    assumptions = (*sheet.assumptions, message("loads.limits"))
    return Derived(lines=tuple(sheet.lines), assumptions=assumptions, warnings=tuple(warnings))
