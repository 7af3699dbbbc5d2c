"""The properties of a steel section on a sheet, bare or with a pair of plates welded on.

The old section counts `k` times and the plates `gamma_ad` times, so that one strength serves
for both. Each writer sets `A`, `I_min`, `W_min` and `e_ad`, the shift of the centroid. For an
I-beam or channel it also sets `I_x`, `I_y`, `I_t`, `W_x` and `h_tot`.
"""

import math
from collections.abc import Iterable
from typing import NamedTuple

from shoreup.engine.base.wording import message
from shoreup.engine.model.sketch import Point
from shoreup.engine.sections.profiles import Profile, single
from shoreup.engine.worksheet.sheet import Sheet

Steps = Iterable[tuple[str, str, str, str]]


class SteelPlates(NamedTuple):
    """One on each flange of an I-beam or channel, or one inside each leg of an angle."""

    width: float
    thickness: float

    @property
    def area(self) -> float:
        return self.width * self.thickness

    @property
    def mark(self) -> str:
        return f"{self.width:g}\N{MULTIPLICATION SIGN}{self.thickness:g}"


def overall_width(old: Profile) -> float:
    return old.b * old.count


def write_profile(sheet: Sheet, old: Profile) -> None:
    """The tabled properties. A pair of angles counts as two that buckle side by side."""
    source = old.source
    area = message("steel.profile_area", name=old.name)
    sheet.given("A_0", old.area, "mm²", area, source)
    sheet.given("h", old.h, "mm", "steel.profile_depth", source)
    sheet.given("t", old.flange, "mm", "steel.flange_thickness", source)
    if old.is_angle:
        sheet.given("b", old.b, "mm", "steel.profile_width", source)
        inertia_y = old.count * single(old).inertia_y
    else:
        sheet.given("b", overall_width(old), "mm", "steel.profile_width", source)
        sheet.given("t_w", old.web * old.count, "mm", "steel.web_thickness", source)
        inertia_y = old.inertia_y
    sheet.given("I_x0", old.inertia_x, "mm⁴", "steel.inertia_x", source)
    sheet.given("I_y0", inertia_y, "mm⁴", "steel.inertia_y", source)


def write_section(sheet: Sheet, old: Profile, plates: SteelPlates | None) -> None:
    """Follows `write_profile`, with `k` set. Plates also need `gamma_ad` and `c_gap`.

    Where `k_y` is set, it stands for `k` in the stiffness sideways.
    """
    if plates:
        sheet.given("b_p", plates.width, "mm", "steel.plate_width")
        sheet.given("t_p", plates.thickness, "mm", "steel.plate_thickness")
    if old.is_angle:
        _write_angle(sheet, old, plates)
    else:
        _write_flanged(sheet, old, plates)


def write_steps(sheet: Sheet, steps: Steps, source: str) -> None:
    for symbol, text, unit, title in steps:
        sheet.step(symbol, text, unit, title, source)


def write_shift_stress(sheet: Sheet, old: Profile) -> None:
    """Set `eta`: the share by which a force on the old axis overstresses a plated section."""
    edge, source = "steel.loaded_edge", "statics, own reading"
    if not old.is_angle:
        sheet.step("c_t", "max(b, b_p)/2 - x_p + e_ad", "mm", edge, "geometry")
        sheet.step("eta", "A*e_ad*c_t/I_y", "", "steel.shift_stress", source)
        return
    points = _angle_points(sheet, old, SteelPlates(sheet["b_p"], sheet["t_p"]))
    e_x, e_y = sheet["e_x"], sheet["e_y"]
    if old.count == 1:
        i_x, i_y, i_xy = sheet["I_x"], sheet["I_y"], sheet["I_xy"]
        along_x, along_y = e_y * i_xy - e_x * i_x, e_x * i_xy - e_y * i_y
        x, y = max(points, key=lambda point: along_x * point[0] + along_y * point[1])
        text = "A*((e_y*I_xy - e_x*I_x)*x_t + (e_x*I_xy - e_y*I_y)*y_t)/(I_x*I_y - I_xy**2)"
    else:
        # Either pair of legs may be back to back, and the shifts across them cancel.
        x = min((x for x, _ in points), key=lambda x: x * e_x)
        y = min((y for _, y in points), key=lambda y: y * e_y)
        text = "A*max(abs(e_x*x_t)/I_y, abs(e_y*y_t)/I_x)"
    sheet.solved("x_t", x, "mm", edge, "geometry")
    sheet.solved("y_t", y, "mm", edge, "geometry")
    sheet.step("eta", text, "", "steel.shift_stress", source)


def _write_flanged(sheet: Sheet, old: Profile, plates: SteelPlates | None) -> None:
    offset = old.b / 2 - old.x0 if old.count == 1 else 0.0
    sheet.given("x_p", offset, "mm", "steel.flange_offset", "geometry")
    torsion = f"k*(2*b*t**3 + (h - 2*t)*t_w**3/{old.count**2})/3"
    sideways = "k_y" if "k_y" in sheet.values else "k"
    if plates is None:
        sheet.values.update(e_ad=0.0)
        bare = (
            ("A", "k*A_0", "mm²", "steel.area"),
            ("I_x", "k*I_x0", "mm⁴", "steel.inertia_x"),
            ("I_y", f"{sideways}*I_y0", "mm⁴", "steel.inertia_y"),
            ("I_t", torsion, "mm⁴", "steel.inertia_t"),
            ("h_tot", "h", "mm", "steel.overall_depth"),
        )
        write_steps(sheet, bare, "geometry")
        reach = "b/2 + x_p"
    else:
        inertia_y = f"{sideways}*(I_y0 + A_0*e_ad**2) + A_ad*(b_p**2/12 + (x_p - e_ad)**2)"
        plated = (
            ("A_ad", "2*gamma_ad*b_p*t_p", "mm²", "steel.added_area"),
            ("A", "k*A_0 + A_ad", "mm²", "steel.area"),
            ("e_ad", "A_ad*x_p/A", "mm", "steel.centroid_shift"),
            ("I_x", "k*I_x0 + A_ad*(t_p**2/12 + (h + t_p)**2/4)", "mm⁴", "steel.inertia_x"),
            ("I_y", inertia_y, "mm⁴", "steel.inertia_y"),
            ("I_t", f"{torsion} + A_ad*t_p**2/3", "mm⁴", "steel.inertia_t"),
            ("h_tot", "h + 2*t_p", "mm", "steel.overall_depth"),
        )
        write_steps(sheet, plated, "geometry")
        reach = "max(b, b_p)/2 + x_p - e_ad"
    moduli = (
        ("I_min", "min(I_x, I_y)", "mm⁴", "steel.inertia_min"),
        ("W_x", "2*I_x/h_tot", "mm³", "steel.modulus_x"),
        ("W_min", f"min(W_x, I_y/({reach}))", "mm³", "steel.modulus_min"),
    )
    write_steps(sheet, moduli, "geometry")


def write_net_modulus(sheet: Sheet) -> None:
    """Set `W_n`, for a plated section with the share `s` lost at one flange. Needs `k_t`.

    `k` is exact for the bare section only: with plates, the loss moves a stiffer section's axis.
    """
    inertia = "k_t*(I_x0 - s*A_0*h**2/4) + A_ad*(t_p**2/12 + (h + t_p)**2/4) - A_n*e_n**2"
    steps = (
        ("A_n", "k_t*(1 - s)*A_0 + A_ad", "mm²", "steel.net_area"),
        ("e_n", "k_t*s*A_0*h/(2*A_n)", "mm", "steel.net_shift"),
        ("I_n", inertia, "mm⁴", "steel.net_inertia"),
        ("W_n", "I_n/(h_tot/2 + e_n)", "mm³", "steel.net_modulus"),
    )
    write_steps(sheet, steps, "geometry")


def _write_angle(sheet: Sheet, old: Profile, plates: SteelPlates | None) -> None:
    alone = old.count == 1
    sheet.given("x_0", old.x0, "mm", "steel.centroid", old.source)
    sheet.given("y_0", old.y0, "mm", "steel.centroid", old.source)
    if alone:
        spread = (old.inertia_x - old.inertia_min) * (old.inertia_y - old.inertia_min)
        sheet.given("I_xy0", -math.sqrt(spread), "mm⁴", "steel.inertia_xy", old.source)
    if plates is None:
        sheet.values.update(e_x=0.0, e_y=0.0, e_ad=0.0)
        sheet.step("A", "k*A_0", "mm²", "steel.area", "geometry")
        x_text, y_text, product = "k*I_x0", "k*I_y0", "k*I_xy0"
    else:
        _write_strips(sheet, old.count)
        own = "(b_p**2 + t_p**2)/12"
        x_text = f"k*I_x0 + A_p*({own} + y_1**2 + y_2**2) - A*e_y**2"
        y_text = f"k*I_y0 + A_p*({own} + x_1**2 + x_2**2) - A*e_x**2"
        product = "k*I_xy0 + A_p*(x_1*y_1 + x_2*y_2) - A*e_x*e_y"
    sheet.step("I_x", x_text, "mm⁴", "steel.inertia_x", "geometry")
    sheet.step("I_y", y_text, "mm⁴", "steel.inertia_y", "geometry")
    if alone:
        sheet.step("I_xy", product, "mm⁴", "steel.inertia_xy", "geometry")
    weakest = "(I_x + I_y)/2 - sqrt((I_x - I_y)**2/4 + I_xy**2)" if alone else "min(I_x, I_y)"
    sheet.step("I_min", weakest, "mm⁴", "steel.inertia_min", "geometry")
    _write_angle_modulus(sheet, old, plates)


def _write_strips(sheet: Sheet, count: int) -> None:
    shift = "abs(e_x) + abs(e_y)" if count == 1 else "max(abs(e_x), abs(e_y))"
    steps = (
        ("s_p", "t + t_p + c_gap", "mm", "steel.strip_start"),
        ("x_1", "t + t_p/2 - x_0", "mm", "steel.strip_centre"),
        ("y_1", "s_p + b_p/2 - y_0", "mm", "steel.strip_centre"),
        ("x_2", "s_p + b_p/2 - x_0", "mm", "steel.strip_centre"),
        ("y_2", "t + t_p/2 - y_0", "mm", "steel.strip_centre"),
        ("A_p", f"{count}*gamma_ad*b_p*t_p", "mm²", "steel.strip_area"),
        ("A", "k*A_0 + 2*A_p", "mm²", "steel.area"),
        ("e_x", "A_p*(x_1 + x_2)/A", "mm", "steel.centroid_shift"),
        ("e_y", "A_p*(y_1 + y_2)/A", "mm", "steel.centroid_shift"),
        ("e_ad", shift, "mm", "steel.centroid_shift"),
    )
    write_steps(sheet, steps, "geometry")


def _angle_points(sheet: Sheet, old: Profile, plates: SteelPlates | None) -> list[Point]:
    """The outer corners of one angle and its plates, from their centroid."""
    points = list(old.corners)
    if plates:
        face, edge = old.flange + plates.thickness, sheet["s_p"] + plates.width
        points += [(face, edge), (edge, face)]
    x0, y0 = old.x0 + sheet["e_x"], old.y0 + sheet["e_y"]
    return [(x - x0, y - y0) for x, y in points]


def _write_angle_modulus(sheet: Sheet, old: Profile, plates: SteelPlates | None) -> None:
    points = _angle_points(sheet, old, plates)
    if old.count == 1:
        across = (-sheet["I_xy"], sheet["I_y"] - sheet["I_min"])
        sheet.solved("c_v", _reach(points, across), "mm", "steel.farthest_edge", "geometry")
        modulus = "I_min/c_v"
    else:
        sheet.solved("c_x", _reach(points, (1, 0)), "mm", "steel.farthest_edge", "geometry")
        sheet.solved("c_y", _reach(points, (0, 1)), "mm", "steel.farthest_edge", "geometry")
        modulus = "min(I_x/c_y, I_y/c_x)"
    sheet.step("W_min", modulus, "mm³", "steel.modulus_min", "geometry")


def _reach(points: list[Point], direction: Point) -> float:
    along = max(abs(x * direction[0] + y * direction[1]) for x, y in points)
    return along / math.hypot(*direction)
