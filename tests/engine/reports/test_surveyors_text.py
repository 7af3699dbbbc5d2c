"""Whatever a surveyor types stays text, and names no file outside the survey's folder."""

import io
import sys
from xml.etree import ElementTree

import pytest
from PIL import Image

from shoreup.engine.model.project import Project
from shoreup.engine.reports.photos import load_photo
from tests.engine.reports.builders import element, outcome, overlay
from tests.engine.reports.readers import Documents, write_documents

TEXTS = [
    "<b>bold</b> & </script><i x='\"'>",
    "{{ 7*7 }} {% raw %} {ids}",
    "=1+1",
    "<r><t>rich</t></r>",
    "]]></w:t><w:br/>",
    "007",
]


def typed_everywhere(text):
    attributes = {
        "notes": text,
        "description": text,
        "category": text,
        "location": text,
        "photo": (text,),
    }
    beam = element(text, design=overlay(), attributes=attributes, extra={text: text})
    return outcome([beam], project=Project(name=text, address=text))


@pytest.mark.parametrize("text", TEXTS)
def test_text_comes_back_as_typed(tmp_path, text):
    documents = Documents(typed_everywhere(text), tmp_path)
    assert documents.page.xpath("//h1")[0].text == text
    assert documents.page.xpath("//*[@id='register']//td[1]//a/text()") == [text]
    assert len(documents.page.xpath("//script")) == 2
    assert f"{text}: {text}" in documents.texts()["docx"]
    row = documents.rows("Register")[0]
    assert row["Element"].strip() == row["Surveyor's description"].strip() == text
    assert all(c.data_type != "f" for sheet in documents.book for r in sheet for c in r)


def test_control_characters_break_no_file(tmp_path):
    made = typed_everywhere("a\x00\x0b\x1b\ufffe\u202eb")
    for text in Documents(made, tmp_path).texts().values():
        assert "a b" in " ".join(text.split())
    for path in write_documents(made, tmp_path, "en", ["svg"]):
        assert ElementTree.parse(path).getroot().tag.endswith("svg")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "survey" / "photos").mkdir(parents=True)
    Image.new("RGB", (2000, 1000), "red").save(tmp_path / "survey" / "photos" / "crack.png")
    Image.new("RGB", (10, 10)).save(tmp_path / "private.png")
    (tmp_path / "survey" / "letter.jpg").write_text("not a picture")
    return tmp_path / "survey"


@pytest.mark.parametrize("name", ["photos/crack.png", "photos\\crack.png", "{}/photos/crack.png"])
def test_a_photo_under_the_folder_is_taken_and_made_smaller(folder, name):
    picture = load_photo(name.format(folder), folder, 500)
    assert Image.open(io.BytesIO(picture.jpeg)).size == (500, 250)


@pytest.mark.parametrize(
    ("name", "why"),
    [
        ("../private.png", "not in or under"),
        ("photos\\..\\..\\private.png", "not in or under"),
        ("{}/private.png", "not in or under"),
        ("C:\\private.png", "not in or under"),
        ("letter.jpg", "not a readable"),
        ("photos", "no such file"),
        ("gone.jpg", "no such file"),
        ("nul\x00.jpg", "no such file"),
    ],
)
def test_any_other_file_is_refused_with_the_cause(folder, name, why):
    assert why in str(load_photo(name.format(folder.parent), folder, 500))


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_a_link_out_of_the_folder_is_refused(folder):
    (folder / "link.png").symlink_to(folder.parent / "private.png")
    assert "not in or under" in str(load_photo("link.png", folder, 500))


def test_a_photo_taken_sideways_is_turned_upright(folder):
    turned = Image.Exif()
    turned[0x0112] = 6
    Image.new("RGB", (40, 20)).save(folder / "phone.jpg", exif=turned)
    picture = load_photo("phone.jpg", folder, 500)
    assert (picture.width, picture.height) == (20, 40)


def test_documents_show_the_photo_and_say_which_are_left_out(folder, tmp_path):
    beam = element("B1", attributes={"photo": ("photos/crack.png", "../private.png")})
    documents = Documents(outcome([beam], survey_path=folder / "s.csv"), tmp_path / "out")
    parts = documents.word.part.related_parts
    pictures = (
        parts[relation].blob for relation in documents.word.element.xpath("//a:blip/@r:embed")
    )
    assert [Image.open(io.BytesIO(each)).width for each in pictures] == [240, 1280]
    assert len(documents.page.xpath("//*[@id='register']//img")) == 1
    assert len(documents.page.xpath("//*[@id='photos']//img")) == 1
    assert "../private.png (not attached)" in documents.texts()["docx"]
