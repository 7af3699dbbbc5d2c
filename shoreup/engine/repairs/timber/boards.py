"""Two boards of the beam's own depth, one on each side, and the bolts through all three."""

from typing import TypeVar

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.refusals import ByDetailError, OutOfScopeError
from shoreup.engine.members.timber import strength
from shoreup.engine.members.timber.member import BEAMS, TimberMember
from shoreup.engine.members.timber.tables import tables
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.model.sketch import Dimension, Label, Point, Shape, Sketch, rectangle
from shoreup.engine.repairs.beams import reading
from shoreup.engine.repairs.repair import Repair
from shoreup.engine.worksheet.sheet import Sheet

Size = TypeVar("Size")

SPACING = "SP 64.13330 8.20"
_BOLT = "SP 64.13330 table 18"
_MOST_BOLTS = 1000
_BOLT_END = 25.0


class BoltedBoards(Repair[Size]):
    def __init__(self, case: Case) -> None:
        self.case = case
        self.member = case.shared(TimberMember)
        if self.member.damage.broken:
            raise OutOfScopeError(message("timber.broken"))
        if case.kind not in BEAMS:
            raise ByDetailError(message("timber.only_beams"))

    def write_boards(self, sheet: Sheet, thickness: float) -> None:
        """`M_p` and `Q_p`: what the pair carries."""
        sheet.heading("calc.heading_repair")
        sheet.note("timber.statics_only")
        sheet.assume(message("timber.statics_only"))
        sheet.assume(message("timber.propped"))
        sheet.given("t", thickness, "mm", "timber.board_thickness")
        thinnest = f"{tables().board_thicknesses[0]:g}"
        sheet.limit("thinnest", thinnest, "t", "mm", "timber.board_thickness", "own reading")
        grade = int(self.case.factor("timber_usual_grade"))
        found = tables().grades[grade]
        title = message("timber.bending_grade", grade=grade)
        sheet.given("R_p", found.bending, "MPa", title, strength.GRADES)
        title = message("timber.shear_grade", grade=grade)
        sheet.given("R_pv", found.shear, "MPa", title, strength.GRADES)
        sheet.step("M_p", "m_l*R_p*2*t*h_0**2/6", "N·mm", "timber.boards_moment", "SP 64.13330 7.9")
        sheet.step("Q_p", "m_l*R_pv*2*t*h_0/1.5", "N", "timber.boards_shear", strength.SHEAR)

    def write_bolt(self, sheet: Sheet, diameter: float, width: str) -> float:
        """`T`: what one bolt carries in its two shear planes, through old wood of this `width`."""
        sheet.given("d", diameter, "mm", "timber.bolt_diameter")
        across = tables().across_grain[diameter]
        sheet.given("k_alpha", across, "", "timber.across_grain", "SP 64.13330 table 19")
        sheet.step("T_1", f"7.5*m*{width}*d", "N", "timber.bolt_in_beam", _BOLT)
        sheet.step("T_2", "12*m*t*d", "N", "timber.bolt_in_board", _BOLT)
        bent = "sqrt(m)*min(22*d**2 + 0.25*t**2, 31*d**2)"
        sheet.step("T_3", bent, "N", "timber.bolt_bending", _BOLT)
        self.case.give_factor(sheet, "n_a", "timber_bolts_along")
        self.case.give_factor(sheet, "n_e", "timber_bolts_edge")
        source = "SP 64.13330 8.16, own reading"
        return sheet.step("T", "2*k_alpha*min(T_1, T_2, T_3)", "N", "timber.bolt_capacity", source)

    def quantities(self, thickness: float, length: float, bolts: int) -> Quantities:
        volume = 2 * thickness * self.case.number("h_mm") * length
        return Quantities("member", timber_m3=volume / 1e9, bolts=bolts)

    def section(self, sheet: Sheet, levels: list[float], boards: str, bolts: str) -> Sketch:
        """Through the bolts, at these depths. What is lost is drawn off the soffit."""
        half, depth, t = sheet["b_0"] / 2, sheet["h_0"], sheet["t"]
        left, top, right, bottom = self.sound_wood(sheet)
        reach, radius = half + t + _BOLT_END, sheet["d"] / 2
        is_whole = sheet["b"] * sheet["h"] == sheet["b_0"] * depth
        return Sketch(
            "section",
            (
                *[rectangle("lost", -half, 0, half, depth)] * (not is_whole),
                rectangle("timber", left, top, right, bottom),
                rectangle("new_timber", -half - t, 0, -half, depth),
                rectangle("new_timber", half, 0, half + t, depth),
                *(rectangle("new_steel", -reach, y - radius, reach, y + radius) for y in levels),
            ),
            dimensions=(
                Dimension("left", 0, depth),
                Dimension("bottom", -half - t, -half),
                Dimension("bottom", -half, half),
                Dimension("bottom", half, half + t),
            ),
            labels=(Label((half + t, depth / 10), boards), Label((reach, levels[-1]), bolts)),
        )

    def sound_wood(self, sheet: Sheet) -> tuple[float, float, float, float]:
        """The left, top, right and bottom of the section that is left in the span."""
        faces, layer = self.member.damage.burnt_faces, sheet.values.get("c", 0.0)
        left, top = layer * (faces > 1) - sheet["b_0"] / 2, layer * (faces > 3)
        return left, top, left + sheet["b"], top + sheet["h"]


def washer(centre: Point, diameter: float) -> Shape:
    """A bolt seen from its end."""
    (x, y), half = centre, 1.5 * diameter
    return rectangle("new_steel", x - half, y - half, x + half, y + half)


def read_boards(parameters: Parameters) -> tuple[float, float]:
    """The thickness of a board and the diameter of the bolts."""
    thickness = reading.length(parameters, "plate_thickness_mm")
    diameter = reading.length(parameters, "bolt_diameter_mm")
    if diameter not in tables().across_grain:
        raise ValueError("bolt_diameter_mm")
    return thickness, diameter


def read_count(parameters: Parameters, name: str) -> int:
    count = reading.length(parameters, name)
    if count != int(count) or count > _MOST_BOLTS:
        raise ValueError(name)
    return int(count)
