"""Repairs, the project form, the documents, and long work."""

import hashlib
import io
import json
import re
import threading
import zipfile

import pytest
import yaml

from shoreup.engine.base.knowledge import PACKAGE, table
from shoreup.engine.base.wording import LANGUAGES
from shoreup.web import assessment
from shoreup.web.jobs import BackgroundJob
from shoreup.web.keeping.library import Library
from shoreup.web.views.screens import STEPS
from tests.web.visitor import Tab

SIZED_BEAM, WAITING_BEAM = 3, 5


def project(tab):
    return yaml.safe_load((tab.folder / "project.yaml").read_text(encoding="utf-8"))


def test_an_element_asks_only_for_what_its_repair_waits_for(workshop):
    workshop.step("design", f"?row={WAITING_BEAM}")
    assert workshop.fields("inputs") == workshop.by_command()["B3"]["design"]["missing"] != []
    for name, value in {"bars": "3d22", "a_mm": "45"}.items():
        workshop.set(WAITING_BEAM, name, value)
    assert workshop.by_command()["B3"]["design"]["status"] == "sized"
    assert "The data are enough" in workshop.text("inputs")


# The jacket is heavier than the course that is proposed.
@pytest.mark.parametrize("method", ["horizontal_tie", "rc_jacket"])
def test_a_method_is_built_as_it_was_shown_for_comparison(workshop, method):
    workshop.step("design", f"?row={SIZED_BEAM}")
    shown = workshop.text(card := f"method-{method}")
    assert workshop.page.xpath(f"//*[@id='{card}'][.//svg][.//button]")
    workshop.set(SIZED_BEAM, "method", method)
    design = workshop.by_command()["B1"]["design"]
    assert (design["method"], design["status"]) == (method, "sized")
    assert " ".join(design["text"].split()) in shown
    assert "Your choice" in workshop.text(card)


def test_the_sized_methods_are_compared_in_one_table(workshop):
    workshop.step("design", f"?row={SIZED_BEAM}")
    rows = workshop.page.xpath("//table[contains(@class, 'compared')]//tr[td]")
    drawn = workshop.page.xpath("//article[.//svg]/@id")
    assert [row.xpath(".//a/@href")[0] for row in rows] == [f"#{one}" for one in drawn]
    warned = [bool(workshop.page.xpath(f"//*[@id='{one}']//*[@class='alert']")) for one in drawn]
    assert ["with reservations" in row.text_content() for row in rows] == warned
    built = workshop.by_command()["B1"]["design"]["utilisation"]
    assert float(rows[0][1].text) == pytest.approx(built, abs=0.01)


def test_a_size_with_no_load_says_so_and_offers_its_field(workshop):
    workshop.step("design", "?row=1").set(1, "n_kn", "").set(1, "m_knm", "")
    said = workshop.by_command()["C1"]["design"]["assumptions"]
    assert [one for one in said if " ".join(one.split()) not in workshop.text("assumed")] == []
    assert "before the damage" in workshop.text("assumed")
    assert "n_kn" in workshop.fields("given")


def test_strengthening_that_is_not_calculated_is_never_called_a_detail(tab):
    tab.do("add", description="Brick wall: out of plumb by 60 mm").step("design", "?row=4")
    assert "An engineer has to design it" in tab.text("method-wall_ties")
    assert "By detail" not in tab.text("method-wall_ties")
    assert "By detail" in tab.text("method-monitoring")


def test_a_doubtful_count_or_grid_is_said_at_its_field(workshop):
    workshop.step("details").do("detail", name="counts.beam", value="2")
    assert "The register has more" in workshop.text("field-counts.beam-note")
    workshop.do("detail", name="counts.beam", value="30")
    assert "The register has more" not in workshop.text("counts")
    workshop.do("detail", name="grid", value="A = 0; B = 7.2")
    assert "7.2" in workshop.text("field-grid-note")


def test_a_firms_rules_decide_on_the_page_and_in_its_documents(tab, tmp_path):
    (own := tmp_path / "own").mkdir()
    rule = {"id": "own.a", "when": {"crack_mm": {"gt": 0.05}}, "then": {"degree": "total"}}
    file = {"stage": "grade", "rules": [rule | {"source": "firm"}]}
    (own / "own.yaml").write_text(yaml.safe_dump(file), encoding="utf-8")
    firm = Tab(tab.root, Library(tab.root, own)).get(tab.here)
    assert (tab.category(1), firm.category(1)) == ("serviceable", "emergency")
    assert str(own) in firm.step("details").text("norms")
    result = json.loads(firm.step("finish").do("documents").download("result.json")[1])
    assert result["elements"][0]["category"] == "emergency"


def test_only_what_changed_is_sized_again(workshop, monkeypatch):
    workshop.step("design")
    sized, size_all = [], assessment.size_all

    def noted(jobs, *rest):
        sized.extend(job[0].id for job in jobs)
        return size_all(jobs, *rest)

    monkeypatch.setattr(assessment, "size_all", noted)
    workshop.set(SIZED_BEAM, "m_knm", "170")
    assert sized == ["B1"]
    workshop.do("detail", name="design.concrete", value="B40")
    assert "C1" in sized


def test_the_form_fills_the_project_file(tab):
    typed = {
        "address": "1: «Садова», #2",
        "date": "2026-03-16",
        "storeys": "2",
        "counts.beam": "18",
        "norms.sp454": "on",
        "norms.sp329": "",
        "site.no_welding": "yes",
        "site.snow_kpa": "1,4",
        "commission.0.name": "no",
        "grid": "1 = 0; 2 = 6 м",
        "currency": "грн",
        "rates.surface_repair.m2": "12,5",
    }
    tab.step("details")
    assert {tab.do("detail", name=name, value=text).status for name, text in typed.items()} == {200}
    assert project(tab) == {
        "format": 1,
        "name": "цех",
        "address": "1: «Садова», #2",
        "date": "2026-03-16",
        "storeys": 2,
        "counts": {"beam": 18},
        "norms": ["sp454"],
        "site": {"no_welding": True, "snow_kpa": 1.4},
        "commission": [{"name": "no"}],
        "grid": {"1": 0, "2": 6000},
        "currency": "грн",
        "rates": {"surface_repair": {"m2": 12.5}},
    }


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("storeys", "0"),
        ("counts.beam", "many"),
        ("counts.spaceship", "1"),
        ("norms.sp0", "on"),
        ("rates.shore.pcs", "-4"),
        ("grid", "6000"),
        ("lexicon.x", "crack"),
    ],
)
def test_a_bad_detail_is_refused(tab, name, value):
    before = project(tab)
    assert tab.step("details").do("detail", name=name, value=value).status == 422
    assert project(tab) == before


def test_in_ukrainian_the_russian_norms_start_off(start):
    def ticked(language):
        tab = start.get(f"/?lang={language}").do("empty").step("details")
        return tab.page.xpath("//*[@id='norms']//input[@checked][not(@disabled)]/@id")

    assert (ticked("uk"), ticked("ru")) == ([], ["norm-sp329"])


def test_every_document_is_of_the_kept_survey(workshop):
    workshop.step("details").do("detail", name="rates.shore.pcs", value="250")
    assert "1000.00" in workshop.step("finish").text("chapters")  # Four members are propped.
    assert workshop.page.xpath("//*[@id='chapters']//svg")
    workshop.do("documents")
    names = workshop.page.xpath("//*[@id='made']//span/text()")
    reports = ["report.docx", "report.html", "report.xlsx"]
    assert names == [*reports, "checklist.docx", "result.json", "drawings.zip"]
    assert len(set(workshop.page.xpath("//*[@id='made']//b/text()"))) == len(names)
    files = {name: workshop.download(name)[1] for name in (*names, "survey.xlsx")}
    checksum = hashlib.sha256(files["survey.xlsx"]).hexdigest()
    assert checksum in json.dumps(json.loads(files["result.json"])["provenance"])
    drawings = zipfile.ZipFile(io.BytesIO(files["drawings.zip"])).namelist()
    assert {name.rpartition(".")[2] for name in drawings} == {"svg", "dxf"}
    workshop.set(1, "crack_mm", "1")
    assert (workshop.text("made"), workshop.download("report.docx")[0]) == ("", 409)
    assert "may lack your latest changes" in workshop.text("earlier")


def test_long_work_shows_its_progress_and_can_be_cancelled(workshop, monkeypatch):
    release, size_all = threading.Event(), assessment.size_all

    def held(jobs, settings, workers, progress):
        for done in progress(range(9), "progress.sizing", 9):
            if done == 4:
                reached.set()
                release.wait()
        return size_all(jobs, settings, workers, progress)

    reached = threading.Event()
    monkeypatch.setattr(assessment, "size_all", held)
    with monkeypatch.context() as impatient:
        impatient.setattr(
            BackgroundJob, "wait", lambda job, _: (reached.wait() and job.result) or None
        )
        assert workshop.step("design").text("work") == "Sizing 4 / 9 Cancel"
        workshop.do("cancel")
    release.set()
    assert workshop.step("design").text("work").startswith("Cancelled.")
    assert "B1" in workshop.do("resume").marks


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_example_opens_in_every_language(start, language):
    tab = start.get(f"/?lang={language}").do("example")
    assert len(tab.marks) > 5
    for step in STEPS:
        assert tab.step(step, f"?row={SIZED_BEAM}").status == 200
        assert tab.page.get("lang") == language


def test_every_word_that_a_template_names_exists():
    for path in (PACKAGE / "web" / "templates").iterdir():
        for area, name in re.findall(
            r"""say\(["'](\w+)\.(\w*[a-z])["']""", path.read_text("utf-8")
        ):
            assert name in table(f"words/{area}"), path.name
