"""The old bars and stirrups of a concrete member, and what rust, rupture and fire leave."""

import math
from dataclasses import dataclass

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.damage import ConcreteDamage
from shoreup.engine.members.concrete.heated_strength import rebar_factor
from shoreup.engine.members.concrete.materials import has_plateau, mildest_rebar, recorded_rebar
from shoreup.engine.members.concrete.outline import Outline
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.sections.bars import Bars, bar_area
from shoreup.engine.sections.materials import Rebar
from shoreup.engine.sections.tables import material_tables


@dataclass(frozen=True, slots=True)
class BarRow:
    """The bars along one face. The shares are of their area, or for `heat` of their strength."""

    bars: Bars
    rebar: Rebar
    depth: float
    # What still works, and what would but for rust.
    left: float
    unbroken: float
    heat: float
    # The diameter and the computed peak temperature of each bar, from one side to the other.
    heated: tuple[tuple[float, float], ...] = ()
    # They count, though the concrete round them does not.
    in_burnt_layer: bool = False


class Reinforcement:
    """`bottom` has no bars in a cantilever for which none are recorded."""

    def __init__(self, case: Case, outline: Outline, damage: ConcreteDamage, rebar: Rebar) -> None:
        self.case, self.outline, self.damage, self.rebar = case, outline, damage, rebar
        self.assumptions: list[Message] = []
        self.bottom, self.top = self._rows()

    def _rows(self) -> tuple[BarRow, BarRow | None]:
        case, damage, h = self.case, self.damage, self.outline.h
        top = Bars.parse(case.text("bars_top")) if "bars_top" in case.facts else None
        a_top = case.number("a_top_mm") if top else 0.0
        if top and not has_bottom_bars(case):
            bars, a = Bars.of(0, top.largest), min(a_top, (h - a_top) / 2)
        else:
            bars, a = Bars.parse(case.text("bars")), case.number("a_mm")
        if a + a_top >= h or a <= 0:
            raise MissingDataError(["h_mm", "a_mm"], message("calc.bars_outside"))
        rusted, whole = 1 - damage.corrosion, 1 - damage.rupture
        if damage.corrosion and self.rebar.name in material_tables().rebar.wire:
            self.assumptions.append(message("beam.rusty_wire"))
            whole = 0.0
        if top is None:
            self.assumptions.append(message("calc.top_bars_blank"))
            if damage.buckled_bars:
                self.assumptions.append(message("calc.buckled_taken_as_top"))
            return self._row("bars", bars, self.rebar, h - a, whole, rusted), None
        if is_axial(case):
            if damage.rupture or damage.buckled_bars:
                self.assumptions.append(message("calc.losses_on_both_faces"))
            one = bar_area(max(bars.largest, top.largest))
            buckled = top_buckled = damage.buckled_bars * one / (bars.area + top.area)
            top_whole = whole
        else:
            buckled, top_buckled = 0.0, damage.buckled_bars * bar_area(top.largest) / top.area
            top_whole = whole if case.hogs else 1.0
            if case.hogs and damage.rupture and bars.count:
                self.assumptions.append(message("hogging.rupture_in_both_rows"))
        return (
            self._row("bars", bars, self.rebar, h - a, whole, rusted, buckled),
            self._row("bars_top", top, self._top_rebar(), a_top, top_whole, rusted, top_buckled),
        )

    def _top_rebar(self) -> Rebar:
        recorded = recorded_rebar(self.case, "rebar_top")
        if recorded or is_axial(self.case):
            return recorded or self.rebar
        # Tendons are not used as top bars.
        taken = self.rebar if has_plateau(self.rebar) else mildest_rebar()
        self.assumptions.append(message("beam.top_class_blank", strength=taken.rsc))
        return taken

    def _row(
        self,
        column: str,
        bars: Bars,
        rebar: Rebar,
        depth: float,
        whole: float,
        rusted: float,
        buckled: float = 0.0,
    ) -> BarRow:
        if self.damage.written_off or not bars.count:
            return BarRow(bars, rebar, depth, 0.0, 0.0, 1.0)
        cover = self.outline.h - depth if column == "bars" else depth
        is_heated = column == "bars" or self.outline.heated_top
        is_burnt = is_heated and self.damage.heating.discarded > cover
        # In compression they could buckle out of the burnt concrete.
        pulls = not is_axial(self.case) and (column == "bars" or self.case.hogs)
        if is_burnt and not (pulls and self.damage.heating.may_hold_bars):
            self.assumptions.append(message("calc.bars_in_discarded_layer", bars=bars.mark))
            return BarRow(bars, rebar, depth, 0.0, 0.0, 1.0)
        heated = _placed(bars, _computed_peaks(self.case, column))
        heat = heat_on(self.case, rebar, column)
        if heated:
            kept = [(bar_area(d), rebar_factor(celsius, rebar.name)) for d, celsius in heated]
            heat = sum(area * share for area, share in kept) / sum(area for area, _ in kept)
        left, unbroken = max(whole * rusted - buckled, 0.0), max(whole - buckled, 0.0)
        return BarRow(bars, rebar, depth, left, unbroken, heat, heated, is_burnt)


def is_axial(case: Case) -> bool:
    return case.kind in ("column", "pier", "truss_member") or "compressed" in case.conclusions


def has_bottom_bars(case: Case) -> bool:
    """Whether they have to be recorded: a cantilever may have none."""
    is_recorded = "bars" in case.facts or "bars" in case.element.refused
    return is_recorded or is_axial(case) or not case.is_cantilever


def heat_on(case: Case, rebar: Rebar, column: str) -> float:
    """The share of its strength that the hottest bar in this column keeps after the fire."""
    if not case.conclusions.get("fire"):
        return 1.0
    celsius = max(_computed_peaks(case, column), default=case.optional_number("rebar_temp_c"))
    return 1.0 if celsius is None else rebar_factor(celsius, rebar.name)


def rust_depth(bars: Bars, corrosion: float) -> float:
    """All round the thickest bar, which loses this share of its area."""
    return bars.largest / 2 * (1 - math.sqrt(1 - corrosion))


def area_after_rust(bars: Bars, depth: float) -> float:
    """The share of their area that is left when rust has taken this depth all round."""
    return sum(count * bar_area(max(d - 2 * depth, 0.0)) for count, d in bars.groups) / bars.area


def _computed_peaks(case: Case, column: str) -> tuple[float, ...]:
    """A measured temperature stands for every bar."""
    is_computed = case.conclusions.get("fire") and case.element.origin("rebar_temp_c") == "derived"
    return case.element.bar_temperatures.get(column, ()) if is_computed else ()


def _placed(bars: Bars, peaks: tuple[float, ...]) -> tuple[tuple[float, float], ...]:
    """The thickest bars lie outermost, and of two such places in the hotter."""
    count = len(peaks)
    if count != bars.count:
        return ()
    places = sorted(range(count), key=lambda i: (min(i, count - 1 - i), -peaks[i]))
    diameters = sorted((d for number, d in bars.groups for _ in range(number)), reverse=True)
    return tuple((d, peaks[i]) for i, d in sorted(zip(places, diameters, strict=True)))
