import io
import unicodedata
from struct import pack

import pytest
from PIL import Image

from shoreup.engine.reports.photos import load_photo, photo_problems
from tests.engine.survey.builders import HEAD, read_text


def saved(image, kind="JPEG"):
    content = io.BytesIO()
    image.save(content, kind)
    return content.getvalue()


def loaded(content):
    return load_photo("photo", None, 100, {"photo": content})


def middle_grey(picture):
    image = Image.open(io.BytesIO(picture.jpeg)).convert("L")
    return image.getpixel((picture.width // 2, picture.height // 2))


JPEG = saved(Image.radial_gradient("L"))


@pytest.mark.parametrize("kind", ["PNG", "TIFF"])
def test_sixteen_bit_grey_keeps_its_tone(kind):
    picture = loaded(saved(Image.new("I;16", (300, 300), 65535 // 4), kind))
    assert middle_grey(picture) == pytest.approx(255 / 4, abs=2)


def test_a_jpeg_may_lack_its_end_mark_but_not_its_lower_half():
    assert loaded(JPEG[:-2]).width == 100
    assert loaded(saved(Image.new("RGB", (300, 200), "gray"))[:-2]).width == 100
    assert "not a readable" in str(loaded(JPEG[: len(JPEG) // 2]))


def claiming(width, height):
    """A small JPEG whose header gives this size. The decoder fills in the rest."""
    size = JPEG.index(b"\xff\xc0") + 5
    return JPEG[:size] + pack(">HH", height, width) + JPEG[size + 4 :]


def test_the_largest_phone_photo_is_shown_and_pillows_limit_is_left_alone():
    limit = Image.MAX_IMAGE_PIXELS
    assert loaded(claiming(16_320, 12_240)).height == 75
    assert "too large. The limit is 250 megapixels" in str(loaded(claiming(20_000, 13_000)))
    assert limit == Image.MAX_IMAGE_PIXELS


def test_a_name_is_found_in_another_case_and_as_a_mac_spells_it(tmp_path):
    (tmp_path / "Фото").mkdir()
    (tmp_path / "Фото" / unicodedata.normalize("NFD", "Верхній.JPG")).write_bytes(JPEG)
    assert load_photo("фото/верхній.jpg", tmp_path, 100).width == 100


def test_each_photo_that_is_left_out_is_a_problem(tmp_path):
    (tmp_path / "whole.jpg").write_bytes(JPEG)
    (tmp_path / "cut.jpg").write_bytes(JPEG[:1000])
    names = ["whole.jpg", "cut.jpg", "gone.png", "Фото 4.1", "Фото 4.2"]
    rows = "".join(f"B{number},beam,rc,{name}\n" for number, name in enumerate(names, 2))
    problems = photo_problems(read_text(tmp_path, f"{HEAD},photo\n{rows}"))
    assert [(one.row, one.column, one.element) for one in problems] == [
        (3, "photo", "B3"),
        (4, "photo", "B4"),
        (5, "photo", "B5"),
    ]
    assert "Фото 4.1, Фото 4.2" in str(problems[-1].message)
