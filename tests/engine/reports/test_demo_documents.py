import re
from pathlib import Path

import pytest
from lxml import html

import shoreup

EXAMPLES = Path(shoreup.__file__).parent / "examples"


@pytest.mark.parametrize("language", ["en", "uk", "ru"])
def test_the_demo_has_a_drawn_sheet_for_each_sized_repair_and_no_raw_wording(tmp_path, language):
    result = shoreup.assess(EXAMPLES / "survey.csv", EXAMPLES / "project.yaml", lang=language)
    [path] = result.write(tmp_path, ["html"])
    page = html.fromstring(path.read_text(encoding="utf-8"))
    sized = [each["id"] for each in result["elements"] if each["design"]["status"] == "sized"]
    assert sized
    for name in sized:
        link = page.xpath(f"//tr[td[1]//a = '{name}']//a[starts-with(@href, '#sheet')]/@href")[0]
        sheet = page.get_element_by_id(link[1:])
        assert sheet.xpath(".//svg")
        assert sheet.xpath(".//math")
    assert not re.findall(r"\{\w+\}|Message\(|\bNone\b(?!\.)", page.find(".//main").text_content())
