"""The documents read back by libraries that had no part in their text."""

import docx
import openpyxl
from lxml import html

from shoreup.engine.reports.publication import Publication
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey


def write_documents(outcome, folder, language, formats, full=False):
    return Publication(outcome, language, full=full).write(folder, formats)


def assessed(folder, survey, project=None, **options):
    """The outcome of a survey and a project file that are given as text."""
    (folder / "s.csv").write_text(survey, encoding="utf-8")
    (folder / "p.yaml").write_text(project or "name: Made-up shop", encoding="utf-8")
    return assess_survey(folder / "s.csv", folder / "p.yaml", Options(workers=1, **options))


class Documents:
    def __init__(self, outcome, folder, language="en", full=False):
        write_documents(outcome, folder, language, ["html", "docx", "xlsx"], full)
        self.folder = folder
        self.page = html.fromstring((folder / "report.html").read_text(encoding="utf-8"))
        self.word = docx.Document(folder / "report.docx")
        self.book = openpyxl.load_workbook(folder / "report.xlsx")

    def texts(self):
        cells = (cell for sheet in self.book for row in sheet.values for cell in row)
        return {
            "html": self.text_of("//body"),
            "docx": " ".join(self.word.element.xpath("//w:t/text()")),
            "xlsx": " ".join(str(cell) for cell in cells if cell is not None),
        }

    def text_of(self, path):
        texts = self.page.xpath(f"{path}//text()[not(parent::script or parent::style)]")
        return " ".join(" ".join(texts).split())

    def register_row(self, name):
        return self.text_of(f"//table[@class='register']//tr[td[1]//a = '{name}']")

    def rows(self, sheet):
        header, *rows = self.book[sheet].values
        return [dict(zip(header, row, strict=True)) for row in rows]
