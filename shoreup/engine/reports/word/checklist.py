"""The checklist for the next visit as a document of its own, to print and fill in on site."""

import io

from shoreup.engine.reports.content.blocks import Paragraph, Table, TableRow, quiet
from shoreup.engine.reports.content.checklist import checklist, checklist_columns
from shoreup.engine.reports.content.dangers import hazard_lines
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.output.file_set import FileSet
from shoreup.engine.reports.word.body import WordBody
from shoreup.engine.reports.word.markup import paragraph, run
from shoreup.engine.reports.word.package import section_properties, write_package


def write_checklist(report: Report, files: FileSet) -> None:
    say, found, body = report.say, report.conclusions, WordBody()
    rows = [TableRow((*cells, "")) for cells in checklist(report.by_danger, found.lost_rows, say)]
    hazards = hazard_lines(found.dangers, say)
    blocks: list[Paragraph | Table] = [
        Paragraph(quiet(report.name)),
        *(Paragraph(span) for label, text, _ in hazards for span in (label, text)),
        Table(checklist_columns(say), rows),
    ]
    xml = body.heading(say("report_visit.title"), 1, "checklist")
    xml += "".join(piece.xml for piece in body.pieces(blocks, True)) + section_properties(True)
    footer = paragraph(run(report.stamp), "Footer")
    with files.draft("checklist.docx") as file:
        write_package(file, "", io.BytesIO(xml.encode()), (), footer, report.name, say.language)
