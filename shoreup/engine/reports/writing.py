"""Drafting the documents and drawings of a set."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from shoreup.engine.reports.content.blocks import Figure
from shoreup.engine.reports.content.passport import damage_charts
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.drawings.canvas import Drawing
from shoreup.engine.reports.drawings.charts import draw_stages
from shoreup.engine.reports.drawings.diagrams import draw_diagram
from shoreup.engine.reports.drawings.dxf import plan_dxf, sketch_dxf
from shoreup.engine.reports.drawings.sketches import draw_sketch
from shoreup.engine.reports.drawings.svg import svg_file
from shoreup.engine.reports.html.page import write_html
from shoreup.engine.reports.output.file_set import FileSet
from shoreup.engine.reports.word.checklist import write_checklist
from shoreup.engine.reports.word.volumes import write_word
from shoreup.engine.reports.workbooks.result import write_excel


def draft_documents(report: Report, files: FileSet, formats: Collection[str]) -> None:
    if "html" in formats:
        with files.draft("report.html") as file:
            write_html(report, file)
    if "docx" in formats:
        write_word(report, files)
    if "checklist" in formats:
        write_checklist(report, files)
    if "xlsx" in formats:
        with files.draft("report.xlsx") as file:
            write_excel(report, file, files.scratch)
    for kind, drawings in (("svg", _as_svg), ("dxf", _as_dxf)):
        for name, content in drawings(report) if kind in formats else ():
            with files.draft(f"drawings/{name}.{kind}") as file:
                file.write(content)


def _as_svg(report: Report) -> Iterator[tuple[str, bytes]]:
    """Every drawing, those of the full set too."""
    say = report.say

    def captioned(drawing: Drawing, *subject: str) -> bytes:
        """On its own, a drawing has to say what it shows and which survey it came from."""
        drawing = replace(drawing, marks=list(drawing.marks))
        for text in (*subject, drawing.title, report.stamp):
            drawing.caption(text)
        return svg_file(drawing).encode()

    for plan in report.plans.figures:
        yield plan.name, captioned(plan.drawing, *report.plans.notes, report.name)
    charts = damage_charts(report.entries, say)
    if report.outcome.plan:
        charts.append(Figure("plan", draw_stages(report.outcome.plan, say)))
    yield from ((chart.name, captioned(chart.drawing, report.name)) for chart in charts)
    for sheet in report.progress(report.sheets, "report.writing", len(report.sheets)):
        for name, sketch in sheet.sketches.items():
            yield name, captioned(draw_sketch(sketch, say), sheet.title)
        if diagram := sheet.design.diagram:
            drawing = draw_diagram(diagram, say)
            yield f"{sheet.anchor}-{diagram.kind}", captioned(drawing, sheet.title)


def _as_dxf(report: Report) -> Iterator[tuple[str, bytes]]:
    say, plans = report.say, report.plans
    for plan in plans.figures:
        captions = (*plans.notes, report.name, plan.drawing.title, report.stamp)
        yield plan.name, plan_dxf(plan.drawing, captions)
    for sheet in report.progress(report.sheets, "report.writing", len(report.sheets)):
        for name, sketch in sheet.sketches.items():
            titles = (sheet.title, say("drawing.full_size"), report.stamp)
            yield name, sketch_dxf(sketch, say, titles)
