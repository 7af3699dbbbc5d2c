"""A beam's moment capacity and ductility, written out for a checker."""

from shoreup.engine.members.concrete.section_lines import write_resistance
from shoreup.engine.sections.bending import counted, relied_on, tension, yielding_depth
from shoreup.engine.sections.section import Section
from shoreup.engine.worksheet.sheet import Sheet


def write_residual_capacity(sheet: Sheet, section: Section, symbol: str) -> None:
    """Set `symbol` to the moment that an existing section carries, over-reinforced or not."""
    kept = _write_counted(sheet, section)
    relied = relied_on(section)
    if relied != kept:
        sheet.note("beam.over_reinforced", "Lectures formula 1.34")
    _write_moment(sheet, relied, symbol)


def write_ductile_capacity(
    sheet: Sheet, section: Section, symbol: str, limit: str = "ductility"
) -> None:
    """Set `symbol` to the moment that a strengthened section carries, and require ξ ≤ ξR."""
    kept = _write_counted(sheet, section)
    _write_moment(sheet, kept, symbol)
    pull, top, x = tension(kept), kept.top, sheet["x"]
    sheet.solved("h_0", pull.depth - top, "mm", "beam.effective_depth", "Textbook formula 3.14")
    sheet.given("xi_R", pull.limit_ratio, "", "calc.limit_ratio", "SP 52-101-2003 formula 6.11")
    depth = "x"
    tension_bars = (layer for layer in kept.layers if layer.depth >= kept.axis)
    if any(x > layer.limit_ratio * (layer.depth - top) for layer in tension_bars):
        depth = "x_y"
        sheet.solved(depth, yielding_depth(kept), "mm", "beam.yielding_depth", "statics")
    sheet.limit(limit, depth, "xi_R*h_0", "mm", "beam.ductility", "NIISK 4.29")


def _write_moment(sheet: Sheet, section: Section, symbol: str) -> None:
    """Concrete with no bars left bears no moment."""
    write_resistance(sheet, section if section.layers else section._replace(strips=()), symbol)


def _write_counted(sheet: Sheet, section: Section) -> Section:
    kept = counted(section)
    if not sheet.draft and set(kept.layers) != set(section.layers):
        sheet.note("beam.compression_bars_left_out", "Textbook 3.1.2, own reading")
    return kept
