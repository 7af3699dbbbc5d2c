import pytest

import shoreup
from shoreup.engine.base.columns import columns
from shoreup.engine.model.project import Project
from shoreup.engine.reports.photos import photo_problems
from shoreup.engine.reports.workbooks.phone_form import write_phone_form
from shoreup.engine.survey.reading import read_survey
from tests.phones import TYPED, Form, as_csv, save_folder, save_workbook, save_zip, uuid

LANGUAGES = ("English (en)", "Українська (uk)", "Русский (ru)")


@pytest.fixture(scope="module")
def form(tmp_path_factory):
    path = tmp_path_factory.mktemp("form") / "form.xlsx"
    write_phone_form(path, "en")
    return Form(path)


@pytest.fixture(scope="module")
def typed(tmp_path_factory):
    path = tmp_path_factory.mktemp("typed") / "typed.csv"
    path.write_text(TYPED, encoding="utf-8")
    return facts(read(path))


def read(path):
    return read_survey(path, Project())


def facts(survey):
    found = {element.id: dict(element.facts) for element in survey.elements}
    for one in found.values():
        one["photo"] = [name.removeprefix("media/") for name in one.get("photo", ())]
    return found


def assert_whole(path, typed):
    survey = read(path)
    assert [str(one.message) for one in (*survey.problems, *photo_problems(survey))] == []
    assert facts(survey) == typed
    assert not any(element.extra for element in survey.elements)


def errors(survey):
    return [(p.sheet, p.row, str(p.message)) for p in survey.problems if p.severity == "error"]


@pytest.mark.parametrize("language", [None, *LANGUAGES])
@pytest.mark.parametrize(
    ("groups", "lists"), [(False, "both"), (True, "details"), (True, "summary")]
)
def test_kobo_workbook(form, typed, tmp_path, language, groups, lists):
    save_folder({}, tmp_path, f"user/attachments/abc/{uuid(1)}")
    sheets = form.kobo(language, groups=groups, lists=lists)
    assert_whole(save_workbook(sheets, tmp_path / "export.xlsx"), typed)


@pytest.mark.parametrize("language", [None, LANGUAGES[1]])
def test_kobo_csv_has_no_table_of_defects_and_loses_none(form, typed, tmp_path, language):
    save_folder({}, tmp_path)
    main, _ = form.kobo(language).values()
    (tmp_path / "export.csv").write_bytes(as_csv(main, ";"))
    assert_whole(tmp_path / "export.csv", typed)


def test_central_zip(form, typed, tmp_path):
    assert_whole(save_zip(form.odk(), tmp_path / "shoreup.zip"), typed)


@pytest.mark.parametrize("briefcase", [False, True])
@pytest.mark.parametrize("given", ["", "shoreup.csv"])
def test_folder_of_tables(form, typed, tmp_path, briefcase, given):
    assert_whole(save_folder(form.odk(briefcase=briefcase), tmp_path) / given, typed)


def test_the_photos_reach_the_report(form, tmp_path):
    result = shoreup.assess(save_zip(form.odk(), tmp_path / "shoreup.zip"))
    result.write(tmp_path, ["html"])
    assert "data:image/jpeg" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert [e["id"] for e in result["elements"] if e["category"] == "emergency"] == ["C1"]


def test_every_answer_of_the_form_is_read_by_its_label(form, tmp_path):
    for language in LANGUAGES:
        rows, wanted = [], []
        for _, question in (*form.main, *form.repeat):
            name, listed = question["name"], question["type"].partition(" ")[2]
            options = [one for one in form.choices if one["list_name"] == listed]
            for option in options if name in columns() else ():
                row = {"id": f"E{len(rows)}", "element": "beam", "material": "rc", "_index": 1}
                row |= {"crack_mm": "1"} if name == "crack_type" else {}
                label = question[f"label::{language}"] if name not in row else name
                rows.append(row | {label: option[f"label::{language}"]})
                wanted.append(
                    (name, {"yes": True, "no": False}.get(option["name"], option["name"]))
                )
        blank = dict.fromkeys((key for row in rows for key in row), "")
        (tmp_path / "all.csv").write_bytes(as_csv([blank | row for row in rows]))
        survey = read(tmp_path / "all.csv")
        assert errors(survey) == []
        for element, (name, value) in zip(survey.elements, wanted, strict=True):
            assert element.facts[name] in (value, (value,)), (language, name)


def test_a_refused_cell_is_named_in_its_own_table(form, tmp_path):
    tables = form.odk()
    tables["shoreup-defect.csv"][2]["measured-crack_mm"] = "wide"
    (problem,) = read(save_folder(tables, tmp_path)).problems
    assert (problem.sheet, problem.row, problem.element) == ("shoreup-defect.csv", 4, "B1")


def test_a_defect_without_its_element_joins_no_other(form, tmp_path):
    tables = form.odk()
    tables["shoreup-defect.csv"][2]["PARENT_KEY"] = "uuid:gone"
    survey = read(save_folder(tables, tmp_path))
    ((sheet, row, why),) = errors(survey)
    assert (sheet, row) == ("shoreup-defect.csv", 4)
    assert "belongs to no element" in why
    assert "extent_m" not in facts(survey)["C1"]


def test_rows_sorted_apart_from_their_indexes_are_refused(form, tmp_path):
    sheets = form.kobo()
    sheets["defect"][2]["_parent_index"] = 1
    survey = read(save_workbook(sheets, tmp_path / "export.xlsx"))
    assert [place[:2] for place in errors(survey)] == [("defect", 4)]


def test_a_repeat_by_itself_asks_for_the_main_file(form, tmp_path):
    with pytest.raises(shoreup.ShoreupError, match="main file"):
        read(save_folder(form.odk(), tmp_path) / "shoreup-defect.csv")


def test_a_missing_table_of_another_form_is_an_error(tmp_path):
    row = {"SubmissionDate": "x", "id": "C1", "element": "column", "material": "rc"}
    (tmp_path / "f.csv").write_bytes(as_csv([row | {"SET-OF-cracks": "u/cracks", "KEY": "u"}]))
    ((_, _, why),) = errors(read(tmp_path / "f.csv"))
    assert "cracks" in why


def test_rejected_and_encrypted_submissions_are_named(form, tmp_path):
    tables = form.odk()
    main = tables["shoreup.csv"]
    main[0]["ReviewState"] = "rejected"
    main.append(dict.fromkeys(main[0], "") | {"KEY": "uuid:9", "Status": "not decrypted"})
    survey = read(save_folder(tables, tmp_path))
    assert [(p.row, p.severity) for p in survey.problems] == [(2, "warning"), (5, "error")]
    assert len(survey.elements) == 3


def test_another_form_with_elements_and_defects_as_nested_repeats(tmp_path):
    elements = [
        {"id": mark, "element": "beam", "material": "rc", "PARENT_KEY": "u", "KEY": f"u/e[{mark}]"}
        for mark in ("B1", "B2")
    ]
    tables = {
        "site.csv": [{"SubmissionDate": "x", "cause": "fire earthquake", "KEY": "u"}],
        "site-e.csv": elements,
        "site-e-d.csv": [{"g-crack_mm": "2", "PARENT_KEY": "u/e[B2]", "KEY": "u/e[B2]/d[1]"}],
    }
    survey = read(save_folder(tables, tmp_path))
    found = facts(survey)
    assert errors(survey) == []
    assert {mark: one.get("crack_mm") for mark, one in found.items()} == {"B1": None, "B2": 2}
    assert set(found["B1"]["cause"]) == {"fire", "earthquake"}


def test_an_export_without_its_defects_says_so(form, tmp_path):
    main, _ = form.kobo().values()
    for row in main:
        del row["defects_packed"]
    (tmp_path / "f.csv").write_bytes(as_csv(main))
    ((_, _, why),) = errors(read(tmp_path / "f.csv"))
    assert "holds no defects" in why


def test_the_same_question_in_two_groups_loses_no_answer(tmp_path):
    row = {"id": "C1", "element": "column", "material": "rc", "_index": 1}
    (tmp_path / "f.csv").write_bytes(as_csv([row | {"a/crack_mm": "9", "b/crack_mm": "0.1"}]))
    (element,) = read(tmp_path / "f.csv").elements
    assert element.facts.get("crack_mm") == 9 or "crack_mm" in element.refused


def test_every_number_that_the_form_allows_is_read_as_it_was_entered(form, tmp_path):
    rows, wanted = [], []
    for _, question in (*form.main, *form.repeat):
        name, kind = question["name"], question["type"]
        for entered in columns()[name].possible if kind in ("decimal", "integer") else ():
            text = f"{entered:.3f}" if kind == "decimal" else str(int(entered))
            rows.append({"id": f"E{len(rows)}", "element": "beam", "material": "rc", name: text})
            wanted.append((name, entered))
    rows.append({"id": "sound", "element": "beam", "material": "rc", "deflection": "0"})
    blank = dict.fromkeys((key for row in rows for key in row), "") | {"_index": 1}
    (tmp_path / "all.csv").write_bytes(as_csv([blank | row for row in rows]))
    survey = read(tmp_path / "all.csv")
    assert errors(survey) == []
    read_back = [e.facts[name] for e, (name, _) in zip(survey.elements, wanted, strict=False)]
    assert read_back == [value for _, value in wanted]
