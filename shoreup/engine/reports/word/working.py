"""A calculation as a Word table: its inputs run on, and each step stands beside its equation."""

from functools import lru_cache

from shoreup.engine.reports.content.blocks import Input, WorkedLine, Working
from shoreup.engine.reports.maths.omml import omml
from shoreup.engine.reports.maths.typesetting import Layout
from shoreup.engine.reports.word.markup import KEEP, paragraph, run
from shoreup.engine.reports.word.package import text_width_twips

_TITLE_SHARE = 0.27
_WHOLE = text_width_twips(landscape=False)
_TITLE = round(_TITLE_SHARE * _WHOLE)
_OPENING = (
    f'<w:tbl><w:tblPr><w:tblStyle w:val="Working"/><w:tblW w:w="{_WHOLE}" w:type="dxa"/>'
    f'<w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid><w:gridCol w:w="{_TITLE}"/>'
    f'<w:gridCol w:w="{_WHOLE - _TITLE}"/></w:tblGrid>'
)
_CELL = '<w:tc><w:tcPr><w:tcW w:w="{}" w:type="dxa"/>{}</w:tcPr>'
_LEFT, _RIGHT = _CELL.format(_TITLE, ""), _CELL.format(_WHOLE - _TITLE, "")
_ACROSS = "<w:tr>" + _CELL.format(_WHOLE, '<w:gridSpan w:val="2"/>') + "{}</w:tc></w:tr>"


def working_table(working: Working) -> str:
    rows = []
    for title, inputs, steps in working.stages:
        if title or inputs:
            given = run(title and f"{title}. ", "Strong") + "".join(map(_input, inputs))
            rows.append(_ACROSS.format(paragraph(given, "Small", KEEP * (not inputs))))
        for step in steps:
            rows.append(_note(step) if isinstance(step, str) else _worked(step))
    return f"{_OPENING}{''.join(rows)}</w:tbl>{paragraph('', 'AfterTable')}"


def _note(text: str) -> str:
    return _ACROSS.format(paragraph(run(text), "Small"))


@lru_cache(maxsize=8192)
def _input(given: Input) -> str:
    return run(given.letter, "Symbol") + run(given.subscript, "Index") + run(given.text)


def _worked(line: WorkedLine) -> str:
    layout, numbers = line.equation
    maths = _template(layout).format(*numbers)
    if verdict := line.verdict:
        maths += paragraph(run(verdict.text, verdict.style.title()), "Small")
    return f"{_row_opening(line.title, line.source)}{maths}</w:tc></w:tr>"


@lru_cache(maxsize=4096)
def _row_opening(title: str, source: str) -> str:
    about = paragraph(run(title) + run(source and f" [{source}]", "Quiet"), "Small")
    return f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{_LEFT}{about}</w:tc>{_RIGHT}"


@lru_cache(maxsize=8192)
def _template(layout: Layout) -> str:
    return layout.template(lambda row: paragraph(omml(row), "Equation"))
