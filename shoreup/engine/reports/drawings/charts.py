"""Charts of the whole building: its damage, and the stages of the work."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import get_args

from shoreup.engine.base.wording import Speaker
from shoreup.engine.model.assessment import DEGREES, Degree
from shoreup.engine.model.plan import Step, StepKind
from shoreup.engine.model.sketch import Point
from shoreup.engine.reports.drawings.canvas import (
    LINE_HEIGHT,
    PAGE_WIDTH,
    Drawing,
    box,
    shortened,
    text_width,
    wrapped,
)

LANDSCAPE_WIDTH = 255.0
_ROW = 4.8
_NAME_WIDTH = 44.0
_COUNT_WIDTH = 10.0
_MOST_ELEMENTS = 26
_MOST_COLUMNS = 24
_STEP_STYLES = {
    "cordon": "urgent_step",
    "shore": "urgent_step",
    "dismantle": "work_step",
    "repair": "work_step",
}


def draw_damage(title: str, rows: Mapping[str, Counter[Degree]], speaker: Speaker) -> Drawing:
    """A bar for each row, divided by degree, with the counts beside it."""
    degrees = [d for d in reversed(DEGREES) if any(counts[d] for counts in rows.values())]
    counts_at = PAGE_WIDTH - _COUNT_WIDTH * len(degrees)
    most = max(counts.total() for counts in rows.values())
    length_of_one = (counts_at - _NAME_WIDTH - 6) / most
    drawing = Drawing(title, height=_ROW)
    for column, degree in enumerate(degrees):
        drawing.sample(f"degree_{degree}", (counts_at + column * _COUNT_WIDTH + 1.75, 2))
    for name, counts in rows.items():
        lines = wrapped(name, _NAME_WIDTH)
        top, x = drawing.height, _NAME_WIDTH + 3
        drawing.height += 2 + LINE_HEIGHT * len(lines)
        middle = (top + drawing.height) / 2
        drawing.lines("grid", ((0, top), (PAGE_WIDTH, top)))
        for row, line in enumerate(lines):
            drawing.text((1, top + 1 + LINE_HEIGHT * (row + 0.5)), line)
        for column, degree in enumerate(degrees):
            if count := counts[degree]:
                length = count * length_of_one
                drawing.polygons(f"degree_{degree}", box(x, middle - 1.8, length, 3.6))
                at = (counts_at + (column + 0.5) * _COUNT_WIDTH, middle)
                drawing.text(at, speaker.number(count), "middle")
                x += length
    drawing.legend((f"degree_{d}", speaker(f"common.degree_{d}")) for d in degrees)
    return drawing


def draw_stages(all_steps: Sequence[Step], speaker: Speaker) -> Drawing:
    """Stages across, and down the side each element or, where they are many, each kind of work."""
    plan = [step for step in all_steps if not step.is_hold_point]
    stages = max(step.stage for step in plan)
    per_column = math.ceil(stages / _MOST_COLUMNS)
    by_element = per_column == 1 and len({step.element for step in plan}) <= _MOST_ELEMENTS
    present = {step.kind for step in plan}
    kinds = {k: speaker(f"common.step_{k}") for k in get_args(StepKind) if k in present}
    rows: dict[str, dict[int, list[Step]]] = {
        name: defaultdict(list)
        for name in ([step.element for step in plan] if by_element else kinds.values())
    }
    for step in plan:
        name = step.element if by_element else kinds[step.kind]
        rows[name][(step.stage - 1) // per_column].append(step)

    left = min(_NAME_WIDTH, max(map(text_width, [*rows, speaker("drawing.stage")]))) + 4
    columns = math.ceil(stages / per_column)
    pitch = min(24.0, (LANDSCAPE_WIDTH - left - 1) / columns)
    title = speaker("drawing.plan_by_element" if by_element else "drawing.plan_by_kind")
    drawing = Drawing(title, max(PAGE_WIDTH, left + pitch * columns + 1), _ROW * (len(rows) + 1))
    drawing.text((1, _ROW / 2), speaker("drawing.stage"))
    for column in range(columns):
        first_stage = f"{column * per_column + 1}{'…' if per_column > 1 else ''}"
        drawing.text((left + (column + 0.5) * pitch, _ROW / 2), first_stage, "middle")

    critical: list[Sequence[Point]] = []
    for row, (name, cells) in enumerate(rows.items(), 1):
        top = row * _ROW
        drawing.lines("grid", ((0, top), (drawing.width, top)))
        drawing.text((1, top + _ROW / 2), shortened(name, _NAME_WIDTH))
        for column, steps in cells.items():
            outline = box(left + column * pitch + 0.4, top + 0.5, pitch - 0.8, _ROW - 1)
            drawing.polygons(_STEP_STYLES.get(steps[0].kind, "step"), outline)
            text = _codes(steps, speaker) if by_element else speaker.number(len(steps))
            drawing.text((left + (column + 0.5) * pitch, top + _ROW / 2), text, "middle")
            if any(step.critical for step in steps):
                critical.append(outline)
    drawing.polygons("critical", *critical)
    if by_element:
        _explain_codes(drawing, kinds, speaker)
    drawing.legend([("critical", speaker("drawing.critical"))])
    return drawing


def _codes(steps: list[Step], speaker: Speaker) -> str:
    return "+".join(dict.fromkeys(speaker(f"drawing.code_{step.kind}") for step in steps))


def _explain_codes(drawing: Drawing, kinds: dict[str, str], speaker: Speaker) -> None:
    meanings = (f"{speaker(f'drawing.code_{kind}')} – {name}" for kind, name in kinds.items())
    unbroken = (meaning.replace(" ", "\u00a0") for meaning in meanings)
    drawing.height += 2
    drawing.caption(";  ".join(unbroken))
