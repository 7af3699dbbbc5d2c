from dataclasses import replace

import pytest
from click.testing import CliRunner

from shoreup.cli import main
from shoreup.engine.base.wording import Ratio, message
from shoreup.engine.model.design import SecondOpinion
from shoreup.engine.model.sketch import Label
from shoreup.engine.reports.publication import Publication
from tests.engine.reports.builders import SECTION, element, outcome, overlay, said
from tests.engine.reports.readers import Documents


@pytest.mark.parametrize(("language", "mark"), [("en", "."), ("uk", ","), ("ru", ",")])
def test_angles_and_the_second_opinion_are_written_like_other_numbers(tmp_path, language, mark):
    verdict = message("staged.passes", utilisation=Ratio(1.0), part="steel")
    design = replace(
        overlay(),
        parameters={"angle": "L80x5.5"},
        text=said("L80x5.5"),
        sketches=(replace(SECTION, labels=(Label((0, 0), "2L90x56x5.5, l = 100"),)),),
        second_opinion=SecondOpinion(1.0, True, False, said(verdict)),
    )
    made = outcome([element("L1.5", design=design)])
    texts = Documents(made, tmp_path, language, full=True).texts()
    for text in (texts["html"], texts["docx"]):
        assert text.count("L80x5") == text.count(f"L80x5{mark}5") > 0
        assert f"2L90x56x5{mark}5" in text
        assert f" 1{mark}00;" in text
        assert "L1,5" not in text
    result = "".join(Publication(made, language).json())
    assert '"angle":"L80x5.5"' in result
    assert f" 1{mark}00;" in result


def test_the_terminal_writes_an_angle_with_a_decimal_comma(tmp_path):
    survey = tmp_path / "survey.csv"
    survey.write_text(
        "id,element,material,profile,steel,section_loss_pct,n_kn,span_mm\n"
        "T1,truss_member,steel,2L80x5.5,C245,10,-100,2000\n"
    )
    text = CliRunner().invoke(main, ["explain", str(survey), "T1", "--lang", "uk"]).stdout
    assert text.count("L80x5") == text.count("L80x5,5") > 0
