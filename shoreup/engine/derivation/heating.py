"""Temperatures and the damaged depth from a fire's duration. A measurement always wins."""

import math
from collections.abc import Iterator
from typing import cast

from shoreup.engine.base.wording import Message, message
from shoreup.engine.derivation.heat_sketch import heat_sketch
from shoreup.engine.derivation.heated_faces import heated_faces, ribs
from shoreup.engine.derivation.heated_section import HeatedSection, mean_left, ruined_depth
from shoreup.engine.derivation.heating_inputs import (
    TEMPERATURES,
    can_be_heated,
    is_spalled,
    lacking_for_section,
)
from shoreup.engine.derivation.inputs import Inputs, label, record, wanted
from shoreup.engine.model.derived import Derived, Heating
from shoreup.engine.model.survey import Facts
from shoreup.engine.sections.bars import Bars, Stirrups
from shoreup.engine.sections.fire import concrete, peak_gas
from shoreup.engine.worksheet.sheet import Sheet

# In mm. Outside these the figure is a slip, and the solver would take minutes.
_THINNEST, _THICKEST = 15, 5000
_STRIP = 1000.0
_MODEL = "EN 1992-1-2 3.3, second-hand"
_UPRIGHTS = ("column", "pier", "wall", "wall_panel")
_BARE_SHARES = ("rebar_exposed_pct", "mesh_exposed_pct")

Rows = dict[str, list[float]]


def derive_heating(inputs: Inputs) -> Derived:
    if not can_be_heated(inputs):
        return Derived(assumptions=(message("heat.measure_instead"),))
    if missing := lacking_for_section(inputs):
        return Derived(to_check=wanted(missing, "heat.wanted"))
    section = _section(inputs)
    sizes = (section.h, section.flange or section.h, section.b if section.faces.sides else _STRIP)
    if min(sizes) < _THINNEST or max(sizes) > _THICKEST:
        return Derived(warnings=(message("heat.out_of_size", least=_THINNEST, most=_THICKEST),))
    sheet = Sheet()
    _open(sheet, inputs, section)
    rows = _bar_peaks(sheet, inputs, section)
    computed = {"rebar_temp_c": _hottest(inputs, rows), **_concrete(sheet, inputs, section)}
    found = {name: value for name, value in computed.items() if value is not None}
    values: Facts = {name: value for name, value in found.items() if not inputs.is_filled(name)}
    warnings = tuple(_warnings(inputs, found))
    if "rebar_temp_c" in values:
        inputs.element.bar_temperatures = {name: tuple(row) for name, row in rows.items()}
        _list_bars(sheet, rows)
    for name, symbol, unit in (("damaged_depth_mm", "a_t", "mm"), ("concrete_temp_c", "t_b", "°C")):
        if name in values:
            title = message(f"heat.{name}", limit=concrete().ruined_above)
            sheet.solved(symbol, found[name], unit, title, "SP 329 9.3, own reading")
    asked = [] if inputs.is_filled("rebar_temp_c") or rows else _lacking_for_bars(inputs)
    record(inputs.element, values, "derived")
    return Derived(
        heating=Heating(*(cast(float | None, values.get(name)) for name in TEMPERATURES)),
        lines=tuple(sheet.lines) if values else (),
        sketches=(heat_sketch(inputs, section),) if values else (),
        assumptions=sheet.assumptions if values else (),
        warnings=warnings,
        to_check=wanted(asked, "heat.wanted"),
    )


def _lacking_for_bars(inputs: Inputs) -> list[str]:
    top = ["a_top_mm"] if inputs.is_filled("bars_top") and inputs.kind in _UPRIGHTS else []
    return inputs.lacking("a_mm", *top, *sorted({"bars", "bars_top"} & inputs.doubtful))


def _section(inputs: Inputs) -> HeatedSection:
    return HeatedSection(
        (inputs.number("b_mm") or _STRIP) / ribs(inputs.kind),
        inputs.number("h_mm"),
        heated_faces(inputs.own),
        inputs.number("fire_minutes"),
        inputs.number("hf_mm"),
    )


def _open(sheet: Sheet, inputs: Inputs, section: HeatedSection) -> None:
    sheet.heading("heat.heading")
    sheet.given("tau", section.minutes, "min", "heat.minutes", inputs.source("fire_minutes"))
    sheet.solved("t_g", round(peak_gas(section.minutes)), "°C", "heat.gas", "ISO 834")
    faces = [
        message("heat.front"),
        *([message(f"heat.sides_{section.faces.sides}")] if section.faces.sides else []),
        *([message("heat.back")] if section.faces.back else []),
    ]
    sheet.note(message("heat.model", faces=tuple(faces)), _MODEL)
    sheet.assume(message("heat.limits", minutes=section.minutes))
    if "fire_faces" not in inputs.own:
        sheet.assume(message("heat.all_faces"))
    if section.flange:
        sheet.assume(message("heat.flanged"))


def _concrete(sheet: Sheet, inputs: Inputs, section: HeatedSection) -> dict[str, float | None]:
    if is_spalled(inputs):
        return {}
    depth = round(ruined_depth(section), 1)
    if "damaged_depth_mm" in inputs.doubtful:
        return {"damaged_depth_mm": depth}
    mean = mean_left(section, inputs.number("damaged_depth_mm"))
    if mean is None:
        sheet.assume(message("heat.nothing_left", limit=concrete().ruined_above))
        mean = concrete().ruined_above
    return {"damaged_depth_mm": depth, "concrete_temp_c": round(mean)}


def _bar_peaks(sheet: Sheet, inputs: Inputs, section: HeatedSection) -> Rows:
    """Each bar's own. Bars that are not given are taken to include one in a corner."""
    if _lacking_for_bars(inputs):
        return {}
    a = inputs.number("a_mm")
    rows = {"bars": _row(inputs, section, "bars", a, a)}
    if not inputs.lacking("bars_top", "a_top_mm"):
        a_top = inputs.number("a_top_mm")
        rows["bars_top"] = _row(inputs, section, "bars_top", a_top, section.h - a_top)
    _bare(sheet, inputs, rows, round(peak_gas(section.minutes)))
    if links := inputs.get("stirrups"):
        bar = Bars.parse(str(inputs.get("bars") or "1d0")).largest
        cover = max(0.0, a - (bar + Stirrups.parse(str(links)).legs.largest) / 2)
        rows["stirrups"] = [max(*rows["bars"], round(section.peak_at(cover, section.h / 2)))]
    return rows


def _row(inputs: Inputs, section: HeatedSection, name: str, a: float, y: float) -> list[float]:
    count = Bars.parse(str(inputs.get(name) or "2d0")).count
    places = section.places(math.ceil(count / ribs(inputs.kind)), a)
    return ([float(round(section.peak_at(x, y))) for x in places] * ribs(inputs.kind))[:count]


def _bare(sheet: Sheet, inputs: Inputs, rows: Rows, gas: float) -> None:
    """Bare bars take the gas's peak: corners first, then the hottest."""
    faced = list(rows) if inputs.kind in _UPRIGHTS else ["bars"]
    bars = [(name, index) for name in faced for index in range(len(rows[name]))]
    corners = [(name, index) for name, index in bars if index in (0, len(rows[name]) - 1)]
    count = math.ceil(_bare_share(sheet, inputs) * len(bars) - 1e-9)
    if inputs.own.get("corner_bars_exposed"):
        count = max(count, len(corners))
    bars.sort(key=lambda bar: (bar not in corners, -rows[bar[0]][bar[1]]))
    for name, index in bars[:count]:
        rows[name][index] = gas
    if is_spalled(inputs):
        rows.update({name: [gas] * len(row) for name, row in rows.items()})
    if count:
        sheet.assume(message("heat.bare_bars", count=count, gas=gas))


def _bare_share(sheet: Sheet, inputs: Inputs) -> float:
    own, signs = inputs.own, cast(tuple[str, ...], inputs.own.get("signs", ()))
    if is_spalled(inputs) or not inputs.doubtful.isdisjoint(_BARE_SHARES):
        return 1.0
    if shares := [inputs.number(name) for name in _BARE_SHARES if name in own]:
        return max(shares) / 100
    is_bare = "rebar_exposed" in signs or own.get("bars_debonded") or own.get("exposed_length_pct")
    if is_bare and not own.get("corner_bars_exposed"):
        sheet.assume(message("heat.bare_share_unknown"))
        return 1.0
    return 0.0


def _hottest(inputs: Inputs, rows: Rows) -> float | None:
    top = rows.get("bars_top", []) if inputs.kind in _UPRIGHTS else []
    return max([*rows.get("bars", []), *top], default=None)


def _list_bars(sheet: Sheet, rows: Rows) -> None:
    for name, symbol in (("bars", "t_s"), ("bars_top", "t_s_top"), ("stirrups", "t_sw")):
        if name in rows:
            row = rows[name]
            key = "heat.each_bar" if len(set(row)) > 1 else "heat.every_bar"
            title = message(key, what=label(name), peaks=tuple(row))
            sheet.solved(symbol, max(row), "°C", title, "SP 329 11.7")


def _warnings(inputs: Inputs, found: dict[str, float]) -> Iterator[Message]:
    for name, value in found.items():
        if inputs.get(name) is not None and value > inputs.number(name):
            yield message("heat.worse", what=label(name), measured=inputs.get(name), computed=value)
    if is_spalled(inputs) and inputs.lacking("damaged_depth_mm", "concrete_temp_c"):
        yield message("heat.spalled")
    signs = cast(tuple[str, ...], inputs.own.get("signs", ()))
    if "spalling" in signs and inputs.lacking("spalling", "delamination") == [
        "spalling",
        "delamination",
    ]:
        yield message("heat.spalling_unknown")
