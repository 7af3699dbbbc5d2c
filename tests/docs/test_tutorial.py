"""Follows the tutorial from top to bottom, as a reader would."""

import re
import shlex
from pathlib import Path

import docx
import openpyxl
from click.testing import CliRunner

from shoreup.cli import main

PAGE = Path(__file__).parents[2] / "docs" / "tutorial.md"
STEPS = re.compile(
    r"^```(?P<kind>\w+)\n(?P<block>.*?)^```"
    r"|^\| Mark \| Column \| Enter \|\n.*?\n(?P<edits>.*?)\n\n",
    re.MULTILINE | re.DOTALL,
)


def enter(edits):
    book = openpyxl.load_workbook("survey.xlsx")
    header, *rows = book.worksheets[0].iter_rows()
    for line in edits.splitlines():
        mark, column, value = (cell.strip() for cell in line.split("|")[1:-1])
        [row] = [row for row in rows if row[0].value == mark]
        row[[cell.value for cell in header].index(column)].value = value or None
    book.save("survey.xlsx")


def run(command, monkeypatch):
    program, *arguments = shlex.split(command)
    if program == "cd":
        monkeypatch.chdir(*arguments)
        return ""
    done = CliRunner().invoke(main, arguments)
    assert (program, done.exit_code) == ("shoreup", 0), done.output
    return done.stdout.replace("\N{NO-BREAK SPACE}", " ")


def test_its_commands_print_what_it_quotes_and_end_in_a_set_to_sign(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = ""
    for step in STEPS.finditer(PAGE.read_text(encoding="utf-8")):
        if step["edits"]:
            enter(step["edits"])
        elif step["kind"] == "sh":
            printed = "".join(run(line, monkeypatch) for line in step["block"].splitlines())
        elif step["kind"] == "yaml":
            with Path("register-en.yaml").open("a", encoding="utf-8") as project:
                project.write(step["block"])
        else:
            for line in step["block"].splitlines():
                assert line in printed
    report = "".join(docx.Document("final/report.docx").element.itertext())
    assert "Your name" in report
    assert "The cracks grew between two visits" in report
    assert Path("final/drawings/plan-1.dxf").exists()
