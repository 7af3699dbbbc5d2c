"""A brick wall, pier or column from a survey row, before and after its damage."""

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from shoreup.engine.base.columns import spoken
from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.masonry import strength
from shoreup.engine.members.masonry.damage import MasonryDamage, measured_damage, still_to_measure
from shoreup.engine.members.masonry.tables import design_strength, elasticity, tables
from shoreup.engine.members.member import Member
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.members.survey_rows import worst
from shoreup.engine.model.assessment import Actions, Capacity, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.worksheet.sheet import Sheet

UPRIGHTS = ("wall", "pier", "column")
_SOUND = MasonryDamage()
# So that a factor of 0.85 is a loss of 0.15 exactly, on a rule's threshold.
_DIGITS = 9


class MasonryMember(Member):
    """It refuses nothing until a force is asked for: the tables of damage need no section."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.damage = measured_damage(case)
        self.unit = str(case.facts.get("masonry_unit", "clay"))
        self._capacities: dict[MasonryDamage, float] = {}

    def check_scope(self) -> None:
        """Refuse what the tables do not cover."""
        case = self.case
        if case.kind not in UPRIGHTS:
            raise OutOfScopeError(message("masonry.not_upright"))
        if case.optional("masonry_unit") == "other":
            raise OutOfScopeError(message("masonry.not_solid_brick"))
        if case.facts.get("stress") in ("tension", "bending") or self._force < 0:
            raise OutOfScopeError(message("masonry.only_compression"))

    @cached_property
    def original(self) -> float:
        return self._carries(_SOUND)

    @cached_property
    def residual(self) -> float:
        if not self.is_spent:
            self.require_all()
        return self._carries(self.damage)

    @property
    def demand(self) -> float:
        given = self.case.optional_number("n_kn")
        demand = self.original if given is None else given * 1e3
        if not demand:
            raise MissingDataError(["n_kn"], message("masonry.zero_demand"))
        return demand

    @property
    def is_calculable(self) -> bool:
        """Whether enough is known of it as built."""
        try:
            return self.original >= 0
        except RefusalError:
            return False

    def require_all(self) -> None:
        """Ask at once for all that is missing, of the member and of its damage."""
        if missing := [*self._lacking(), *still_to_measure(self.case)]:
            raise MissingDataError(missing)

    def capacity(self) -> Capacity:
        original = residual = None
        notes: list[Message] = []
        try:
            original = self.original / 1e3
            notes += self._assumptions()
            residual = self.residual / 1e3
        except OutOfScopeError as refusal:
            notes.append(refusal.reason)
        except MissingDataError:
            pass
        return Capacity(Actions(n_kn=original), Actions(n_kn=residual), tuple(notes))

    def flags(self) -> Facts:
        """The shares that are lost are the least that the measurements so far establish."""
        if self.case.kind not in UPRIGHTS:
            return {}
        damage = self.damage
        found: Facts = {
            "capacity_lost": self._share_lost(damage),
            "lost_when_dry": self._share_lost(damage._replace(damp=False)),
            "badly_cracked": self._is_badly_cracked,
            "waits_for_measurement": self.is_calculable and bool(still_to_measure(self.case)),
        }
        if damage.lean and (thickness := self._thickness_left):
            found["lean_share"] = damage.lean / thickness
        with suppress(RefusalError):
            if "n_kn" in self.case.facts:
                # What is measured may prove it short. Only the whole damage can prove it sound.
                share = found["share_at_most"] = self._carries_at_most() / self.demand
                found["short_in_axial"] = share < 1 or self.demand > self.residual
        return found

    def need_for(self, column: str) -> str:
        return "shear" if column == "q_kn" else "axial"

    def open_checks(self) -> Iterator[ToCheck]:
        facts = self.case.facts
        if self.case.conclusions.get("fire") and "damaged_depth_mm" not in facts:
            yield ToCheck("damaged_depth_mm", message("masonry.ask_burnt_depth"))

    def appraise(self, need: str, sheet: Sheet) -> None:
        self.check_scope()
        if need != "axial":
            raise OutOfScopeError(message("masonry.only_compression"))
        if not self.is_spent:
            self.require_all()
        stands = self.write(sheet)
        sheet.heading("calc.heading_strength")
        self._write_capacity(sheet, stands=stands)
        sheet.check("axial", "N", "N_ult", "N", "masonry.check_axial", strength.ECCENTRIC)
        if self._is_badly_cracked:
            # No margin over the demand excuses it.
            source = "SP 427.1325800 table 7"
            sheet.limit("badly_cracked", "1", "0", "", "masonry.badly_cracked", source)

    def write(self, sheet: Sheet) -> bool:
        """The member, its demand and its damage. False if nothing of it is left."""
        self._write_built(sheet)
        for assumption in self._assumptions():
            sheet.assume(assumption)
        sheet.heading("calc.heading_demand")
        if "n_kn" in self.case.facts:
            sheet.given("N", self.demand, "N", "masonry.force", self.case.source("n_kn"))
        else:
            sheet.assume(message("masonry.demand_blank"))
            sheet.ask("n_kn", message("masonry.demand_blank"))
            sheet.given("N", self.demand, "N", "masonry.demand_original", "NIISK 1.1")
        if moment := self._moment:
            sheet.given("M", moment, "N·mm", "masonry.moment", self.case.source("m_knm"))
            sheet.step("e_0", "M/N", "mm", "masonry.load_eccentricity", "statics")
        else:
            sheet.given("e_0", 0, "mm", "masonry.load_eccentricity", self.case.source("m_knm"))
        sheet.heading("calc.heading_damage")
        return self._write_damage(sheet, self.damage)

    @property
    def _force(self) -> float:
        return (self.case.optional_number("n_kn") or 0.0) * 1e3

    @property
    def _moment(self) -> float:
        return abs(self.case.optional_number("m_knm") or 0.0) * 1e6

    @property
    def _thickness_left(self) -> float:
        return worst([self.case.facts], "h_mm") * (1 - self.damage.loss)

    @property
    def is_spent(self) -> bool:
        """No further measurement could leave it anything."""
        return self.damage.destroyed or not self.damage.crack_factor

    @cached_property
    def _is_badly_cracked(self) -> bool:
        cracks_and_chips = self.damage._replace(lean=0.0, burnt_depth=0.0, damp=False)
        return self._share_lost(cracks_and_chips) >= self.case.factor("masonry_always_strengthened")

    def _lacking(self) -> list[str]:
        self.check_scope()
        names = ["h_mm", "span_mm", "unit_grade", "mortar_grade"]
        lacking = self.case.lacking(*(names if self.case.kind == "wall" else ["b_mm", *names]))
        return lacking + ["n_kn"] * bool(self._moment and not self._force)

    def _share_lost(self, damage: MasonryDamage) -> float:
        with suppress(RefusalError):
            if self.original:
                return round(1 - self._carries(damage) / self.original, _DIGITS)
        if damage.destroyed:
            return 1.0
        damp = self.case.factor("masonry_damp") if damage.damp else 1.0
        # The force is off centre by half the thickness lost, which so counts twice.
        section = max(1 - 2 * damage.loss, 0)
        kept = damage.crack_factor * damage.fire_factor(self.case.kind) * damp * section
        return round(1 - kept, _DIGITS)

    def _carries(self, damage: MasonryDamage) -> float:
        known = self._capacities
        if damage not in known:
            sheet = Sheet(draft=True)
            self._write_built(sheet)
            sheet.values["e_0"] = self._moment / self._force if self._moment else 0.0
            known[damage] = self._write_capacity(sheet, stands=self._write_damage(sheet, damage))
        return known[damage]

    def _carries_at_most(self) -> float:
        """Too slender for the table of creep, it still carries no more than with no creep."""
        with suppress(OutOfScopeError):
            return self._carries(self.damage)
        sheet = Sheet(draft=True)
        self._write_built(sheet)
        sheet.values["e_0"] = 0.0
        self._write_damage(sheet, self.damage)
        return strength.without_creep(sheet)

    def _write_built(self, sheet: Sheet) -> None:
        if missing := self._lacking():
            raise MissingDataError(missing)
        case = self.case
        sheet.heading("calc.heading_member")
        if width := case.optional_number("b_mm"):
            sheet.given("b_0", width, "mm", "calc.width", case.source("b_mm"))
        else:
            case.give_factor(sheet, "b_0", "masonry_wall_strip")
        sheet.given("h_0", case.number("h_mm"), "mm", "masonry.thickness", case.source("h_mm"))
        length = case.number("span_mm")
        sheet.given("H", length, "mm", "masonry.height", case.source("span_mm"))
        length = case.optional_number("effective_length_mm") or length
        sheet.given("l_0", length, "mm", "masonry.length", case.source("effective_length_mm"))
        column = "effective_length_b_mm"
        if across := case.optional_number(column):
            sheet.given("l_b", across, "mm", "masonry.length_across", case.source(column))
        else:
            sheet.step("l_b", "l_0", "mm", "masonry.length_across", "own reading")
        brick, mortar = case.number("unit_grade"), case.number("mortar_grade")
        title = message("masonry.strength", brick=brick, mortar=mortar)
        sheet.given("R_0", design_strength(brick, mortar), "MPa", title, tables().strength.source)
        title = message("masonry.elasticity", unit=spoken("masonry_unit", self.unit))
        sheet.given("alpha", elasticity(self.unit, mortar), "", title, tables().elasticity.source)

    def _write_damage(self, sheet: Sheet, damage: MasonryDamage) -> bool:
        if damage.destroyed or not strength.write_section_left(sheet, self.case, damage):
            return False
        strength.write_damage_factors(sheet, self.case, damage)
        return sheet["k"] > 0

    def _write_capacity(self, sheet: Sheet, *, stands: bool) -> float:
        if stands and strength.is_stable(sheet, self.case):
            return strength.write_capacity(sheet, self.case, self.unit)
        return sheet.given("N_ult", 0, "N", "masonry.nothing_left", "own reading")

    def _assumptions(self) -> list[Message]:
        facts, damage = self.case.facts, self.damage
        is_thin = self._thickness_left <= self.case.factor("masonry_thin_wall")
        holds = {
            "masonry.unit_blank": "masonry_unit" not in facts,
            "masonry.per_metre": "b_mm" not in facts,
            "masonry.length_blank": "effective_length_mm" not in facts,
            "masonry.moment_blank": "m_knm" not in facts,
            "masonry.faces_blank": damage.burnt_depth and "fire_faces" not in facts,
            "masonry.only_settled": damage.settled and damage.cracked,
            "masonry.omega_lost": self._moment or damage.lean or damage.loss or is_thin,
            "masonry.findings_blank": True,
        }
        return [message(key) for key, is_so in holds.items() if is_so]
