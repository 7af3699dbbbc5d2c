"""Word and PDF files, written as the tests need them. All their rows are made up."""

import io

import docx
from docx.oxml import parse_xml
from PIL import Image

from tests.engine.survey.builders import read

SPACES = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def picture(colour="red", kind="JPEG"):
    content = io.BytesIO()
    Image.new("RGB", (60, 40), colour).save(content, kind)
    return content.getvalue()


def xml(tag, inner=""):
    return parse_xml(f"<w:{tag} {SPACES}>{inner}</w:{tag.split()[0]}>")


def add_table(parent, rows):
    """A row that is one text runs across the table."""
    width = max(len(row) for row in rows if not isinstance(row, str))
    table = parent.add_table(len(rows), width)
    for row, texts in zip(table.rows, rows, strict=True):
        if isinstance(texts, str):
            row.cells[0].merge(row.cells[-1]).text = texts
        else:
            for cell, text in zip(row.cells, texts, strict=True):
                cell.text = text
    return table


def document(*blocks):
    made = docx.Document()
    for block in blocks:
        made.add_paragraph(block) if isinstance(block, str) else add_table(made, block)
    return made


def read_document(folder, made, **project):
    made.save(folder / "report.docx")
    return read(folder / "report.docx", **project)


def column(survey, name):
    """What each row of the register gives in one column, by its element."""
    return {one.id: one.register_rows[0].values.get(name) for one in survey.elements}


def sections(survey):
    return {one.id: one.register_rows[0].section for one in survey.elements}
