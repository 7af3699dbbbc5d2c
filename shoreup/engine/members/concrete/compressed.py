"""A rectangular concrete member in compression: its demand, and the section that is relied on."""

import math
from functools import cached_property, partial

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.axial_strength import AXIAL_SLENDERNESS, write_strength
from shoreup.engine.members.concrete.bow import BOW_COLUMNS, Bow
from shoreup.engine.members.concrete.opening_lines import (
    write_force,
    write_held_member,
    write_member,
)
from shoreup.engine.members.concrete.reinforcement import BarRow
from shoreup.engine.members.concrete.section import ConcreteMember
from shoreup.engine.members.concrete.shaft import Face, Shaft, turned_row
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError
from shoreup.engine.sections.limit_forces import resistance
from shoreup.engine.sections.section import Layer, Section
from shoreup.engine.worksheet.recurring import PER_MEMBER, recurring
from shoreup.engine.worksheet.sheet import Sheet

_DEMAND_COLUMNS = ("n_kn", "m_knm", "moment_reverses", "span_mm", "effective_length_b_mm")


class CompressedMember:
    """A positive moment puts the face with `bars` in tension. Capacities are forces at `e_0`."""

    def __init__(self, case: Case) -> None:
        _require_data(case)
        self.case = case
        self.concrete = concrete = ConcreteMember(case)
        self.b, self.h = concrete.outline.b, concrete.outline.h
        _refuse_out_of_scope(concrete)
        given = case.optional_number("n_kn")
        self.eccentricity = (case.optional_number("m_knm") or 0.0) * 1e3 / (given or 1.0)
        self.reverses = bool(case.optional("moment_reverses"))
        self.effective_length = case.number("effective_length_mm")
        self.length_across = case.optional_number("effective_length_b_mm") or self.effective_length
        self.span = case.optional_number("span_mm")
        self.length = self.span or max(self.effective_length, self.length_across)
        self.longest = self.span or self.length / case.factor("strut_length_factor")
        self.bow, self._bow_assumptions = Bow.of(case, self.longest)

        self.original_capacity = original = self._capacity(concrete.original, 0.0)
        intact = concrete.remaining == concrete.original
        straight = original if intact else self._capacity(concrete.remaining, 0.0)
        remaining = self._capacity(concrete.remaining, self.bow) if self.bow else straight
        self.unrepaired_share = concrete.working_share(original, remaining)
        self.residual_capacity = remaining * self.unrepaired_share
        self.share = concrete.working_share(original, straight)
        self.shaft = self.shaft_of(concrete.held(concrete.remaining.weakened(self.share)))
        self.force = original if given is None else given * 1e3

    @cached_property
    def unrepaired(self) -> Shaft:
        """The member before its repair. `shaft` is the old material that a repair relies on."""
        return self.shaft_of(self.concrete.remaining.weakened(self.unrepaired_share))

    @property
    def is_bowed(self) -> bool:
        """By more than a member under axial load may be."""
        return self.bow * self.case.factor("column_accidental_sides") > min(self.b, self.h)

    @property
    def is_eccentric(self) -> bool:
        slenderness = max(self.effective_length / self.h, self.length_across / self.b)
        return bool(self.eccentricity) or self.is_bowed or slenderness > AXIAL_SLENDERNESS

    @property
    def carries_nothing(self) -> bool:
        return not self.shaft.section.strips

    @property
    def compressed_face(self) -> Face:
        return "bars_top" if self.eccentricity >= 0 else "bars"

    @cached_property
    def assumptions(self) -> tuple[Message, ...]:
        facts, found = self.case.facts, []
        if "n_kn" not in facts:
            found.append(message("column.demand_blank"))
        elif "m_knm" not in facts:
            found.append(message("column.moment_blank"))
        if self.eccentricity:
            found.append(message("column.capacity_at", e=round(abs(self.eccentricity))))
            if "moment_reverses" not in facts:
                found.append(message("column.reversal_blank"))
        if "effective_length_b_mm" not in facts:
            found.append(message("column.length_across_blank"))
        return (*found, *self._bow_assumptions)

    @cached_property
    def far_face_in_tension(self) -> bool:
        """Whether one face is in tension whatever the load does."""
        least = abs(self.eccentricity) - self.bow
        return least > self.case.factor("column_large_offset") * self.h and not self.reverses

    def row(self, face: Face) -> BarRow | None:
        return self.concrete.bottom if face == "bars" else self.concrete.top

    def shaft_of(self, old: Section) -> Shaft:
        """The old member alone, with this state of its section."""
        width = old.strips[0].width if old.strips else 0.0
        turned = partial(_turned, self.concrete, old)
        return Shaft(old, width, old.bottom - old.top, _faces_are_alike(self.concrete), turned)

    def write(self, sheet: Sheet, *, unrepaired: bool = False) -> None:
        """The member and its actions. Sets `N_0` and all that `write_strength` reads but `N`."""
        self._write(sheet, self.unrepaired_share if unrepaired else None)

    @recurring(kept=PER_MEMBER)
    def _write(self, sheet: Sheet, unrepaired_share: float | None) -> None:
        if unrepaired_share is None:
            write_held_member(sheet, self.concrete)
        else:
            write_member(sheet, self.concrete, unrepaired_share)
        for assumption in self.assumptions:
            sheet.assume(assumption)
        write_force(sheet, self.case, "N_0", self.force, "column.force")
        self._ask(sheet)
        if self.eccentricity:
            title = "column.reversing_moment" if self.reverses else "column.moment"
            sheet.given(
                "M_0", self.force * self.eccentricity, "N·mm", title, self.case.source("m_knm")
            )
            sheet.step("e_0", "M_0/N_0", "mm", "column.load_eccentricity", "statics")
        if self.bow:
            sheet.given("f_0", self.bow, "mm", "column.bow", self.case.source(*BOW_COLUMNS))
        sheet.values.update(e_0=self.eccentricity, f_0=self.bow)
        sheet.given(
            "l_0",
            self.effective_length,
            "mm",
            "column.effective_length",
            self.case.source("effective_length_mm"),
        )
        sheet.given(
            "l_0b",
            self.length_across,
            "mm",
            "column.length_across",
            self.case.source("effective_length_b_mm"),
        )
        sheet.given("l", self.length, "mm", "column.length", self.case.source("span_mm"))

    def scratch(self, force: float) -> Sheet:
        """A draft that is ready for `write_strength`, to find a capacity or rule a size out."""
        sheet = Sheet(draft=True)
        sheet.values.update(
            N=force, N_0=force, b=self.b, h=self.h, e_0=self.eccentricity, f_0=self.bow
        )
        sheet.values.update(l_0=self.effective_length, l_0b=self.length_across, l=self.length)
        return sheet

    def write_strength(self, sheet: Sheet, shaft: Shaft) -> float:
        return write_strength(sheet, self.case, shaft, reverses=self.reverses)

    def estimate(self, sheet: Sheet, shaft: Shaft) -> float:
        """No less than the capacity: a face in tension is not checked for crushing."""
        quicker = shaft._replace(symmetric=True) if self.far_face_in_tension else shaft
        return self.write_strength(sheet, quicker)

    def write_repaired(self, sheet: Sheet, shaft: Shaft) -> None:
        """The checks of the strengthened member, once the sheet holds `N`."""
        self.write_strength(sheet, shaft)
        sheet.heading("calc.heading_detailing")
        limit = "column" if self.case.kind in ("column", "pier") else "member"
        self.case.give_factor(sheet, "lambda_max", f"{limit}_most_slenderness")
        actual, title = "max(lambda_h, lambda_b)", "column.slenderness_limit"
        sheet.limit("slenderness", actual, "lambda_max", "", title, "Textbook 4.2.2")
        self.note_work(sheet)

    @recurring(kept=PER_MEMBER)
    def note_work(self, sheet: Sheet) -> None:
        if self.shaft.b < self.b:
            sheet.assume(message("column.make_good_first"))
        if self.span is None:
            sheet.assume(message("column.length_blank", length=self.length))
            sheet.ask("span_mm", message("column.ask_length"))

    def loading(self, shaft: Shaft, sheet: Sheet) -> StagedLoading:
        eccentricity, own = _design_eccentricity(shaft, sheet), self.eccentricity
        if self.reverses:
            eccentricity, own = abs(eccentricity), abs(own)
        during_work, residual = self.case.load_ratio * self.force, self.residual_capacity
        return StagedLoading(
            self.concrete.original,
            self.unrepaired.section,
            shaft.section,
            sheet["N"],
            sheet["N"] * eccentricity,
            during_work,
            during_work * own,
            reversible=self.reverses or not self.eccentricity,
            work_share=during_work / residual if residual else math.inf if during_work else 0.0,
            # Imperfections lean the same way in both stages.
            work_offset=math.copysign(self._imperfection_at_work, eccentricity - own),
        )

    def capacity_of(self, old: Section) -> float:
        return self._capacity(old, self.bow)

    @cached_property
    def _imperfection_at_work(self) -> float:
        """What accident, bow and deflection add to the eccentricity of the damaged member."""
        sheet = self.scratch(min(self.case.load_ratio * self.force, self.residual_capacity))
        if not sheet["N"]:
            return 0.0
        self.write_strength(sheet, self.unrepaired)
        found = _design_eccentricity(self.unrepaired, sheet)
        own = math.copysign(self.eccentricity, found) if self.reverses else self.eccentricity
        return abs(found - own)

    def _capacity(self, old: Section, bow: float) -> float:
        sheet = self.scratch(0.0)
        sheet.values["f_0"] = bow
        return self.write_strength(sheet, self.shaft_of(old))

    def _ask(self, sheet: Sheet) -> None:
        facts = self.case.facts
        if "m_knm" not in facts:
            sheet.ask("m_knm", message("column.ask_moment"))
        if self.eccentricity and "moment_reverses" not in facts:
            sheet.ask("moment_reverses", message("column.ask_reversal"))
        if self.eccentricity or facts.get("q_kn"):
            sheet.ask("q_kn", message("column.ask_shear"))


def axial_member(case: Case) -> CompressedMember:
    """For a method that suits axial load only."""
    if case.facts.get("m_knm"):
        raise OutOfScopeError(message("column.axial_only"))
    member = case.shared(CompressedMember)
    if member.is_bowed:
        raise OutOfScopeError(message("column.too_bowed"))
    return member


def _faces_are_alike(member: ConcreteMember) -> bool:
    bottom, top = member.bottom, member.top
    if top is None or top.rebar != bottom.rebar or not math.isclose(top.heat, bottom.heat):
        return False
    if member.damage.heating.discarded and not member.outline.heated_top:
        return False
    return (top.bars, top.depth) == (bottom.bars, member.outline.h - bottom.depth)


def _design_eccentricity(shaft: Shaft, sheet: Sheet) -> float:
    """After `write_strength`. Under axial load, that at which the section fails as φ has it."""
    if "e_Ed" in sheet.values:
        return sheet["e_Ed"]
    borne = resistance(shaft.section, sheet["N_ax"])
    return borne.moment / sheet["N_ax"] if borne else 0.0


def _turned(member: ConcreteMember, old: Section) -> Section:
    """The bars are taken to have the same cover at the sides as at their own face."""
    b, h = member.outline.b, member.outline.h
    axis = b / 2
    strips = tuple(
        strip._replace(
            top=axis - strip.width / 2,
            bottom=axis + strip.width / 2,
            width=strip.bottom - strip.top,
        )
        for strip in old.strips
    )
    counts = {row.depth: row.bars.count for row in member.rows}
    layers: tuple[Layer, ...] = ()
    for bars in old.layers:
        cover = min(max(min(bars.depth, h - bars.depth), strips[0].top), axis)
        layers += turned_row(bars, counts[bars.depth], cover, b - cover)
    return Section(strips, layers, axis)


def _require_data(case: Case) -> None:
    needed = [*ConcreteMember.columns(case), "effective_length_mm"]
    if case.kind == "truss_member" and "n_kn" not in case.facts:
        needed.append("stress")
    doubtful = case.element.refused | case.element.open_ended
    needed += [name for name in _DEMAND_COLUMNS if name in doubtful]
    missing = case.lacking(*needed)
    if case.facts.get("m_knm") and "n_kn" not in case.facts:
        reason = None if missing else message("column.moment_without_force")
        raise MissingDataError([*missing, "n_kn"], reason)
    if missing:
        raise MissingDataError(missing)


def _refuse_out_of_scope(member: ConcreteMember) -> None:
    force = member.case.optional_number("n_kn")
    if member.case.facts.get("stress") == "tension":
        raise OutOfScopeError(message("column.not_compressed"))
    if force is not None and force <= 0:
        raise MissingDataError(["n_kn"], message("column.sign"))
    if member.outline.flange or member.outline.voids:
        raise OutOfScopeError(message("column.not_rectangular"))
    if member.prestress is not None:
        raise OutOfScopeError(message("column.prestressed"))
