"""Angles set up with a bend at mid-length and pulled straight (NIISK 4.63, Textbook 5)."""

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.compressed import CompressedMember
from shoreup.engine.members.factors import Factors
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.steel.lines import write_buckling
from shoreup.engine.model.design import Parameters
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.columns.angle_sketches import angle_elevation, angle_section
from shoreup.engine.repairs.columns.angles import AngleRepair, Angles
from shoreup.engine.repairs.columns.detailing import read_number
from shoreup.engine.repairs.repair import Description
from shoreup.engine.sections.profiles import Profile
from shoreup.engine.sections.steel import buckling_factor
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet

_PRESTRESS_STEP = 10


class Struts(AngleRepair):
    """`kind` starts the names of its factors: `<kind>_factor`, `<kind>_least_prestress`..."""

    families = ("equal_angles", "unequal_angles")

    def __init__(self, case: Case, kind: str, *, one_sided: bool = False) -> None:
        if one_sided:
            member = case.shared(CompressedMember)
            if member.reverses or not member.eccentricity:
                raise OutOfScopeError(message("angles.one_way_only"))
        super().__init__(case, one_sided=one_sided)
        self.kind = kind
        self._free_length = self.member.longest

    @property
    def working_factor(self) -> float:
        return self.case.factor(f"{self.kind}_factor")

    @property
    def least_prestress(self) -> float:
        return self.case.factor(f"{self.kind}_least_prestress")

    def prestress(self, angle: Profile, strength: float) -> float | None:
        """As much as is recommended, or as the half-strut bears."""
        stable = strength * buckling_factor(self._free_length / 2 / angle.radius_x, strength)
        most = self.case.factor(f"{self.kind}_most_prestress")
        chosen = min(most, _PRESTRESS_STEP * (stable // _PRESTRESS_STEP))
        return chosen if chosen >= self.least_prestress else None

    def write_angles(self, size: Angles, sheet: Sheet) -> None:
        if self.member.span is None:
            sheet.assume(message("angles.length_blank", length=round(self._free_length)))
        _write_straightening(sheet, self.case.factors, self.kind, size.prestress, self._free_length)
        self._write_jacking(sheet)

    def loading(self, size: Angles, sheet: Sheet) -> StagedLoading | None:
        """Where work cannot stop, struts are chosen so that the member need not be unloaded."""
        loading = super().loading(size, sheet)
        return loading and loading._replace(stays_loaded=bool(self.case.facts.get("no_shutdown")))

    def read_size(self, parameters: Parameters) -> Angles:
        size = super().read_size(parameters)
        return size._replace(prestress=read_number(parameters, "prestress_mpa", size.prestress))

    def describe(self, size: Angles, sheet: Sheet) -> Description:
        parameters = {
            **self.parameters(size),
            "prestress_mpa": size.prestress,
            "slope": round(sheet["i"], 4),
            "offset_mm": round(sheet["a"], 1),
        }
        is_double = len(self.faces) == 2
        if not is_double:
            parameters["face"] = self.faces[0]
        text = message(
            "angles.struts",
            angle=size.angle.name,
            steel=self.steel.name,
            where=message("column.on_both" if is_double else f"column.on_{self.faces[0]}"),
            prestress=size.prestress,
            offset=round(sheet["a"]),
        )
        thickness = size.angle.web + size.batten.thickness
        return Description(parameters, text, self.quantities(size), thickness)

    def sketches(self, size: Angles, sheet: Sheet) -> tuple[Sketch, ...]:
        return (
            angle_section(self.member, self.faces, size),
            angle_elevation(self.member, self.faces, size, sheet["a"]),
        )

    def _write_jacking(self, sheet: Sheet) -> None:
        lift = f"{2 * len(self.faces)}*sigma_0*A_L"
        force = sheet.step("P", lift, "N", "angles.lift", "statics")
        sheet.step("F_bolts", "4*i*sigma_0*A_L", "N", "angles.bolt_force", "statics")
        sheet.note("angles.fittings", "Textbook 5.1, NIISK 4.63")
        sheet.assume(message("angles.seat_first"))
        if force > self.case.load_ratio * self.member.force or "load_ratio" not in self.case.facts:
            sheet.ask("load_ratio", message("angles.ask_lift", force=round(force / 1e3)))


@recurring("R_y", "i_x", "l")
def _write_straightening(
    sheet: Sheet, factors: Factors, kind: str, prestress: float, length: float
) -> None:
    factors.give(sheet, "gamma_L", f"{kind}_factor")
    sheet.values["R_L"] = sheet["R_y"]
    sheet.heading("angles.heading_straightening")
    sheet.given("sigma_0", prestress, "MPa", "angles.prestress")
    factors.give(sheet, "sigma_min", f"{kind}_least_prestress")
    factors.give(sheet, "sigma_max", f"{kind}_most_prestress")
    source = "NIISK 4.63, 4.76"
    sheet.limit("least_prestress", "sigma_min", "sigma_0", "MPa", "angles.limit_slack", source)
    sheet.limit("most_prestress", "sigma_0", "sigma_max", "MPa", "angles.limit_tight", source)
    factors.give(sheet, "E_L", "strut_modulus")
    slope = "sqrt((1 + sigma_0/E_L)**2 - 1)"
    sheet.step("i", slope, "", "angles.slope", "Textbook formula 5.8")
    sheet.step("a", "i*l/2", "mm", "angles.offset", "Textbook formula 5.7")
    sheet.given("l_L", length, "mm", "angles.free_length")
    write_buckling(sheet, "x", "0.5*l_L/i_x", "R_y")
    source = "Textbook formula 5.6"
    sheet.check("straightening", "sigma_0", "phi_x*R_y", "MPa", "angles.straightening", source)
