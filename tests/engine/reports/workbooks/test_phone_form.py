import re

import pytest
from click.testing import CliRunner
from lxml import etree
from pyxform.xls2xform import convert

from shoreup import ShoreupError
from shoreup.cli import main
from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import table
from shoreup.engine.reports.workbooks.phone_form import write_phone_form
from shoreup.engine.survey.phone.headers import answers, unpacked
from tests.phones import Form


def text(value):
    return "".join(value[0].itertext()) if value and isinstance(value, list) else value or ""


# What XForms adds to XPath.
FUNCTIONS = {
    (None, "selected"): lambda _, answer, name: name in text(answer).split(),
    (None, "if"): lambda _, holds, then, otherwise: then if holds else otherwise,
    (None, "regex"): lambda _, answer, pattern: bool(re.search(pattern, text(answer))),
}


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    path = tmp_path_factory.mktemp("phone") / "form.xlsx"
    written = CliRunner().invoke(main, ["template", str(path), "--phone", "--lang", "uk"])
    assert written.exit_code == 0
    return path


@pytest.fixture(scope="module")
def converted(path):
    return convert(path)


@pytest.fixture
def phone(converted):
    """Evaluates an expression of the converted form, on some answers."""
    root = etree.fromstring(converted.xform.replace('xmlns="', 'xmlns:form="', 1).encode())
    data = etree.fromstring(etree.tostring(root.find(".//instance/data")))
    data.remove(data.find("defect"))
    binds = {bind.get("nodeset").rpartition("/")[2]: bind for bind in root.iter("bind")}

    def evaluate(name, what, **given):
        for node in data.iter():
            node.text = given.get(node.tag)
        expression = binds[name].get(what, "true()")
        return data.find(f".//{name}").xpath(expression, extensions=FUNCTIONS)

    return evaluate


def test_pyxform_takes_it_without_a_warning(converted):
    assert converted.warnings == []
    assert re.search(r'lang="Українська \(uk\)" default="true', converted.xform)
    assert converted.xform.count("<translation ") == 3


def test_every_column_is_asked_once_or_left_out_on_purpose(path):
    asked = [row["name"] for row in Form(path).survey if row["name"] in columns()]
    assert sorted(asked + table("phone_form")["left_out"]) == sorted(columns())


def test_findings_are_in_the_repeat_and_none_is_left_out(path):
    repeated = {row["name"] for _, row in Form(path).repeat}
    assert {name for name, c in columns().items() if c.finding or c.summed} <= repeated


def test_the_layout_names_only_what_exists():
    layout = table("phone_form")
    for block in [*(b for blocks in layout["screens"].values() for b in blocks), *layout["signs"]]:
        for name in {"material", "element", "cause", "signs"} & block.keys():
            assert set(block[name]) <= columns()[name].options.keys()


@pytest.mark.parametrize(
    ("question", "element", "material", "cause", "asked"),
    [
        ("crack_mm", "wall", "masonry", "", True),
        ("crack_mm", "beam", "steel", "", False),
        ("steel_damage", "beam", "unknown", "", True),
        ("soot", "beam", "rc", "accident fire", True),
        ("soot", "beam", "rc", "ageing", False),
        ("soot", "beam", "rc", "", True),
        ("rib_damage", "ribbed_slab", "rc", "", True),
        ("rib_damage", "column", "rc", "", False),
        ("rebar_rupture_pct", "beam", "rc", "ageing", True),
        ("collapsed", "other", "other", "", True),
    ],
)
def test_only_what_suits_is_asked(phone, question, element, material, cause, asked):
    assert phone(question, "relevant", element=element, material=material, cause=cause) is asked


def test_section_and_loads_wait_for_the_wish(phone):
    for screen in ("section", "loads"):
        assert not phone(screen, "relevant")
        assert phone(screen, "relevant", wants_calculation="yes")


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("section_loss_pct", "100", "101"),
        ("crack_mm", "0", "-1"),
        ("b_mm", "300", "0"),
        ("deflection", "1/120", "120"),
        ("bars", "2d22+1ф20", "four"),
        ("stirrups", "2d8@200", "2d8"),
    ],
)
def test_limits(phone, name, good, bad):
    assert phone(name, "constraint", **{name: good})
    assert not phone(name, "constraint", **{name: bad})


def test_a_packed_defect_reads_back_without_hidden_answers(phone):
    given = {"description": "a=b¦c¶d", "crack_mm": "0", "collapsed": "no", "steel_damage": "tear"}
    cell = phone("defect_packed", "calculate", element="beam", material="rc", **given)
    (defect,), is_whole = unpacked(cell)
    assert is_whole
    assert answers(defect) == {"description": "a=b;c;d", "collapsed": "no", "crack_mm": "0"}


def test_a_file_with_work_in_it_is_not_written_over(tmp_path):
    (tmp_path / "form.xlsx").write_text("id\nC1")
    with pytest.raises(ShoreupError, match="already exists"):
        write_phone_form(tmp_path / "form.xlsx", "en")
