"""Four angles with heated battens round a column under axial load (Textbook 4.1.2)."""

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.compressed import axial_member
from shoreup.engine.model.sketch import Sketch
from shoreup.engine.repairs.columns.angle_sketches import angle_elevation, angle_section
from shoreup.engine.repairs.columns.angles import AngleRepair, Angles, write_between_battens
from shoreup.engine.repairs.repair import Description
from shoreup.engine.worksheet.sheet import Sheet


class SteelCage(AngleRepair):
    families = ("equal_angles",)
    heated_battens = True

    def __init__(self, case: Case) -> None:
        axial_member(case)
        super().__init__(case)

    @property
    def working_factor(self) -> float:
        return self.case.gamma_added

    def write_angles(self, size: Angles, sheet: Sheet) -> None:
        self.case.give_gamma_added(sheet)
        sheet.step("gamma_L", "gamma_ad", "", "angles.passive", "NIISK 4.26")
        write_between_battens(sheet)
        sheet.step("R_L", "phi_1*R_y", "MPa", "angles.stress_reached", "Textbook formula 4.13")
        sheet.note("angles.heat_battens", "Textbook 4.1.2")

    def describe(self, size: Angles, sheet: Sheet) -> Description:
        batten = size.batten
        text = message(
            "angles.cage",
            angle=size.angle.name,
            steel=self.steel.name,
            width=batten.width,
            thickness=batten.thickness,
            spacing=batten.spacing,
        )
        parameters = {**self.parameters(size), "gamma_added": self.working_factor}
        thickness = size.angle.web + batten.thickness
        return Description(parameters, text, self.quantities(size), thickness)

    def sketches(self, size: Angles, sheet: Sheet) -> tuple[Sketch, ...]:
        return (
            angle_section(self.member, self.faces, size),
            angle_elevation(self.member, self.faces, size),
        )
