"""The limit-force equilibrium of a section, written out for a checker."""

from functools import cache

from shoreup.engine.base.wording import Message, message
from shoreup.engine.sections.limit_forces import LEAST_DEPTH, resistance
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.worksheet.sheet import Sheet


def write_resistance(sheet: Sheet, section: Section, symbol: str, axial: float = 0.0) -> bool:
    """Set `x`, and `symbol` to the moment borne with this axial force about the section's axis.

    False, with both set to zero, where the section cannot bear the axial force at all.
    """
    found = resistance(section, axial)
    if found is None or not (section.strips or section.layers):
        sheet.values["x"] = 0.0
        sheet.solved(symbol, 0.0, "N·mm", "calc.no_equilibrium", "statics")
        return False
    if sheet.draft:
        sheet.values["x"], sheet.values[symbol] = found
        return True

    top = section.top
    sheet.solved("x", found.x, "mm", "calc.block_depth", "Textbook 3.1.2")
    sheet.given("y_0", section.axis - top, "mm", "calc.axis_depth", "geometry")
    forces, moments = "", ""
    compressed = [strip for strip in section.strips if strip.top - top < found.x]
    for i, strip in enumerate(compressed, 1):
        _write_strip(sheet, i, strip, top)
        forces += f" + F_b{i}"
        moments += f" + F_b{i}*(y_0 - y_b{i} - t_b{i}/2)"
    for i, layer in enumerate(section.layers, 1):
        _write_layer(sheet, i, layer, top)
        forces += f" - F_s{i}"
        moments += f" + F_s{i}*(d_s{i} - y_0)"
    balance = message("calc.balance", axial=axial / 1e3)
    sheet.step("N_int", forces.removeprefix(" + ").strip(), "N", balance, "statics")
    moment = moments.removeprefix(" + ") or "0"
    sheet.step(symbol, moment, "N·mm", "calc.moment_borne", "Textbook 3.1.2")
    return True


def _write_strip(sheet: Sheet, i: int, strip: Strip, top: float) -> None:
    part = "calc.new_concrete" if strip.added else "calc.old_concrete"
    sheet.given(f"R_b{i}", strip.strength, "MPa", _of_part("calc.part_strength", part, i))
    sheet.given(f"b_b{i}", strip.width, "mm", _of_part("calc.part_width", part, i))
    sheet.given(f"y_b{i}", strip.top - top, "mm", _of_part("calc.part_top", part, i))
    height = _of_part("calc.part_height", part, i)
    if strip.bottom - top < sheet["x"]:
        sheet.given(f"t_b{i}", strip.bottom - strip.top, "mm", height)
    else:
        sheet.step(f"t_b{i}", f"x - y_b{i}", "mm", height, "geometry")
    force = _factored(strip.factor, f"R_b{i}*b_b{i}*t_b{i}")
    sheet.step(f"F_b{i}", force, "N", _of_part("calc.part_force", part, i), "Textbook 3.1.2")


def _write_layer(sheet: Sheet, i: int, layer: Layer, top: float) -> None:
    part = "calc.new_steel" if layer.added else "calc.old_steel"
    sheet.given(f"A_s{i}", layer.area, "mm²", _of_part("calc.part_area", part, i))
    sheet.given(f"d_s{i}", layer.depth - top, "mm", _of_part("calc.part_depth", part, i))
    ratio = sheet["x"] / max(layer.depth - top, LEAST_DEPTH)
    stress = f"sigma_s{i}"
    if ratio <= layer.limit_ratio:
        sheet.given(stress, layer.tension, "MPa", _of_part("calc.yields", part, i))
    elif ratio >= 1:
        sheet.given(stress, -layer.compression, "MPa", _of_part("calc.compressed", part, i))
    else:
        _write_partial_stress(sheet, i, layer, ratio)
    force = _factored(layer.factor, f"{stress}*A_s{i}")
    sheet.step(f"F_s{i}", force, "N", _of_part("calc.part_force", part, i), "Textbook 3.1.2")


def _write_partial_stress(sheet: Sheet, i: int, layer: Layer, ratio: float) -> None:
    sheet.given(f"R_s{i}", layer.tension, "MPa", "calc.tensile_strength")
    sheet.given(f"R_sc{i}", layer.compression, "MPa", "calc.compressive_strength")
    sheet.given(
        f"xi_R{i}", layer.limit_ratio, "", "calc.limit_ratio", "SP 52-101-2003 formula 6.11"
    )
    if sheet[f"d_s{i}"] > LEAST_DEPTH:
        sheet.step(f"xi_{i}", f"x/d_s{i}", "", "calc.depth_ratio", "geometry")
    else:
        sheet.solved(f"xi_{i}", ratio, "", "calc.depth_ratio", "statics")
    sheet.step(
        f"sigma_s{i}",
        f"R_s{i} - (R_s{i} + R_sc{i})*(xi_{i} - xi_R{i})/(1 - xi_R{i})",
        "MPa",
        "calc.partial_stress",
        "Textbook formula 4.25",
    )


@cache
def _of_part(title: str, part: str, i: int) -> Message:
    return message(title, part=message(part, i=i))


def _factored(factor: float, product: str) -> str:
    return product if factor == 1 else f"{factor:.6g}*{product}"
