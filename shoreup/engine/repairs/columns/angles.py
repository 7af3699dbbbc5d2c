"""Battened steel angles on the corners of a compressed member: what cages and struts share."""

from abc import abstractmethod
from collections.abc import Iterator
from functools import cache, lru_cache
from operator import itemgetter
from typing import ClassVar, NamedTuple

from shoreup.engine.base.interpolation import first_reaching
from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.members.concrete.compressed import CompressedMember
from shoreup.engine.members.concrete.shaft import FACES, Face, Shaft
from shoreup.engine.members.factors import Factors
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.members.steel.lines import NewSteel, write_buckling
from shoreup.engine.model.design import Parameters, Quantities
from shoreup.engine.repairs.columns.battens import Batten, Battening, write_angle
from shoreup.engine.repairs.columns.detailing import read_number
from shoreup.engine.repairs.repair import Repair
from shoreup.engine.sections.materials import limit_depth_ratio, steel_kg
from shoreup.engine.sections.profiles import Family, Profile, profile, profiles
from shoreup.engine.sections.section import Layer, Section
from shoreup.engine.sections.steel import steel_modulus
from shoreup.engine.worksheet.recurring import recurring
from shoreup.engine.worksheet.sheet import Sheet


class Angles(NamedTuple):
    angle: Profile
    batten: Batten
    prestress: float = 0.0


class Pair(NamedTuple):
    """The two angles at one face, as the section sees them."""

    area: float
    strength: float
    # Their centroids, inside the face and inside the sides.
    inset: float
    side_inset: float
    prestress: float = 0.0


class AngleRepair(Repair[Angles]):
    """The lightest size has the angle of least area. Angles bear at their ends and take no pull."""

    families: ClassVar[tuple[Family, ...]]
    heated_battens: ClassVar[bool] = False

    def __init__(self, case: Case, *, one_sided: bool = False) -> None:
        self.case = case
        self.member = member = case.shared(CompressedMember)
        self.faces: tuple[Face, ...] = (member.compressed_face,) if one_sided else FACES
        if member.carries_nothing and (member.eccentricity or member.bow):
            raise OutOfScopeError(message("column.needs_old_member"))
        self.steel = NewSteel.of(case)
        heated, side = self.heated_battens, min(member.b, member.h)
        self.battening = Battening(
            case.factors, self.steel, side, heated, framed=member.carries_nothing or not heated
        )

    @property
    @abstractmethod
    def working_factor(self) -> float: ...

    @abstractmethod
    def write_angles(self, size: Angles, sheet: Sheet) -> None:
        """Set `gamma_L`, the working factor, and `R_L`, the stress that the angles reach."""

    def prestress(self, angle: Profile, strength: float) -> float | None:
        """The prestress to give this angle, or None if it could not bear enough."""
        return 0.0

    def sizes(self) -> Iterator[Angles]:
        member, least = self.member, self.case.factor("angle_least_thickness")
        room = member.b, member.h * 2 / len(self.faces)
        leg = self.case.factor("angle_least_leg")
        usable = _usable(self.families, self.steel, least, leg, *room)
        if not usable:
            return
        strongest = max(map(itemgetter(1), usable))
        areas = [angle.area for angle, _ in usable]
        start = first_reaching(areas, lambda area: self._at_best(area, strongest), member.force)
        for angle, strength in usable[start:]:
            batten = self.battening.passing(angle, strength)
            if batten and (prestress := self.prestress(angle, strength)) is not None:
                yield Angles(angle, batten, prestress)
        angle, strength = usable[-1]
        prestress = self.prestress(angle, strength)
        yield Angles(
            angle, self.battening.lightest(angle, strength), prestress or self.least_prestress
        )

    @property
    def least_prestress(self) -> float:
        """What an angle that could bear none of the allowed prestresses is shown to fail at."""
        return 0.0

    def check(self, size: Angles, sheet: Sheet) -> None:
        self.member.write(sheet)
        sheet.step("N", "N_0", "N", "column.force", "statics")
        sheet.heading(message("angles.heading", n=2 * len(self.faces), angle=size.angle.name))
        write_angle(sheet, size.angle)
        self.steel.give(sheet, "R_y", size.angle.web)
        sheet.given("b_p", size.batten.width, "mm", "angles.batten_width")
        sheet.given("s_p", size.batten.spacing, "mm", "angles.batten_spacing")
        self.write_angles(size, sheet)
        if self.member.carries_nothing:
            self._write_acting_alone(size, sheet)
        else:
            self.member.write_repaired(sheet, self._shaft(_pair(size, sheet)))
        _write_fit(sheet, self.case.factors, self.faces)
        self.battening.write(sheet, size.batten)
        sheet.assume(message("angles.bearing"))

    def read_size(self, parameters: Parameters) -> Angles:
        angle = profile(str(parameters["angle"]))
        strength = self.steel.strength(angle.web) if angle else None
        if angle is None or strength is None or not angle.is_angle or angle.count != 1:
            raise ValueError("angle")
        usual = self.battening.lightest(angle, strength)
        given = (read_number(parameters, *part) for part in zip(_BATTEN, usual, strict=True))
        batten = Batten(*given)
        if self.steel.strength(batten.thickness, plate=True) is None:
            raise ValueError("batten_thickness_mm")
        return Angles(angle, batten, self.prestress(angle, strength) or self.least_prestress)

    def loading(self, size: Angles, sheet: Sheet) -> StagedLoading | None:
        if self.member.carries_nothing:
            return None
        return self.member.loading(self._shaft(_pair(size, sheet)), sheet)

    def parameters(self, size: Angles) -> Parameters:
        return {
            "angle": size.angle.name,
            "angle_count": 2 * len(self.faces),
            "steel": self.steel.name,
            **dict(zip(_BATTEN, size.batten, strict=True)),
        }

    def quantities(self, size: Angles) -> Quantities:
        """Battens go right round the member, a single strut's on short pieces of its angle."""
        member, angle, batten = self.member, size.angle, size.batten
        length = member.length
        levels = length // batten.spacing + 2
        steel = 2 * len(self.faces) * angle.area * length
        steel += levels * 2 * (member.b + member.h) * batten.width * batten.thickness
        steel += levels * 2 * (len(FACES) - len(self.faces)) * angle.area * batten.width
        lap = angle.b - self.case.factor("batten_set_back") if self.heated_battens else 0.0
        return Quantities(
            "member",
            profiles_kg=steel_kg(steel),
            welds_m=levels * 8 * (batten.width + 2 * lap) / 1e3,
        )

    def _shaft(self, pair: Pair) -> Shaft:
        old, member = self.member.shaft, self.member

        # With no strain of its own, an angle is idle until the neutral axis passes it.
        steel = 0.0, pair.strength, steel_modulus(), limit_depth_ratio(0.0)
        factor = self.working_factor

        def layer(depth: float, area: float) -> Layer:
            return Layer(depth, area, *steel, True, factor, -pair.prestress)

        def turned() -> Section:
            area, edges = (
                pair.area * len(self.faces) / 2,
                (pair.side_inset, member.b - pair.side_inset),
            )
            return old.turned().plus((), tuple(layer(edge, area) for edge in edges))

        depths = {"bars": member.h - pair.inset, "bars_top": pair.inset}
        section = old.section.plus((), tuple([layer(depths[f], pair.area) for f in self.faces]))
        return Shaft(section, old.b, old.h, old.symmetric and self.faces == FACES, turned)

    def _at_best(self, area: float, strength: float) -> float:
        """The capacity with nothing lost to buckling, and the angles as far out as can be."""
        if self.member.carries_nothing:
            return 4 * area * strength * self.working_factor
        shaft = self._shaft(Pair(2 * area, strength, 0.0, 0.0))
        if len(self.faces) == 1:
            # A heavier strut can be worse for the bare face, so that face rules nothing out.
            shaft = shaft._replace(symmetric=True)
        return self.member.estimate(self.member.scratch(self.member.force), shaft)

    def _write_acting_alone(self, size: Angles, sheet: Sheet) -> None:
        """Four battened angles as a steel column that carries everything (NIISK 4.22)."""
        sheet.heading("angles.heading_alone")
        if "phi_1" not in sheet.values:
            write_between_battens(sheet)
        sheet.given("x_L", size.angle.x0, "mm", "angles.side_centroid", size.angle.source)
        sheet.given("t_p", size.batten.thickness, "mm", "angles.batten_thickness")
        sheet.step("c_h", "max(h + 2*t_L - 2*y_L, t_L)", "mm", "angles.between", "geometry")
        sheet.step("c_b", "max(b + 2*t_L - 2*x_L, t_L)", "mm", "angles.between", "geometry")
        source = "SP 16.13330 table 8"
        ratio = "12*A_L*i_x**2*max(c_h, c_b)/(t_p*b_p**3*s_p)"
        sheet.step("n_p", ratio, "", "angles.stiffness_ratio", source)
        # The fixed ends that a short effective length stands for went with the concrete.
        sheet.given("l_L", self.member.longest, "mm", "angles.free_length")
        sheet.assume(message("angles.pinned_ends", length=round(self.member.longest)))
        solid = "2*max(max(l_0, l_L)/c_h, max(l_0b, l_L)/c_b)"
        sheet.step("lambda_0", solid, "", "angles.as_solid", "geometry")
        write_buckling(sheet, "ef", "sqrt(lambda_0**2 + 1.64*(1 + n_p)*lambda_1**2)", "R_y")
        capacity = "phi_ef*phi_1*gamma_L*R_y*4*A_L"
        sheet.step("N_ax", capacity, "N", "column.axial_capacity", "NIISK 4.22, own reading")
        sheet.check("axial", "N", "N_ax", "N", "column.axial_check", "NIISK 4.22")
        self.case.give_factor(sheet, "lambda_max", "cage_most_slenderness")
        title = "column.slenderness_limit"
        sheet.limit("slenderness", "lambda_ef", "lambda_max", "", title, "SP 16.13330 table 32")
        self.member.note_work(sheet)


@recurring("s_p", "b_p", "i_min", "R_y")
def write_between_battens(sheet: Sheet) -> None:
    """Set `phi_1`, for one angle buckling between two battens."""
    sheet.note("angles.between_battens")
    write_buckling(sheet, "1", "max(s_p - b_p, 0)/i_min", "R_y")


@recurring("b", "h", "b_L", "h_L", "t_L")
def _write_fit(sheet: Sheet, factors: Factors, faces: tuple[Face, ...]) -> None:
    factors.give(sheet, "t_L_min", "angle_least_thickness")
    factors.give(sheet, "b_L_min", "angle_least_leg")
    own = "own reading"
    sheet.limit("angle_thickness", "t_L_min", "t_L", "mm", "angles.limit_thin", own)
    sheet.limit("angle_leg", "b_L_min", "b_L", "mm", "angles.limit_leg", own)
    sheet.limit("fit_width", "2*b_L", "b", "mm", "angles.limit_fit_width", "geometry")
    along = "2*h_L" if faces == FACES else "h_L"
    sheet.limit("fit_depth", along, "h", "mm", "angles.limit_fit_depth", "geometry")


_BATTEN = ("batten_width_mm", "batten_thickness_mm", "batten_spacing_mm", "weld_leg_mm")


def _pair(size: Angles, sheet: Sheet) -> Pair:
    angle = size.angle
    insets = angle.y0 - angle.web, angle.x0 - angle.web
    return Pair(2 * angle.area, sheet["R_L"], *insets, size.prestress)


@cache
def _by_area(families: tuple[Family, ...]) -> list[Profile]:
    return sorted((a for family in families for a in profiles(family)), key=lambda a: a.area)


@lru_cache(maxsize=256)
def _usable(
    families: tuple[Family, ...],
    steel: NewSteel,
    thinnest: float,
    shortest: float,
    b: float,
    h: float,
) -> tuple[tuple[Profile, float], ...]:
    """The angles that fit, each with its strength."""
    return tuple(
        (angle, strength)
        for angle in _by_area(families)
        if angle.web >= thinnest and shortest <= angle.b <= b / 2 and angle.h <= h / 2
        if (strength := steel.strength(angle.web))
    )
