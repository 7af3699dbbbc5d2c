"""What the one who signs would strike out. The surveys are made up."""

import docx
import openpyxl

from shoreup.engine.model.project import Project
from shoreup.engine.reports.content.report import Report
from shoreup.engine.reports.plans.placing import marked_plans
from shoreup.engine.reports.workbooks.reading import write_reading
from shoreup.engine.runs.pipeline import Options
from shoreup.engine.runs.survey import assess_survey
from shoreup.engine.survey.reading import transcribe
from tests.engine.reports.readers import Documents, assessed, write_documents
from tests.surveys import assess, row

COLUMN = "column,rc,400,400,3600,B25,A400,2d20,2d20,45,45,3000,0,20"
JACKETS = (
    "id,element,material,b_mm,h_mm,effective_length_mm,concrete,rebar,bars,bars_top,a_mm,a_top_mm,"
    f"n_kn,m_knm,section_loss_pct,signs\nC1,{COLUMN},\nC2,{COLUMN},rebar_exposed+honeycombing\n"
)
REGISTER = """No.,Structure,Location,Description,Quantity
1,Brick garden wall,A/1-2,Through cracks. Qwzx vbnm plugh,4 m
,,,Damp,6 m2
2,Concrete floor beam,B/1-2,Cracks,2 m
"""


def test_equal_jackets_share_a_sheet_that_says_whose_reservation_is_whose(tmp_path):
    made = assessed(tmp_path, JACKETS)
    assert [[entry.id for entry in s.members] for s in Report(made, "en").sheets] == [["C1", "C2"]]
    sheet = Documents(made, tmp_path).text_of("//*[@id='sheet-1']")
    assert sheet.count("NOT COUNTED") == sheet.count("C2: NOT COUNTED") == 1


def test_the_register_names_a_member_as_the_surveyor_does_with_a_line_for_each_defect(tmp_path):
    documents = Documents(assessed(tmp_path, REGISTER), tmp_path)
    rows = documents.page.xpath("//table[@class='register']/tbody/tr")
    first, second, _ = ([" ".join(cell.text_content().split()) for cell in tr] for tr in rows)
    assert "Brick garden wall" in first[0]
    assert (first[2], second[1][:4], second[2]) == ("4 m", "Damp", "6 m²")
    register = documents.text_of("//*[@id='register']")
    assert "NOT COUNTED" not in register
    assert "External signs: 2 – serviceable; 3 – limited serviceability." in register


def test_the_checklist_is_printable_and_asks_nothing_twice(tmp_path):
    [path] = write_documents(assessed(tmp_path, REGISTER), tmp_path / "out", "en", ["checklist"])
    questions = "\n".join(line.cells[3].text for line in docx.Document(path).tables[0].rows)
    assert questions.count("Qwzx vbnm plugh") == questions.lower().count("crack width, mm") == 1
    assert "Crack width, mm?" in questions


def test_a_row_that_may_prove_an_emergency_is_not_drawn_as_serviceable(tmp_path):
    survey = "id,element,material,location,signs\nB1,beam,rc,A/1-2,crack\nB2,beam,rc,B/1-2,damp\n"
    made = assessed(tmp_path, survey)
    [marks] = marked_plans(made.elements, made.project).storeys.values()
    assert {mark.id: mark.in_doubt for mark in marks} == {"B1": True, "B2": False}
    assert Documents(made, tmp_path).page.xpath("//svg/path[@class='s-tag_in_doubt']")


def test_a_firm_declares_its_own_scale(tmp_path):
    project = tmp_path / "p.yaml"
    project.write_text("words: {category: {1: emergency, 4: normal}}", encoding="utf-8")
    theirs, decided = assess(
        row("B1", "beam", signs="damp", category="1"),
        row("B2", "beam", signs="damp", decided_category="1", decided_because="It moves"),
        project=project,
    )["elements"]
    assert (theirs["surveyor_category"], theirs["surveyor_disagrees"]) == ("1 (emergency)", True)
    assert (theirs["category"], decided["decided_category"]) == ("serviceable", "emergency")


def test_the_counts_that_are_missing_are_named(tmp_path):
    project = tmp_path / "p.yaml"
    project.write_text("counts: {slab: 80, beam: 12}", encoding="utf-8")
    rows = (row("S", "ribbed_slab", collapsed="yes"), row("B", "beam", crack_mm=0))
    assert "for: ribbed_slab." in assess(*rows, project=project)["building"]["text"]


def test_the_reading_folds_away_the_columns_that_nobody_wants_yet(tmp_path):
    (tmp_path / "r.csv").write_text(REGISTER, encoding="utf-8")
    write_reading(transcribe(tmp_path / "r.csv", Project()), Project(), tmp_path / "r.xlsx", "en")
    sheet = openpyxl.load_workbook(tmp_path / "r.xlsx").worksheets[0]
    shown = [c.value for c in sheet[1] if not sheet.column_dimensions[c.column_letter].hidden]
    assert len(shown) < sheet.max_column / 2
    assert {"Mortar grade", "Concrete class"} <= set(shown)
    assert "Timber grade" not in shown


def test_a_word_file_gives_the_cover_its_heading_and_its_instruments_no_warning(tmp_path):
    document = docx.Document()
    tables = {
        "Equipment": [("Instrument", "Use"), ("Microscope", "Measuring the width of cracks")],
        "Mill House: schedule of defects": [("Element", "Defect"), ("Brick wall", "Cracks")],
    }
    for heading, rows in tables.items():
        document.add_heading(heading)
        table = document.add_table(0, 2)
        for texts in rows:
            for cell, text in zip(table.add_row().cells, texts, strict=True):
                cell.text = text
    document.save(tmp_path / "r.docx")
    made = assess_survey(tmp_path / "r.docx", None, Options(workers=1))
    assert (Report(made, "en").name, made.problems) == ("Mill House: schedule of defects", [])
