"""A reinforced concrete section from a survey row, before and after its damage."""

from collections.abc import Callable
from dataclasses import dataclass

from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.damage import Damage
from shoreup.engine.members.concrete.heated_strength import rebar_factor
from shoreup.engine.members.concrete.materials import (
    has_plateau,
    is_weldable,
    mildest_rebar,
    old_concrete,
    old_rebar,
    recorded_rebar,
    yield_strain,
)
from shoreup.engine.members.concrete.outline import Outline
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.sections.bars import Bars, bar_area
from shoreup.engine.sections.materials import Rebar, limit_depth_ratio
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.worksheet.sheet import Sheet


@dataclass(frozen=True, slots=True)
class BarRow:
    """The bars along one face. `left` is the share of their area that still works."""

    bars: Bars
    depth: float
    left: float


class ConcreteMember:
    """`original` is the section as built and `remaining` what the measured losses leave of it."""

    def __init__(self, case: Case) -> None:
        self.require(case)
        self.case = case
        self.outline = Outline.of(case)
        self.damage = Damage.of(case)
        self.concrete = old_concrete(case)
        self.rebar = old_rebar(case)
        self.assumptions: list[Message] = list(self.damage.assumptions)
        self.prestress = self._read_prestress()
        self.bottom, self.top = self._read_rows()
        self.top_rebar = self._read_top_rebar()
        self.original = self._section(damaged=False)
        self.remaining = self._section(damaged=True)

    @staticmethod
    def require(case: Case, *more: str) -> None:
        """Ask at once for the section's columns and for these."""
        missing = case.shared(_lacking) + case.lacking(*more)
        if missing == ["prestress_mpa"]:
            raise MissingDataError(missing, message("beam.prestress_wanted"))
        if missing:
            raise MissingDataError(missing)

    @staticmethod
    def columns(case: Case) -> list[str]:
        """Every column that the section is built from."""
        facts = case.facts
        needed = Outline.columns(case)
        needed += ["rb_mpa" if "rb_mpa" in facts else "concrete"]
        needed += ["rs_mpa" if "rs_mpa" in facts else "rebar", "bars", "a_mm"]
        if _is_axial(case) or "bars_top" in facts or "bars_top" in case.element.refused:
            needed += ["bars_top", "a_top_mm"]
        if facts.get("prestressed"):
            needed.append("prestress_mpa")
        return needed + Damage.columns(case)

    def working_share(self, original: float, remaining: float) -> float:
        """The factor on `remaining` for damage that removes no area, from the two capacities."""
        share = self.case.capacity_factor
        if self.case.capacity_capped and remaining > 0:
            share = min(share, self.case.factor("severe_cap") * original / remaining)
        return share

    def residual(self, capacity: Callable[[Section], float]) -> tuple[Section, float]:
        """The section that is relied on, and its working share, for this kind of capacity."""
        share = self.working_share(capacity(self.original), capacity(self.remaining))
        return self.remaining.weakened(share), share

    @property
    def is_capped(self) -> bool:
        """Whether `held` caps its parts."""
        return self.case.capacity_capped and bool(self.remaining.strips)

    def held(self, section: Section) -> Section:
        """The old material of a strengthened section, given the `section` relied on as it stands.

        One working share for all would rise with the losses, and give strength back to the very
        part that a repair builds on. So each part of a severe member is capped by itself.
        """
        if not self.is_capped or not section.strips:
            return section
        cap, most = self.case.factor("severe_cap"), self.case.capacity_factor
        left, damage = self.remaining, self.damage
        concrete = (1 - damage.section_loss) * damage.heating.concrete
        built = {layer.depth: layer for layer in self.original.layers}
        layers: tuple[Layer, ...] = ()
        for bars in left.layers:
            by_area = cap * built[bars.depth].area / bars.area
            share = min(most, by_area * built[bars.depth].tension / bars.tension)
            [weakened] = left.with_layers((bars,)).weakened(share).layers
            # Heat takes strength from a bar but no stiffness, so the two are capped apart.
            layers += (weakened._replace(modulus=bars.modulus * min(most, by_area)),)
        return left.weakened(min(most, cap / concrete)).with_layers(layers)

    def welded(self, section: Section, *rows: BarRow | None) -> Section:
        """The section after new bars are welded to these rows (NIISK 4.18)."""
        left = 1 - self.case.factor("weld_loss") * self.case.settings.welded_share
        depths = {row.depth for row in rows if row}
        layers = tuple(
            layer._replace(area=layer.area * left)
            if layer.depth in depths and not layer.added
            else layer
            for layer in section.layers
        )
        return section._replace(layers=layers)

    def allow_bar_welding(self, sheet: Sheet | None = None) -> None:
        """Refuse bars that may not be welded to, and put the conditions of welding on the sheet."""
        case, most = self.case, self.case.factor("bar_welding_load")
        if self.prestress is not None:
            raise OutOfScopeError(message("calc.no_welding_prestressed"))
        if not is_weldable(case.text("rebar")):
            raise OutOfScopeError(message("calc.no_welding_class", name=case.text("rebar")))
        if "load_ratio" in case.facts and case.load_ratio > most:
            raise OutOfScopeError(message("calc.no_welding_loaded", most=most * 100))
        if sheet is not None and "load_ratio" not in case.facts:
            sheet.assume(message("calc.unload_before_welding", most=most * 100))

    def heat_on(self, rebar: Rebar) -> float:
        """The share of their strength that bars of this class keep after the fire."""
        if rebar is self.rebar or not self.case.conclusions.get("fire") or self.damage.written_off:
            return self.damage.heating.rebar
        celsius = self.case.optional_number("rebar_temp_c")
        return 1.0 if celsius is None else rebar_factor(celsius, rebar.name)

    def _read_prestress(self) -> float | None:
        prestressed = self.case.optional("prestressed")
        if prestressed or "prestress_mpa" in self.case.facts:
            prestress = self.case.number("prestress_mpa")
            if prestress > self.rebar.rs:
                reason = message("beam.prestress_too_high", strength=self.rebar.rs)
                raise MissingDataError(["prestress_mpa"], reason)
            return prestress
        if prestressed is None and not _is_axial(self.case):
            self.assumptions.append(message("calc.prestressed_blank"))
        return None

    def _read_top_rebar(self) -> Rebar:
        recorded = recorded_rebar(self.case, "rebar_top")
        if recorded or not self.top or _is_axial(self.case):
            return recorded or self.rebar
        # Tendons are not used as top bars.
        taken = self.rebar if has_plateau(self.rebar) else mildest_rebar()
        self.assumptions.append(message("beam.top_class_blank", strength=taken.rsc))
        return taken

    def _read_rows(self) -> tuple[BarRow, BarRow | None]:
        case, damage, h = self.case, self.damage, self.outline.h
        bars, a = Bars.parse(case.text("bars")), case.number("a_mm")
        top_bars = Bars.parse(case.text("bars_top")) if "bars_top" in case.facts else None
        a_top = case.number("a_top_mm") if top_bars else 0.0
        if a + a_top >= h or a <= 0:
            raise MissingDataError(["h_mm", "a_mm"], message("calc.bars_outside"))
        left = damage.bars_left
        if damage.corrosion and self.rebar.name in table("materials")["rebar"]["wire"]:
            self.assumptions.append(message("beam.rusty_wire"))
            left = 0.0
        if top_bars is None:
            self.assumptions.append(message("calc.top_bars_blank"))
            if damage.buckled_bars:
                self.assumptions.append(message("calc.buckled_taken_as_top"))
            return BarRow(bars, h - a, self._left(bars, a, left)), None
        if _is_axial(case):
            if damage.rupture or damage.buckled_bars:
                self.assumptions.append(message("calc.losses_on_both_faces"))
            buckled = damage.buckled_bars * bar_area(max(bars.largest, top_bars.largest))
            left = top_left = left - buckled / (bars.area + top_bars.area)
        else:
            buckled = damage.buckled_bars * bar_area(top_bars.largest)
            top_left = 1 - damage.corrosion - buckled / top_bars.area
        return (
            BarRow(bars, h - a, self._left(bars, a, left)),
            BarRow(top_bars, a_top, self._left(top_bars, a_top, top_left)),
        )

    def _left(self, bars: Bars, cover_to_axis: float, share: float) -> float:
        if self.damage.written_off:
            return 0.0
        if self.damage.heating.discarded > cover_to_axis:
            self.assumptions.append(message("calc.bars_in_discarded_layer", bars=bars.mark))
            return 0.0
        return max(share, 0.0)

    def _section(self, *, damaged: bool) -> Section:
        axis = self.outline.centroid
        if damaged and self.damage.written_off:
            return Section((), (), axis)
        heating, grade = self.damage.heating, self.concrete
        strength, modulus = grade.rb * self.case.factor("long_term"), grade.modulus
        narrowed, discarded = 1.0, 0.0
        if damaged:
            strength, modulus = strength * heating.concrete, modulus * heating.modulus
            narrowed, discarded = 1 - self.damage.section_loss, heating.discarded
        strips = tuple(
            Strip(top, bottom, width * narrowed, strength, modulus, grade.name)
            for top, bottom, width in self.outline.bands(discarded)
            if strength > 0
        )
        if not strips:
            # Bars with no concrete round them are no member.
            return Section((), (), axis)
        rows = (row for row in (self.bottom, self.top) if row)
        layers = tuple(self._layer(row, damaged=damaged) for row in rows)
        return Section(strips, tuple(bars for bars in layers if bars.area * bars.tension > 0), axis)

    def _layer(self, row: BarRow, *, damaged: bool) -> Layer:
        rebar = self.rebar if row is self.bottom else self.top_rebar
        left, heat = (row.left, self.heat_on(rebar)) if damaged else (1.0, 1.0)
        prestress = (self.prestress or 0.0) if row is self.bottom else 0.0
        return Layer(
            row.depth,
            row.bars.area * left,
            rebar.rs * heat,
            (rebar.rsc - prestress) * heat,
            rebar.modulus,
            limit_depth_ratio(
                yield_strain(rebar, prestress * self.case.factor("prestress_accuracy"))
            ),
            prestress=prestress * heat,
        )


def _lacking(case: Case) -> list[str]:
    return case.lacking(*ConcreteMember.columns(case))


def _is_axial(case: Case) -> bool:
    return case.kind in ("column", "truss_member") or bool(case.conclusions.get("compressed"))
