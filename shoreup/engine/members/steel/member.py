"""A rolled steel beam, strut or tie from a survey row, before and after its damage."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from shoreup.engine.base.wording import Message, message
from shoreup.engine.members.case import Case
from shoreup.engine.members.member import Member
from shoreup.engine.members.open_checks import unused_cells
from shoreup.engine.members.refusals import MissingDataError, OutOfScopeError, RefusalError
from shoreup.engine.members.steel.capacity import (
    check_interaction,
    write_bending,
    write_compression,
    write_shear,
    write_tension,
)
from shoreup.engine.members.steel.condition import OldSteel, SteelCondition
from shoreup.engine.members.steel.demand import SteelDemand, zero_demand
from shoreup.engine.members.steel.section import SteelPlates, write_profile, write_section
from shoreup.engine.model.assessment import Actions, Capacity, ToCheck
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.profiles import Profile, profile
from shoreup.engine.worksheet.sheet import Sheet

_LENGTHS = ("effective_length_mm", "effective_length_b_mm")


def rolled_profile(case: Case) -> Profile:
    found = profile(case.text("profile"))
    if found is None:
        reason = message("steel.profile_not_tabled", name=case.text("profile"))
        raise MissingDataError(["profile"], reason)
    return found


class SteelMember(Member):
    """The constructor asks for all that the member as built needs. Its damage is read later."""

    def __init__(self, case: Case, *, patched: bool = False) -> None:
        """A `patched` member has its section loss made up, and keeps all its other damage."""
        if case.kind not in SteelDemand.KINDS:
            raise OutOfScopeError(message("steel.not_one_bar"))
        built = ["profile", *OldSteel.columns(case), *SteelDemand.columns(case)]
        if case.lacking(*built):
            compressed = bool(case.conclusions.get("compressed"))
            case.require(*built, *SteelCondition.columns(case, compressed=compressed))
        self.case = case
        self.patched = patched
        self.profile = rolled_profile(case)
        self.steel = OldSteel(case, self.profile)
        self.demand = SteelDemand.of(case)
        if self.demand.bends and self.profile.is_angle:
            raise OutOfScopeError(message("steel.angle_in_bending"))
        self._lengths = set(filter(None, map(case.optional_number, _LENGTHS)))
        # Which axis each belongs to is not recorded, so the weakest gets the greater.
        self.length = max(self._lengths, default=None)
        self.original = self._capacities(damaged=False)

    @cached_property
    def condition(self) -> SteelCondition:
        found = SteelCondition.of(self.case, compressed=self.demand.compressed)
        return replace(found, loss=0.0) if self.patched else found

    @cached_property
    def residual(self) -> dict[str, float]:
        return self._capacities(damaged=True)

    @property
    def main_demand(self) -> float:
        """The moment of a beam, or the force of any other member."""
        given = self.demand.given.get(self.demand.symbol)
        if given == 0 and not self.condition.written_off:
            raise zero_demand(self.demand.column)
        return self.original[self.demand.symbol] if given is None else given

    @cached_property
    def utilisation(self) -> float:
        """Of the damaged member under its demand."""
        return max(check.ratio for check in self._draft().checks)

    def capacity(self) -> Capacity:
        original = self._actions(self.original)
        try:
            return Capacity(original, self._actions(self.residual), tuple(self._assumptions()))
        except RefusalError:
            return Capacity(original)

    def flags(self) -> Facts:
        try:
            sheet = self._draft()
        except RefusalError:
            return {}
        main = f"short_in_{self.demand.action}"
        found: Facts = {}
        for check in sheet.checks:
            flag = "short_in_shear" if check.id == "shear" else main
            found[flag] = bool(found.get(flag)) or not check.passes
        return found

    def open_checks(self) -> Iterator[ToCheck]:
        case, demand = self.case, self.demand
        yield from self.steel.to_confirm
        if demand.action != "bending":
            yield from unused_cells(case, {"m_support_knm"})
        elif case.hogs:
            if not case.facts.get("m_support_knm") and not (
                case.is_cantilever and "M" in demand.given
            ):
                yield ToCheck("m_support_knm", message("open.support_moment"))
            elif not (case.facts.get("m_knm") or case.is_cantilever):
                yield ToCheck("m_knm", message("open.span_moment"))
        if demand.action == "bending" and demand.hogging:
            key = "open.bottom_flange_length" if self.length else "open.bottom_flange"
            yield ToCheck("effective_length_mm", message(key, length=self.length))
        if not demand.compressed and demand.bends:
            yield from unused_cells(case, {"lateral_bow"})
        is_placed = self._is_flange_damaged or case.facts.get("torn_part") == "web"
        if demand.bends and self.length and 0 < self.condition.loss < 1 and not is_placed:
            yield ToCheck("flange_damaged", message("open.loss_at_edges"))

    def appraise(self, need: str, sheet: Sheet) -> None:
        if need != self.demand.action and not (need == "shear" and self._checks_shear):
            raise OutOfScopeError(message("steel.need_not_calculated"))
        self.write(sheet)
        if self.residual[self.demand.symbol] > 0:
            sheet.step("R_y", "R_y0", "MPa", "steel.strength_used", "NIISK 3.19")
            self.check(sheet, None)
        else:
            sheet.note("steel.written_off", "NIISK 3.4")
            # Whatever the demand, even none, such a member does not pass.
            sheet.check(self.demand.action, "1", "0", "", "steel.written_off", "NIISK 3.4")

    def write(self, sheet: Sheet) -> None:
        """The member, its demand and its damage, up to `k`, the share of it that counts."""
        for assumption in self._assumptions():
            sheet.assume(assumption)
        self._write_built(sheet)
        sheet.heading("steel.heading_demand")
        self.demand.write(sheet, self.case, self.main_demand)
        self._write_damage(sheet)
        if self.demand.bends and self.length is None:
            sheet.ask("effective_length_mm", message("steel.ask_lateral"))
        if self.demand.action == "bending" and "Q" not in self.demand.given:
            sheet.ask("q_kn", message("steel.ask_shear"))
        if self.condition.loss:
            sheet.ask("section_loss_pct", message("steel.ask_local"))
        if self.patched:
            sheet.ask("section_loss_pct", message("steel.ask_loss_in_tear"))

    def check(self, sheet: Sheet, plates: SteelPlates | None) -> None:
        """Follows `write`, with `R_y` set. Every action that is given is checked."""
        sheet.heading("steel.heading_strength")
        self._write_capacities(sheet, plates)
        demand = self.demand
        if demand.axial:
            source = "NIISK 5.37" if demand.compressed else "NIISK 5.36"
            name = "axial" if demand.compressed else "tension"
            sheet.check(name, "N", "N_ult", "N", "steel.check_axial", source)
        if demand.bends:
            sheet.check("bending", "M", "M_ult", "N·mm", "steel.check_bending", "NIISK 5.17")
        if demand.axial and demand.bends:
            check_interaction(sheet, compressed=demand.compressed)
        if self._checks_shear:
            sheet.check("shear", "Q", "Q_ult", "N", "steel.check_shear", "SP 16.13330 8.2.1")

    def _draft(self) -> Sheet:
        sheet = Sheet(draft=True)
        self.appraise(self.demand.action, sheet)
        return sheet

    def _assumptions(self) -> list[Message]:
        if self.condition.written_off:
            return [message("steel.written_off")]
        found = self.steel.assumptions
        if self.condition.loss:
            one_sided = "steel.loss_in_flange" if self.demand.bends else "steel.loss_off_axis"
            found.append(message(one_sided if self._is_loss_in_flange else "steel.loss_even"))
        elif self.patched:
            found.append(message("steel.loss_in_tear"))
        elif "section_loss_pct" not in self.case.facts:
            found.append(message("steel.loss_blank"))
        if self.demand.compressed and "deflection" not in self.case.facts:
            found.append(message("steel.bow_blank"))
        if len(self._lengths) > 1 and (self.demand.compressed or self.demand.bends):
            found.append(message("steel.greater_length", length=self.length))
        if self.demand.bends and self.length is None:
            found.append(message("steel.flange_held"))
        if self.demand.bends and self.case.facts.get("moment_reverses"):
            found.append(message("steel.reversing"))
        if self.demand.bends and self.case.facts.get("lateral_bow"):
            found.append(message("steel.lateral_bow_held"))
        return found

    def _capacities(self, *, damaged: bool) -> dict[str, float]:
        """By the symbol of the action: N, M and Q."""
        sheet = Sheet(draft=True)
        self._write_built(sheet)
        if damaged:
            self._write_damage(sheet)
            if sheet["k"] <= 0:
                return dict.fromkeys(self.original, 0.0)
        else:
            sheet.values.update(k=1.0, k_web=1.0, f_0=0.0)
        sheet.values["R_y"] = self.steel.strength if damaged else self.steel.original
        self._write_capacities(sheet, None)
        return {name: sheet[f"{name}_ult"] for name in "NMQ" if f"{name}_ult" in sheet.values}

    def _write_built(self, sheet: Sheet) -> None:
        sheet.heading("steel.heading_member")
        write_profile(sheet, self.profile)
        self.steel.write(sheet)
        factor = "steel_tie" if self.demand.action == "tension" else "steel_working"
        if self.profile.is_angle and self.demand.compressed:
            factor = "steel_single_angle" if self.profile.count == 1 else "steel_paired_angles"
        self.case.give_factor(sheet, "gamma_c", factor)
        if self.length is not None:
            sheet.given(
                "l_ef", self.length, "mm", "steel.effective_length", self.case.source(*_LENGTHS)
            )

    def _write_damage(self, sheet: Sheet) -> None:
        condition = self.condition
        sheet.values.update(k=0.0, f_0=0.0)
        if condition.written_off:
            return
        sheet.heading("steel.heading_damage")
        sheet.given("k_t", self.case.capacity_factor, "", "steel.heat_factor", "NIISK table 10")
        if self.patched:
            sheet.given("s", condition.loss, "", "steel.loss_patched", "NIISK 5.21, own reading")
        else:
            sheet.given("s", condition.loss, "", "steel.loss", self.case.source("section_loss_pct"))
        # Area taken from one edge moves the centroid too. That costs the modulus this much, and a
        # force that stays on the old axis just the same.
        left = "max(1 - s*(1 + A_0*h**2/(4*I_x0)), 0)" if self._is_loss_in_flange else "(1 - s)"
        source = "NIISK 3.19, own reading"
        sheet.step("k", f"k_t*{left}", "", "steel.share_left", source)
        if self.length and condition.loss and self._is_flange_damaged:
            self._write_narrowed_flange(sheet)
        if self._has_shear:
            web = "k_t*max(1 - s*A_0/(t_w*(h - 2*t)), 0)"
            sheet.step("k_web", web, "", "steel.web_left", source)
        if condition.bow:
            sheet.given(
                "L", self.case.number("span_mm"), "mm", "steel.length", self.case.source("span_mm")
            )
            sheet.given(
                "f_rel",
                self.case.number("deflection"),
                "",
                "steel.bow",
                self.case.source("deflection"),
            )
            self.case.give_factor(sheet, "f_lim", "steel_bow_allowed")
            sheet.step("f_0", "(f_rel - f_lim)*L", "mm", "steel.bow_counted", source)

    @property
    def _is_loss_in_flange(self) -> bool:
        """Always in bending. Under axial force, where the survey puts it there."""
        return self.demand.bends or bool(self.condition.loss and self._is_flange_damaged)

    @property
    def _is_flange_damaged(self) -> bool:
        if self.profile.is_angle:
            return False
        is_torn = self.case.optional("torn_part") == "flange"
        return is_torn or bool(self.case.facts.get("flange_damaged"))

    def _write_narrowed_flange(self, sheet: Sheet) -> None:
        """Set `k_y`. Lost at a flange's edges, the same area costs the most stiffness sideways.

        A beam buckles by its compression flange, so both are taken as narrow as that one.
        """
        source = "geometry, own reading"
        sheet.step("b_1", "max(b - s*A_0/t, t_w)", "mm", "steel.flange_left", source)
        left = "(b_1/b)**3" if self.demand.bends else "(1 + (b_1/b)**3)/2"
        sheet.step("k_y", f"min(k, k_t*{left})", "", "steel.sideways_left", source)

    def _actions(self, capacities: dict[str, float]) -> Actions:
        units = {"M": 1e6, "N": 1e3, "Q": 1e3}
        m, n, q = (capacities[i] / unit if i in capacities else None for i, unit in units.items())
        return Actions(m, n, q, m if self.case.hogs else None)

    @property
    def _checks_shear(self) -> bool:
        return "Q" in self.demand.given and not self.profile.is_angle

    @property
    def _has_shear(self) -> bool:
        return self.demand.action == "bending" or self._checks_shear

    def _write_capacities(self, sheet: Sheet, plates: SteelPlates | None) -> None:
        write_section(sheet, self.profile, plates)
        if self.demand.compressed:
            write_compression(sheet)
        elif self.demand.axial:
            write_tension(sheet, self.profile)
        if self.demand.bends:
            net = bool(plates and self.condition.loss)
            write_bending(sheet, self.profile, free=self.length is not None, net=net)
        if self._has_shear:
            write_shear(sheet, "k_web")
