"""Checking and correcting the reading."""

import pytest

from tests.web.visitor import REGISTER, picture, word_register


def marked(tab, row, role):
    return tab.page.xpath(f"//*[@id='row-{row}']//mark[@class='{role}']/text()")


def test_unread_rows_and_open_dangers_come_first(tab):
    assert tab.marks == ["П1", "Пр1", "Б1"]
    assert tab.get("?order=register").marks == ["Б1", "П1", "Пр1"]
    assert tab.get("?show=open").marks == ["П1", "Пр1"]
    assert tab.get("?q=БАЛКА+трещины").marks == ["Б1"]


def test_a_danger_is_counted_though_its_row_is_not_fully_read(tab):
    tab.set(2, "collapsed", "yes")
    assert (tab.text("show-urgent"), tab.text("show-unread")[-1]) == ("Dangerous now 1", "1")


def test_a_hazard_to_life_heads_the_list(tab):
    assert tab.text("hazards") == ""
    assert "Пр1" in tab.do("include", row=3, name="signs", value="gas_leak").text("hazards")
    assert tab.get("?show=urgent").marks == ["Пр1"]


def test_a_failing_member_is_named_above_the_list(tab):
    assert tab.set(1, "crack_mm", "3").text("hazards").startswith("Dangerous now: Б1")


def test_a_row_says_what_its_calculation_leaves_out(workshop):
    workshop.get("?row=4").set(4, "m_knm", "100")
    assert "NOT CHECKED against the given bending moment" in workshop.text("panel-row-4")


def test_a_numbered_row_shows_and_is_found_by_the_surveyors_name_for_it(start):
    rows = [
        ("№ з/п", "Конструкція, місце розташування", "Опис дефекту"),
        ("1", "Колона К-1, вісь А/1", "Корозія арматури"),
        ("2", "Колона К-2, вісь А/2", "Корозія арматури"),
    ]
    tab = start.do("upload", {"r.docx": word_register(rows)})
    for step in ("check", "design"):
        assert "К-2" in tab.step(step, "?q=к-2").text("row-2")
        assert len(tab.marks) == 1
    tab.step("check").set(2, f"› {rows[0][1]}", "Колона К-7")
    assert "К-2" not in tab.text("row-2")
    assert "Колона К-7" in tab.step("finish").text("chapters")
    # Only the first still names its axes, and a mark is not taken for them.
    assert tab.page.xpath("//*[@id='chapters']//svg//a//text()[normalize-space()]") == ["1"]


def test_the_words_are_marked_as_they_were_read(tab):
    assert "трещины" in "".join(marked(tab, 1, "defect"))
    assert marked(tab, 1, "value") == ["0,1 мм"]
    assert marked(tab, 2, "unread") == ["гудит при работе тельфера"]


def test_a_correction_changes_the_category_and_can_be_undone(tab):
    assert tab.category(1) == "serviceable"
    assert tab.get("?row=1").set(1, "crack_mm", "0,3 см").category(1) == "emergency"
    assert tab.value("crack_mm") == "3"
    assert tab.by_command()["Б1"]["category"] == "emergency"
    assert tab.do("undo").category(1) == "serviceable"
    assert tab.by_command()["Б1"]["category"] == "serviceable"
    assert tab.do("redo").category(1) == "emergency"


def test_a_new_description_is_read_and_its_findings_can_be_struck_out(tab):
    tab.get("?row=1").set(1, "description", "Балка ж/б: трещины шириной 2 мм, высолы")
    assert (tab.value("crack_mm"), tab.category(1)) == ("2", "emergency")
    tab.do("exclude", row=1, name="signs", value="crack")
    assert "crack_mm" not in tab.fields("findings")
    assert "трещины" not in "".join(marked(tab, 1, "defect"))
    assert [one["kind"] for one in tab.by_command()["Б1"]["findings"]] == ["efflorescence"]


def test_a_refused_value_stays_in_its_field_with_the_cause(tab):
    tab.get("?row=1").set(1, "crack_mm", "wide-ish")
    assert tab.value("crack_mm") == "wide-ish"
    assert "“wide-ish” is not used" in tab.text("field-crack_mm-note")
    assert "Б1" in tab.get("?show=unread").marks
    assert tab.by_command()["Б1"]["incomplete"]


def test_an_open_bound_stays_open(tab):
    tab.get("?row=1").set(1, "crack_mm", "более 0,3").set(1, "location", "В/1")
    assert tab.value("crack_mm") == "> 0.3"


def test_the_question_settles_the_row_and_keeps_its_place(tab):
    assert tab.get("?row=3").fields("questions") == ["section_loss_pct"]
    tab.set(3, "section_loss_pct", "40")
    assert tab.fields("questions")[0] == "section_loss_pct"
    assert tab.category(3) == "emergency"


def test_unread_words_count_until_they_are_checked(tab):
    assert tab.by_command()["П1"]["unread"] == ["гудит при работе тельфера"]
    tab.do("exclude", row=2, name="unread", value="гудит при работе тельфера")
    assert tab.by_command()["П1"]["unread"] == []
    assert tab.get("?show=unread").marks == []


def test_rows_are_added_and_removed(tab):
    tab.do("add", description="Brick wall: collapsed")
    assert (tab.text("panel-title"), tab.category(4)) == ("4", "emergency")
    tab.do("remove", row=1)
    assert list(tab.by_command()) == ["П1", "Пр1", "4"]
    assert "Undone: element Б1." in tab.do("undo").text("notices")
    assert list(tab.by_command()) == ["Б1", "П1", "Пр1", "4"]


def test_what_holds_for_an_element_changes_in_all_its_rows(tab):
    tab.do("add", id="Б1", description="Высолы", element="beam", material="rc")
    tab.set(1, "element", "beam").set(4, "element", "lintel")
    element = tab.by_command()["Б1"]
    assert (element["element"], element["incomplete"]) == ("lintel", False)


def test_an_own_category_needs_its_reason(tab):
    assert tab.do("decide", row=1, decided_category="limited", value=" ").status == 422
    tab.do("decide", row=1, decided_category="limited", value="It grew since May")
    element = tab.by_command()["Б1"]
    assert (element["category"], element["decided_category"]) == ("serviceable", "limited")
    assert tab.category(1) == "limited"
    assert tab.do("decide", row=1, decided_category="", value="x").category(1) == "serviceable"


def test_photos_are_attached_under_names_of_their_own(tab):
    tab.get("?row=1").do("attach", {"a, b+c.jpg": picture()}, row=1)
    tab.do("attach", {"a, b+c.jpg": picture("blue"), "scan.bmp": picture(kind="BMP")}, row=1)
    names = ["photos/a_b_c.jpg", "photos/a_b_c-2.jpg", "photos/scan.jpg"]
    assert tab.page.xpath("//*[@id='photos']//img/@alt") == names
    assert (tab.folder / names[0]).read_bytes() == picture()
    assert tab.do("attach", {"x.jpg": b"<script>"}, row=1).status == 422
    assert "x.jpg" in tab.text("refusal")


def test_a_registers_own_photos_come_with_it(start):
    rows = [
        (*row, photo) for row, photo in zip(REGISTER, ("Фото", "", "IMG 1.JPG", ""), strict=True)
    ]
    files = {"r.docx": word_register(rows, picture()), "img 1.jpg": picture("blue")}
    tab = start.do("upload", files)
    for row, content in ((1, picture()), (2, picture("blue"))):
        [name] = tab.get(f"?row={row}").page.xpath("//*[@id='photos']//img/@alt")
        assert (tab.folder / name).read_bytes() == content


def test_a_row_that_the_reader_lost_is_still_in_the_way(start):
    survey = b"id,element,material,crack_mm\nB1,beam,rc,0\n,column,rc,9\n"
    tab = start.do("upload", {"s.csv": survey})
    assert tab.marks == ["?1", "B1"]
    assert "row 3" in tab.text("row-2")
    assert "?1" in tab.step("finish").text("chapters")


def test_an_empty_survey_grows_from_nothing(start):
    tab = start.do("empty", value="Shed")
    assert tab.text("panel-title") == "New row"
    assert [tab.step(step).status for step in ("finish", "details", "design", "check")] == [200] * 4
    assert tab.do("add", description=" ").status == 422
    assert "not assessed" in tab.do("add", element="beam").text("row-1")
    tab.set(1, "material", "rc").set(1, "crack_mm", "2")
    assert tab.by_command()["1"]["category"] == "emergency"


@pytest.mark.parametrize(
    "fields",
    [
        {"row": 1, "name": "id", "value": ""},
        {"row": 9, "name": "crack_mm", "value": "1"},
        {"row": 1, "name": "shoreup: as read", "value": "{}"},
        {"row": 1, "name": "notes", "value": "x" * 32_768},
    ],
)
def test_a_change_that_cannot_be_made_changes_nothing(tab, fields):
    assert (tab.do("set", **fields).status, tab.revision) == (422, "0")
    assert tab.text("refusal").startswith("Not saved.")
