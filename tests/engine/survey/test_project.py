import datetime

import pytest

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.knowledge import PACKAGE
from shoreup.engine.model.project import Project, Site
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.survey.cells import element_from_cells
from shoreup.engine.survey.project import read_project
from shoreup.engine.survey.yaml_files import read_yaml
from tests.engine.survey.builders import facts, read_text


def written(folder, text, encoding="utf-8"):
    path = folder / "project.yaml"
    path.write_bytes(text.encode(encoding))
    return path


AS_TYPED = """\
format: "1"\r
Name: Котельня № 2\r
address: 12.10\r
date: 31.03.2025\r
commission:\r
counts: {column: 1 200}\r
Site:\r
  No welding: так\r
design:\r
\u00a0\u00a0concrete: В 30\r
  rebar: А-ІІІ\r
  gamma_added: 0,85\r
  welded_share: 50%\r
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_project_as_a_person_types_it(tmp_path, encoding):
    assert read_project(written(tmp_path, AS_TYPED, encoding)) == Project(
        name="Котельня № 2",
        address="12.10",
        date=datetime.date(2025, 3, 31),
        counts={"column": 1200},
        site=Site(no_welding=True),
        design=DesignSettings(concrete="B30", rebar="A400", gamma_added=0.85, welded_share=0.5),
    )


def test_an_empty_project_is_the_default_one(tmp_path):
    assert read_project(written(tmp_path, "# nothing yet\n")) == Project()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name: a\nstoreys: 2\nname: b", "line 3: the key “name” is given twice"),
        ("site:\n  no_weldng: yes", "line 2: site.no_weldng: .* “no_welding”"),
        ("site:\n\tno_welding: yes", "line 2: .* tab"),
        ("name: a\naddress: b: c", "line 2: this is not valid YAML"),
        ("name: a\n\x07", "line 2: this is not valid YAML"),
        ("storeys: 0", "line 1: storeys: “0” .* ≥ 1"),
        ("storeys: 2,5", "“2,5” .* whole number"),
        ("design: {gamma_added: yes}", "design.gamma_added: “yes” .* one number"),
        ("design:\n  rs_mpa: 1,200", "line 2: design.rs_mpa"),
        ("design:\n  rb_mpa: .nan", "one number"),
        ("design:\n  under_load: book", "'textbook'"),
        ("design:\n  concrete: B300", "design.concrete: “B300”"),
        ("date: 2025-02-30", "a date is expected"),
        ("date: 01/02/2025", "a date is expected"),
        ("commission:\n  - position: Engineer", "line 2: commission.1.name: a value is required"),
        ("- a\n- b", "key: value"),
        ("name: !!python/object/apply:os.getcwd []", "tags"),
        ("? [a]\n: b", "plain text"),
        ("headers: {Щілина: crak_mm}", "headers: Щілина: .*crack_mm"),
        ("words: {elment: {a: beam}}", "no column “elment”"),
        ("words: {element: {брус: bean}}", "words: element: брус: “bean”"),
    ],
)
def test_a_bad_project_names_the_file_the_place_and_the_cause(tmp_path, text, cause):
    with pytest.raises(ShoreupError, match=f"^project.yaml.*{cause}"):
        read_project(written(tmp_path, text))


def test_a_firms_own_headers_and_words(tmp_path):
    text = """
headers: {Інв. №: id, Щілина: crack_mm, Ширина: "span_mm, m"}
words:
  element: {брус: beam}
  cause: {приліт: accident}
  collapsed: {впав: yes}
  crack_mm: {волосяна: 0.1}
"""
    project = read_project(written(tmp_path, text))
    survey = read_text(
        tmp_path,
        "ІНВ.№;Тип;Матеріал;Щілина, см;Ширина;Причина;Обвал\n"
        "1;Брус;з/б;0,2;6;приліт+пожежа;впав\n2;балка;з/б;волосяна;;;\n",
        headers=project.headers,
        words=project.words,
    )
    assert facts(survey)["1"] == {
        "element": "beam",
        "material": "rc",
        "crack_mm": 2,
        "span_mm": 6000,
        "cause": ("accident", "fire"),
        "collapsed": True,
    }
    assert facts(survey)["2"]["crack_mm"] == 0.1


def test_yaml_keeps_what_version_1_1_would_change(tmp_path):
    text = (
        "a: &a {no: 007, b: 1:50, c: 2025-01-01, d: 1e3, e: on, f: 'no', g: No}\nb: {<<: *a, d: 2}"
    )
    inner = {
        "no": "007",
        "b": "1:50",
        "c": "2025-01-01",
        "d": 1e3,
        "e": "on",
        "f": "no",
        "g": False,
    }
    assert read_yaml(written(tmp_path, text)) == {"a": inner, "b": inner | {"d": 2}}


def test_a_case_files_member_is_read_like_a_row():
    warnings = []
    cells = {"element": "балка", "material": "rc", "h, cm": 6, "bars": "4Ø25", "n_kn": 1.234}
    member = element_from_cells(cells | {"cause": ["fire"], "b_mm": None}, "case.yaml", warnings)
    assert member.facts == {
        "element": "beam",
        "material": "rc",
        "h_mm": 60,
        "bars": "4d25",
        "n_kn": 1.234,
        "cause": ("fire",),
    }
    assert [one.column for one in warnings] == ["h_mm"]


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"spam_mm": 6000}, "spam_mm: .*span_mm"),
        ({"h_mm": "deep"}, "h_mm: “deep”"),
        ({"material": None}, "material: a value is required"),
        ({"material": "oak"}, "material: “oak”"),
    ],
)
def test_a_bad_member_is_an_error(cells, cause):
    with pytest.raises(ShoreupError, match=f"^case.yaml, {cause}"):
        element_from_cells({"element": "beam", "material": "rc"} | cells, "case.yaml")


def test_the_manuals_project_file_is_valid(tmp_path):
    page = (PACKAGE.parent / "docs" / "reference/project.md").read_text(encoding="utf-8")
    example = page.split("```yaml")[1].split("```")[0]
    assert read_project(written(tmp_path, example)).headers["Довж."] == "span_mm, m"
