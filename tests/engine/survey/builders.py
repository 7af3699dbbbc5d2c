"""Small survey files, written as the tests need them."""

import zipfile

import openpyxl

from shoreup.engine.base.columns import columns
from shoreup.engine.base.schema import validated
from shoreup.engine.model.project import Project
from shoreup.engine.survey.reading import join_rows, read_survey, transcribe_rows
from shoreup.engine.text.numbers import Notation
from shoreup.engine.text.parsing import read_cell

HEAD = "id,element,material"


def read(path, **project):
    return read_survey(path, validated(project, Project))


def read_text(folder, text, name="survey.csv", encoding="utf-8", **project):
    path = folder / name
    path.write_bytes(text.encode(encoding))
    return read(path, **project)


def facts(survey):
    return {element.id: element.facts for element in survey.elements}


def places(survey, severity="error"):
    return [(one.row, one.column) for one in survey.problems if one.severity == severity]


def cell(column, typed, unit="", mark=""):
    return read_cell(typed, columns()[column], Notation(unit, mark))


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def read_workbook(folder, book, **project):
    book.save(folder / "survey.xlsx")
    return read(folder / "survey.xlsx", **project)


def write_ods(path, rows_xml):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="S">{rows_xml}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def ods_row(*texts, repeated=1, across=1):
    cells = "".join(
        f'<table:table-cell table:number-columns-repeated="{across}"><text:p>{text}</text:p>'
        "</table:table-cell>"
        for text in texts
    )
    return f'<table:table-row table:number-rows-repeated="{repeated}">{cells}</table:table-row>'


def read_rows(rows, project, name):
    return join_rows(transcribe_rows(rows, project, name), project)
