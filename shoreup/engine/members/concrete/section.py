"""A reinforced concrete section from a survey row, before and after its damage."""

from collections.abc import Callable

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.damage import ConcreteDamage
from shoreup.engine.members.concrete.materials import (
    is_weldable,
    old_concrete,
    old_rebar,
    yield_strain,
)
from shoreup.engine.members.concrete.outline import Outline
from shoreup.engine.members.concrete.reinforcement import (
    BarRow,
    Reinforcement,
    area_after_rust,
    has_bottom_bars,
    is_axial,
    rust_depth,
)
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.sections.bars import Bars, Stirrups
from shoreup.engine.sections.materials import limit_depth_ratio
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.worksheet.sheet import Sheet


class ConcreteMember:
    """`original` is the section as built and `remaining` what the measured losses leave of it."""

    def __init__(self, case: Case) -> None:
        self.require(case)
        self.case = case
        self.outline = Outline.of(case)
        self.damage = ConcreteDamage.of(case)
        self.concrete = old_concrete(case)
        self.rebar = old_rebar(case)
        self.assumptions: list[Message] = list(self.damage.assumptions)
        self.prestress = self._read_prestress()
        bars = Reinforcement(case, self.outline, self.damage, self.rebar)
        self.bottom, self.top = bars.bottom, bars.top
        self.rows = tuple(row for row in (self.bottom, self.top) if row and row.bars.count)
        self.top_rebar = self.top.rebar if self.top else self.rebar
        self.assumptions += bars.assumptions
        self.is_restrained = self._are_bars_restrained()
        if not self.is_restrained:
            self.assumptions.append(message("calc.bars_unrestrained"))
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
        needed += ["rs_mpa" if "rs_mpa" in facts else "rebar"]
        if has_bottom_bars(case):
            needed += ["bars", "a_mm"]
        has_top_bars = "bars_top" in facts or "bars_top" in case.element.refused
        if has_top_bars or is_axial(case) or case.is_cantilever:
            needed += ["bars_top", "a_top_mm"]
        if facts.get("prestressed"):
            needed.append("prestress_mpa")
        return needed + ConcreteDamage.columns(case)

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
        concrete = (1 - damage.section_loss) * damage.concrete_left
        built = {layer.depth: layer for layer in self.original.layers}
        layers: tuple[Layer, ...] = ()
        for bars in left.layers:
            by_area = cap * built[bars.depth].area / bars.area
            share = min(most, by_area * built[bars.depth].tension / bars.tension)
            [weakened] = left.with_layers((bars,)).weakened(share).layers
            # Heat takes strength from a bar but no stiffness, so the two are capped apart.
            layers += (weakened._replace(modulus=bars.modulus * min(most, by_area)),)
        return left.weakened(min(most, cap / concrete)).with_layers(layers)

    @staticmethod
    def pushing_on(section: Section, row: BarRow | None) -> Section:
        """With this row in compression. Burnt concrete does not keep bars from buckling."""
        if not (row and row.in_burnt_layer):
            return section
        return section.with_layers(tuple(one for one in section.layers if one.depth != row.depth))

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

    def stirrups_left(self, legs: Bars) -> float:
        """The share of their area, as measured or else at the main bars' depth of rust."""
        if (measured := self.case.optional_number("stirrup_corrosion_pct")) is not None:
            return 1 - measured / 100
        return area_after_rust(legs, self.rust_depth) if self.damage.corrosion else 1.0

    @property
    def rust_depth(self) -> float:
        return max(rust_depth(row.bars, self.damage.corrosion) for row in self.rows)

    def _are_bars_restrained(self) -> bool:
        """Bars in compression buckle once their stirrups have rusted through."""
        facts = self.case.facts
        if "stirrups" in facts:
            return self.stirrups_left(Stirrups.parse(str(facts["stirrups"])).legs) > 0
        return facts.get("stirrup_corrosion_pct") != 100

    def _read_prestress(self) -> float | None:
        prestressed = self.case.optional("prestressed")
        if prestressed or "prestress_mpa" in self.case.facts:
            prestress = self.case.number("prestress_mpa")
            if prestress > self.rebar.rs:
                reason = message("beam.prestress_too_high", strength=self.rebar.rs)
                raise MissingDataError(["prestress_mpa"], reason)
            return prestress
        if prestressed is None and not is_axial(self.case):
            self.assumptions.append(message("calc.prestressed_blank"))
        return None

    def _section(self, *, damaged: bool) -> Section:
        axis = self.outline.centroid
        if damaged and self.damage.written_off:
            return Section((), (), axis)
        damage, grade = self.damage, self.concrete
        strength, modulus = grade.rb * self.case.factor("long_term"), grade.modulus
        narrowed, discarded = 1.0, 0.0
        if damaged:
            strength, modulus = strength * damage.concrete_left, modulus * damage.stiffness_left
            narrowed, discarded = 1 - damage.section_loss, damage.heating.discarded
        strips = tuple(
            Strip(top, bottom, width * narrowed, strength, modulus, grade.name)
            for top, bottom, width in self.outline.bands(discarded)
            if strength > 0
        )
        if not strips:
            # Bars with no concrete round them are no member.
            return Section((), (), axis)
        layers = tuple(self._layer(row, damaged=damaged) for row in self.rows)
        return Section(strips, tuple(bars for bars in layers if bars.area * bars.tension > 0), axis)

    def _layer(self, row: BarRow, *, damaged: bool) -> Layer:
        rebar = row.rebar
        left, heat = (row.left, row.heat) if damaged else (1.0, 1.0)
        rsc = rebar.rsc if self.is_restrained or not damaged else 0.0
        prestress = (self.prestress or 0.0) if row is self.bottom else 0.0
        return Layer(
            row.depth,
            row.bars.area * left,
            rebar.rs * heat,
            (rsc - prestress) * heat,
            rebar.modulus,
            limit_depth_ratio(
                yield_strain(rebar, prestress * self.case.factor("prestress_accuracy"))
            ),
            prestress=prestress * heat,
        )


def _lacking(case: Case) -> list[str]:
    return case.lacking(*ConcreteMember.columns(case))
