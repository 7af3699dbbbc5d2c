"""A timber beam or rafter from a survey row, before and after its damage."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.member import Member
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.members.timber import strength
from shoreup.engine.members.timber.damage import TimberDamage, measured_damage, still_to_measure
from shoreup.engine.model.assessment import Actions, Capacity, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.worksheet.sheet import Sheet

BEAMS = ("beam", "purlin", "lintel")
_NEEDS = ("bending", "shear", "hogging")


class TimberMember(Member):
    """It refuses nothing until a force is asked for, so that a capacity can say why it is blank."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.damage = measured_damage(case)

    @property
    def force(self) -> float:
        return (self.case.optional_number("n_kn") or 0.0) * 1e3

    @property
    def is_simple_span(self) -> bool:
        return not self.case.hogs and (self.case.optional_number("m_knm") or 0.0) >= 0

    @cached_property
    def original(self) -> Sheet:
        return self._capacities(TimberDamage())

    @cached_property
    def residual(self) -> Sheet:
        """By the damage that has been measured."""
        return self._capacities(self.damage)

    def require(self, *names: str, at_supports: bool) -> None:
        """Ask at once for these columns and all else that is missing, the damage included."""
        lacking = self._lacking(*names)
        if missing := [*lacking, *self._unmeasured(at_supports=at_supports)]:
            raise MissingDataError(missing)
        if self.case.is_cantilever:
            raise OutOfScopeError(message("timber.not_simple_span"))

    def capacity(self) -> Capacity:
        try:
            original, left = self.original, self.residual
        except OutOfScopeError as refusal:
            return Capacity(assumptions=(refusal.reason,))
        except MissingDataError:
            return Capacity()
        built = Actions(m_knm=original["M_ult"] / 1e6, q_kn=original["Q_ult"] / 1e3)
        kept = Actions(m_knm=None if self._unmeasured(at_supports=False) else left["M_ult"] / 1e6)
        if not self._unmeasured(at_supports=True):
            kept = replace(kept, q_kn=left["Q_ult"] / 1e3)
        if self._hogging_is_given:
            built = replace(built, m_support_knm=built.m_knm)
            if kept.q_kn is not None:
                over_support = self._capacities(self._damage_at_support)["M_ult"]
                kept = replace(kept, m_support_knm=over_support / 1e6)
        return Capacity(built, kept, tuple(self._assumptions()))

    def flags(self) -> Facts:
        facts = self.case.facts
        found: Facts = {}
        given = "m_knm" in facts, self._knows_shear, self._hogging_is_given
        for need, is_given in zip(_NEEDS, given, strict=True):
            sheet = Sheet(draft=True)
            with suppress(RefusalError):
                if is_given:
                    self.appraise(need, sheet)
            for check in sheet.checks:
                flag = "sags_too_far" if check.id == "sag" else f"short_in_{need}"
                found[flag] = not check.passes
            if need == "shear" and sheet.checks and "q_kn" not in facts:
                found["implied_share"] = sheet["Q_ult"] / sheet["Q"]
        return found

    def need_for(self, column: str) -> str:
        return {"q_kn": "shear", "m_support_knm": "hogging"}.get(column, "bending")

    def open_checks(self) -> Iterator[ToCheck]:
        facts = self.case.facts
        if not self.is_simple_span:
            yield ToCheck("m_support_knm", message("timber.not_simple_span"))
        if "m_knm" in facts and "span_mm" not in facts:
            yield ToCheck("span_mm", message("timber.ask_span"))
        if self.case.conclusions.get("fire") and "damaged_depth_mm" not in facts:
            yield ToCheck("damaged_depth_mm", message("timber.ask_char"))

    def appraise(self, need: str, sheet: Sheet) -> None:
        if need not in _NEEDS:
            raise OutOfScopeError(message("timber.only_beams"))
        if need == "hogging":
            self._appraise_support(sheet)
            return
        in_shear = need == "shear"
        needs_span = in_shear and "q_kn" not in self.case.facts
        self.require(*["span_mm"] * needs_span, at_supports=in_shear)
        self.write(sheet, moment=not in_shear, shear=in_shear)
        sheet.heading("calc.heading_strength")
        if in_shear:
            strength.write_shear(sheet)
            sheet.check("shear", "Q", "Q_ult", "N", "timber.check_shear", strength.SHEAR)
            return
        strength.write_bending(sheet)
        sheet.check("bending", "M", "M_ult", "N·mm", "timber.check_bending", strength.BENDING)
        if "m_knm" in self.case.facts and "L" in sheet.values and strength.write_stiffness(sheet):
            strength.check_sag(sheet, self.case, "B")

    def write(self, sheet: Sheet, *, moment: bool, shear: bool) -> None:
        """The member, its damage, and those of `M` and `Q` that are asked for."""
        case = self.case
        for assumption in self._assumptions():
            sheet.assume(assumption)
        self._write_member(sheet, self.damage)
        sheet.heading("calc.heading_demand")
        given = case.optional_number("q_kn") if shear else None
        if moment or given is None:
            self._write_moment(sheet)
        if given is not None:
            sheet.given("Q", _load("q_kn", given * 1e3), "N", "timber.shear", case.source("q_kn"))
        elif shear:
            sheet.assume(message("timber.shear_blank"))
            sheet.step("Q", "4*M/L", "N", "timber.shear", "statics, own reading")

    def _appraise_support(self, sheet: Sheet) -> None:
        """A rectangle is as strong either way up."""
        column = "m_support_knm"
        if missing := [*self._lacking(column), *self._unmeasured(at_supports=True)]:
            raise MissingDataError(missing)
        for assumption in self._assumptions():
            sheet.assume(assumption)
        self._write_member(sheet, self._damage_at_support)
        sheet.heading("calc.heading_demand")
        moment = _load(column, self.case.number(column) * 1e6)
        sheet.given("M", moment, "N·mm", "hogging.moment", self.case.source(column))
        sheet.heading("calc.heading_strength")
        strength.write_bending(sheet)
        sheet.check("hogging", "M", "M_ult", "N·mm", "hogging.check", strength.BENDING)

    @property
    def _damage_at_support(self) -> TimberDamage:
        return self.damage._replace(span=self.damage.support)

    @property
    def _hogging_is_given(self) -> bool:
        return bool(self.case.facts.get("m_support_knm"))

    @property
    def _knows_shear(self) -> bool:
        return "q_kn" in self.case.facts or "m_knm" in self.case.facts

    def _unmeasured(self, *, at_supports: bool) -> list[str]:
        return [] if self.damage.broken else still_to_measure(self.case, at_supports=at_supports)

    def _lacking(self, *names: str) -> list[str]:
        case, stress = self.case, self.case.facts.get("stress")
        if case.kind not in BEAMS:
            raise OutOfScopeError(message("timber.only_beams"))
        if stress == "tension" or self.force < 0:
            raise OutOfScopeError(message("timber.no_tension"))
        axial = ("n_kn", "span_mm") if self.force or stress == "compression" else ()
        return case.lacking("b_mm", "h_mm", *axial, *names)

    def _capacities(self, damage: TimberDamage) -> Sheet:
        if missing := self._lacking():
            raise MissingDataError(missing)
        sheet = Sheet(draft=True)
        self._write_member(sheet, damage)
        strength.write_bending(sheet)
        strength.write_shear(sheet)
        return sheet

    def _write_member(self, sheet: Sheet, damage: TimberDamage) -> None:
        case = self.case
        sheet.heading("calc.heading_member")
        sheet.given("b_0", case.number("b_mm"), "mm", "calc.width", case.source("b_mm"))
        sheet.given("h_0", case.number("h_mm"), "mm", "calc.height", case.source("h_mm"))
        if span := case.optional_number("span_mm"):
            sheet.given("L", span, "mm", "timber.span", case.source("span_mm"))
        if self.force:
            sheet.given("N", self.force, "N", "timber.force", case.source("n_kn"))
        sheet.heading("calc.heading_damage")
        strength.write_wood(sheet, case, wet=damage.wet)
        strength.write_sections(sheet, case, damage)

    def _write_moment(self, sheet: Sheet) -> None:
        given = self.case.optional_number("m_knm")
        if given is not None:
            moment = _load("m_knm", given * 1e6)
            sheet.given("M", moment, "N·mm", "timber.moment", self.case.source("m_knm"))
            return
        sheet.assume(message("timber.demand_blank"))
        sheet.ask("m_knm", message("timber.demand_blank"))
        moment = _load("m_knm", self.original["M_ult"])
        sheet.given("M", moment, "N·mm", "timber.demand_original", "NIISK 1.1")

    def _assumptions(self) -> list[Message]:
        facts, factor = self.case.facts, self.case.factor
        found = [message("timber.scope")]
        if "timber_grade" not in facts:
            found.append(message("timber.grade_blank", grade=factor("timber_usual_grade")))
        if "service_years" not in facts:
            found.append(message("timber.years_blank", years=factor("timber_usual_years")))
        if self.damage.support.char and "fire_faces" not in facts:
            found.append(message("timber.faces_blank"))
        if self.damage.support != self.damage.span:
            found.append(message("timber.loss_at_support"))
        return [*found, message("timber.findings_blank")]


def _load(column: str, value: float) -> float:
    """Against no load at all, any damage would pass."""
    if not value:
        raise MissingDataError([column], message("timber.zero_demand"))
    return abs(value)
