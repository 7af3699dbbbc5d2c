import pytest

from shoreup.engine.derivation.bar_class import bar_class_of, bar_test_note
from shoreup.engine.members.refusals import MissingDataError
from shoreup.engine.members.steel.member import SteelMember
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.steel.builders import steel_case


def samples(proof, ultimate, elongation):
    return {
        "rebar_yield_mpa": proof,
        "rebar_ultimate_mpa": ultimate,
        "rebar_elongation_pct": elongation,
    }


@pytest.mark.parametrize(
    ("tested", "name"),
    [
        ((235, 372, 25), "A240"),
        ((234, 372, 25), None),
        ((295, 490, 19), "A300"),
        ((295, 440, 25), "A300"),
        ((295, 440, 24), None),
        ((390, 590, 14), "A400"),
        ((389, 590, 19), "A300"),
        ((560, 700, 16), "A400"),
        ((560, 600, 7), "A-IIIv"),
        ((590, 880, 6), "A600"),
        ((785, 1030, 7), "A800"),
        ((785, 1000, 7), "At-V"),
        ((980, 1180, 6), "At-VI"),
        ((420, 620, 5), None),
        ((650, 600, 20), None),
    ],
)
def test_a_bar_takes_the_class_whose_three_values_it_reaches(tested, name):
    assert bar_class_of(samples(*tested)) == name


def test_two_values_give_no_class():
    facts = {"rebar_yield_mpa": 420, "rebar_ultimate_mpa": 620}
    assert (bar_class_of(facts), bar_test_note(facts)) == (None, None)


def test_the_note_quotes_the_samples_and_the_class():
    note = str(bar_test_note(samples(420, 620, 16)))
    assert all(part in note for part in ("420", "620", "16", "A400"))


@pytest.mark.parametrize(
    ("facts", "strength"),
    [
        ({"steel_yield_mpa": 273}, 260),
        ({"steel_yield_mpa": 210, "steel_ultimate_mpa": 400}, 200),
        ({"steel_yield_mpa": 273, "steel_ultimate_mpa": 342.5}, 250),
        # 9.81 · 0.34 · 90 / 1.37
        ({"hardness_hb": 90}, 219.1),
        # Hardness says nothing of yield, so it cannot lift C245 above its class.
        ({"hardness_hb": 160}, 235),
        # 9.81 · 0.34 · 175 / 1.37, then 9.81 · 0.36 · 176 / 1.37
        ({"steel": "C390", "steel_yield_mpa": 550, "hardness_hb": 175}, 426.1),
        ({"steel": "C390", "steel_yield_mpa": 550, "hardness_hb": 176}, 453.7),
        # 0.6 · 9.81 · 0.34 · 100 / 1.05
        ({"steel": None, "hardness_hb": 100}, 190.6),
        ({"steel": None, "hardness_hb": 240}, 215),
        # More than twice the strength of C245 is not believed.
        ({"steel_yield_mpa": 550}, 235),
        ({"steel": "C275"}, 235),
    ],
)
def test_tested_strength_sets_the_capacity(facts, strength):
    residual = SteelMember(steel_case(**facts)).capacity().residual
    assert residual.m_knm == pytest.approx(472e3 * strength / 1e6, rel=1e-3)


def test_weak_coupons_leave_the_member_short_of_what_it_was_and_show_on_the_sheet():
    member, sheet = SteelMember(steel_case(steel_yield_mpa=210)), Sheet()
    member.appraise("bending", sheet)
    assert not sheet.passes
    assert {line.symbol: line.value for line in sheet.lines}["sigma_y"] == 210


def test_a_class_below_the_tables_asks_for_coupons():
    with pytest.raises(MissingDataError) as refusal:
        SteelMember(steel_case(steel="C200"))
    assert refusal.value.columns == ("steel_yield_mpa",)
