import pytest

from shoreup.engine.base.wording import LANGUAGES, message, speaker
from shoreup.engine.reports.drawings.sketches import draw_sketch
from shoreup.engine.worksheet.formula import formula
from tests.engine.repairs.builders import checked
from tests.engine.repairs.steel.builders import OVERHEATED, girder_case, sized, steel_case

STRUT = {"element": "column", "effective_length_mm": 2500, "span_mm": 2500}
CASES = [
    ("cover_plates", steel_case(m_knm=-120, q_kn=60, effective_length_mm=3000, hardness_hb=110)),
    ("cover_plates", steel_case(profile="U20", section_loss_pct=10, steel_yield_mpa=260)),
    ("added_section", steel_case(n_kn=500, m_knm=30, deflection=1 / 500, **STRUT)),
    ("added_section", steel_case(profile="L140x90x8", conclusions=OVERHEATED, **STRUT)),
    ("added_section", steel_case(profile="2L75x6", element="bracing", n_kn=-500)),
    ("patch_plate", steel_case(steel_damage="tear", section_loss_pct=5, load_ratio=0.25)),
    ("patch_plate", steel_case(profile="2L100x8", element="truss", steel_damage="tear")),
    ("weld_extension", steel_case(q_kn=150, n_kn=20, weld_leg_mm=4, weld_length_mm=80)),
    ("horizontal_tie", girder_case(m_knm=330, bars_top="3d16", stirrups="2d8@150", q_kn=150)),
    ("trussed_tie", girder_case(m_knm=380, bf_mm=600, hf_mm=100, load_ratio=0.5)),
    ("added_support", girder_case(m_knm=400, load_ratio=0.15, post_height_mm=3000)),
    ("relieving_beam", girder_case(m_knm=400, load_ratio=0.5)),
]


@pytest.mark.parametrize(("method", "case"), CASES)
def test_the_full_sheet_agrees_with_the_draft_and_can_be_redone(method, case):
    trial = sized(method, case)
    design = trial.written()
    assert design.utilisation == pytest.approx(trial.summary().utilisation)
    assert all(check.passes for check in design.checks)
    shown = set()
    for line in design.sheet:
        assert shown >= set(line.numbers or ()), line.formula
        shown.add(line.symbol)
        if line.kind == "step":
            assert formula(line.formula).evaluate(line.numbers) == line.value
    assert checked(method, case, **design.parameters).size == trial.size


@pytest.mark.parametrize(("method", "case"), CASES)
def test_every_text_is_spoken_and_every_sketch_drawn(method, case):
    design = sized(method, case).written()
    texts = [design.text, *design.assumptions, *(line.title for line in design.sheet)]
    texts += [item.text for item in design.to_check]
    texts += [message(f"parameter.{name}") for name in design.parameters]
    for language in LANGUAGES:
        assert not any("{" in speaker(language).say(text) for text in texts)
    assert all(draw_sketch(sketch, speaker("en")).height > 0 for sketch in design.sketches)
    views = {sketch.view for sketch in design.sketches}
    assert "elevation" in views if case.facts["material"] == "rc" else views
