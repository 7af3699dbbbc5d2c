"""The three-moment analysis of a row of slabs, written out for a checker.

Spans are numbered from 1 and supports from 0, so span i lies between `M_{i-1}` and `M_i`.
"""

from shoreup.engine.base.wording import message
from shoreup.engine.members.case import Case
from shoreup.engine.repairs.continuous.slab_row import SlabRow, Worst
from shoreup.engine.worksheet.sheet import Sheet


def write_loads(sheet: Sheet, case: Case, row: SlabRow) -> None:
    """After `M` and `L`. Sets the whole load `q`, its dead part `q_g` and `q_w` of the work."""
    for number, length in enumerate(row.lengths, 1):
        sheet.given(
            f"L_{number}",
            length,
            "mm",
            message("continuity.span", number=number),
            case.source("row_spans_mm"),
        )
    sheet.given(
        "k_live", case.number("live_ratio"), "", "continuity.live_ratio", case.source("live_ratio")
    )
    sheet.given("k_work", case.load_ratio, "", "continuity.load_ratio", case.source("load_ratio"))
    sheet.step("q", "8*M/L**2", "N/mm", "continuity.load", "statics")
    sheet.step("q_g", "(1 - k_live)*q", "N/mm", "continuity.dead_load", "statics")
    sheet.step("q_w", "k_work*q", "N/mm", "continuity.work_load", "statics")


def write_span_moment(sheet: Sheet, row: SlabRow) -> None:
    """Sets `M_span`, the greatest sagging moment in the surveyed slab."""
    _write_pattern(sheet, row.sagging, "continuity.for_span")
    load, near = _write_end_shear(sheet, row.sagging)
    sheet.step("M_span", f"{near} + Q_0**2/(2*{load})", "N·mm", "continuity.span_moment", "statics")


def write_support_moment(sheet: Sheet, row: SlabRow) -> None:
    """Sets `M_sup`, the size of the greatest hogging moment at any support."""
    _write_pattern(sheet, row.hogging, "continuity.for_support")
    support = row.hogging.place + row.hogging.mirrored
    sheet.step("M_sup", f"abs(M_{support})", "N·mm", "continuity.support_moment", "statics")


def write_shear(sheet: Sheet, row: SlabRow) -> None:
    """Sets `Q_max` in the surveyed slab, and `Q_c`, the part of it that continuity adds."""
    _write_pattern(sheet, row.shear, "continuity.for_shear")
    load, _ = _write_end_shear(sheet, row.shear)
    sheet.step("Q_max", "Q_0", "N", "continuity.greatest_shear", "statics")
    sheet.step("Q_c", f"max(Q_max - {load}*L/2, 0)", "N", "continuity.shear_gained", "statics")


def write_hogging_length(sheet: Sheet, row: SlabRow) -> None:
    """Sets `l_0`, the farthest that hogging runs from any support."""
    _write_pattern(sheet, row.longest_hogging, "continuity.for_length")
    load, near = _write_end_shear(sheet, row.longest_hogging)
    span = row.longest_hogging.span
    if span.hogging_length == span.length:
        sheet.solved("l_0", span.length, "mm", "continuity.hogs_throughout", "statics")
        return
    length = f"(Q_0 - sqrt(max(Q_0**2 + 2*{load}*{near}, 0)))/{load}" if span.left else "0"
    sheet.step("l_0", length, "mm", "continuity.hogging_length", "statics")


def _write_pattern(sheet: Sheet, worst: Worst, purpose: str) -> None:
    moments = [span.left for span in worst.spans] + [0.0]
    sheet.values.update({f"M_{i}": moment for i, moment in enumerate(moments)})
    if not sheet.draft:
        loaded = tuple(number for number, on in enumerate(worst.loaded, 1) if on)
        sheet.note(message(purpose, loaded=loaded or "—"), "statics")
        _write_equations(sheet, [_load(on) for on in worst.loaded], moments)


def _load(is_loaded: bool) -> str:
    return "q" if is_loaded else "q_g"


def _write_end_shear(sheet: Sheet, worst: Worst) -> tuple[str, str]:
    """Sets `Q_0` at the end in question, and gives the symbols of the load and the moment there."""
    number, load = worst.place + 1, _load(worst.loaded[worst.place])
    near, far = (number, number - 1) if worst.mirrored else (number - 1, number)
    sheet.step(
        "Q_0",
        f"{load}*L_{number}/2 + (M_{far} - M_{near})/L_{number}",
        "N",
        message("continuity.end_shear", span=number, support=near),
        "statics",
    )
    return load, f"M_{near}"


def _write_equations(sheet: Sheet, loads: list[str], moments: list[float]) -> None:
    inner = range(1, len(loads))
    if len(inner) > 1:
        for i in inner:
            title = message("continuity.moment_at", support=i)
            sheet.solved(f"M_{i}", moments[i], "N·mm", title, "Continuity")
    for i in inner:
        terms = [f"({loads[j - 1]} - q_w)*L_{j}**3/4" for j in (i, i + 1)]
        terms += [f"M_{j}*L_{max(i, j)}" for j in (i - 1, i + 1) if j in inner]
        equation = f"min(0, -({' + '.join(terms)})/(2*(L_{i} + L_{i + 1})))"
        title = message("continuity.three_moments", support=i)
        sheet.step(f"M_{i}", equation, "N·mm", title, "Continuity, own reading")
