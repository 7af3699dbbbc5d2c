"""Moments and shear in a beam, purlin or slab, from the width of floor that it carries."""

from shoreup.engine.base.columns import spoken
from shoreup.engine.base.wording import Message, message
from shoreup.engine.derivation import floor_loads
from shoreup.engine.derivation.floor_loads import OWN, give, loads
from shoreup.engine.derivation.inputs import Inputs
from shoreup.engine.model.survey import Element
from shoreup.engine.worksheet.sheet import Sheet

SYMBOLS = {"m_knm": "M", "m_support_knm": "M_sup", "q_kn": "Q"}
# A precast slab is narrower than its share of the floor by up to this much.
_JOINTS = 0.02


def lacking(inputs: Inputs) -> list[str]:
    needed = [*inputs.lacking("span_mm", "span_type"), *floor_loads.lacking_for_weight(inputs)]
    if inputs.kind not in loads().slabs:
        needed += inputs.lacking("load_width_mm", "floor_kpa")
    needed += inputs.lacking("finishes_kpa")
    needed += (
        inputs.lacking("snow_kpa") if _is_roof(inputs) else floor_loads.lacking_for_floor(inputs)
    )
    optional = ("use", "imposed_kpa", "wall_kn_m", "load_width_mm")
    needed += [name for name in optional if name in inputs.doubtful]
    if inputs.kind in loads().slabs and inputs.get(_width(inputs)) is None:
        needed.append(_width(inputs))
    return list(dict.fromkeys(needed))


def span_sheet(inputs: Inputs) -> Sheet:
    """With the forces under `SYMBOLS`, and `eta`, the share of them that acts during the work."""
    sheet = Sheet()
    sheet.heading("loads.heading")
    give(sheet, inputs, "L", "span_mm", "m")
    width = _width(inputs)
    sheet.given("B", inputs.number(width) / 1000, "m", "loads.load_width_mm", inputs.source(width))
    if width != "load_width_mm" and inputs.get("load_width_mm") is not None:
        sheet.assume(message("derived.site_width_unused"))
    permanent = floor_loads.permanent(sheet, inputs)
    if _is_roof(inputs):
        is_replaced = floor_loads.has_own_roof_load(inputs)
        imposed, lasting = "p_r", floor_loads.roof_imposed(sheet, inputs, is_replaced=is_replaced)
    else:
        imposed, lasting = "p", floor_loads.floor_imposed(sheet, inputs)
    design = f"B * (g + {imposed}) + {floor_loads.own_weight(sheet, inputs)} * g_0"
    working = f"B * ({permanent} + {lasting}) + g_0"
    if inputs.get("wall_kn_m"):
        give(sheet, inputs, "g_w", "wall_kn_m", "kN/m")
        design, working = f"{design} + {loads().factors['wall']} * g_w", f"{working} + g_w"
    sheet.step("w", design, "kN/m", "loads.on_span", OWN)
    span_type = str(inputs.get("span_type"))
    for name, formula in loads().span_types[span_type].items():
        if formula == "0":
            sheet.values[SYMBOLS[name]] = 0.0
        else:
            title = message(f"loads.{name}", type=spoken("span_type", span_type))
            sheet.step(SYMBOLS[name], formula, "kN" if name == "q_kn" else "kN·m", title, "statics")
    sheet.step("eta", f"({working}) / w", "", "loads.load_ratio", OWN)
    return sheet


def width_doubt(element: Element) -> Message | None:
    """Where a slab's derived forces leave out a part of the floor that it carries."""
    inputs = Inputs(element, {})
    is_derived = any(element.origin(name) == "derived" for name in SYMBOLS if name in inputs.own)
    if not is_derived or inputs.kind not in loads().slabs:
        return None
    given, own = inputs.number("load_width_mm"), inputs.number(_own_width(inputs))
    if not (given and own) or abs(given / own - 1) <= _JOINTS:
        return None
    key = "derived.width_unweighed" if given > own else "derived.width_unloaded"
    return message(key, given=given, own=own)


def _is_roof(inputs: Inputs) -> bool:
    """A row's own use decides. Without one, a purlin or a row with its own snow is in the roof."""
    if "use" in inputs.own:
        return inputs.own["use"] == "roof"
    return inputs.kind == "purlin" or inputs.is_filled("snow_kpa") or inputs.get("use") == "roof"


def _width(inputs: Inputs) -> str:
    """The project's load width is that of the beams: a slab takes its row's, or its own."""
    is_given = inputs.kind not in loads().slabs or inputs.is_filled("load_width_mm")
    return "load_width_mm" if is_given else _own_width(inputs)


def _own_width(inputs: Inputs) -> str:
    has_flange = inputs.kind != "hollow_core_slab" and inputs.is_filled("bf_mm")
    return "bf_mm" if has_flange or inputs.kind == "ribbed_slab" else "b_mm"
