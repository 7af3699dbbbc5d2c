"""A pass means that everything given was used."""

from dataclasses import replace

import pytest

from shoreup.engine.base.columns import columns
from shoreup.engine.base.knowledge import checked, tables
from shoreup.engine.members.case import Case
from shoreup.engine.members.open_checks import Coverage, open_checks
from shoreup.engine.members.residual_capacity import strength
from shoreup.engine.sizing.proof import sufficient
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import make_case
from tests.surveys import assess

SECTION = {"b_mm": 300, "h_mm": 500, "concrete": "B25", "rebar": "A400", "bars": "3d20", "a_mm": 40}
BEAM = SECTION | {"element": "beam", "material": "rc", "m_knm": 50, "crack_mm": 0.4}
COLUMN = BEAM | {"element": "column", "bars_top": "3d20", "a_top_mm": 40, "m_knm": None}
COLUMN |= {"effective_length_mm": 3000, "n_kn": 500}
STEEL = {"element": "beam", "material": "steel", "profile": "I30", "steel": "C245", "m_knm": 20}
STEEL |= {"section_loss_pct": 10}
MEMBERS = [(BEAM, "bending"), (COLUMN, "axial"), (STEEL, "bending")]


def open_columns(case):
    return [check.column for check in open_checks(case)]


def with_element(case, **changes):
    return Case(replace(case.element, **changes), case.grading, case.settings)


@pytest.mark.parametrize(("facts", "need"), MEMBERS)
def test_with_nothing_left_out_the_member_simply_carries_its_load(facts, need):
    proof = sufficient(make_case(**facts, signs=("damp",), tilt_mm=0, displaced=False), need)
    assert "carries the demand" in str(proof.text)
    assert proof.reservations == ()


@pytest.mark.parametrize(("facts", "need"), MEMBERS)
@pytest.mark.parametrize(
    ("cells", "column"),
    [
        ({"bearing_loss_pct": 30}, "bearing_loss_pct"),
        ({"tilt_mm": 40}, "tilt_mm"),
        ({"bars_debonded": True}, "bars_debonded"),
        ({"exposed_length_pct": 20}, "exposed_length_pct"),
        ({"signs": ("settlement",)}, "signs"),
        ({"signs": ("out_of_plumb",)}, "tilt_mm"),
    ],
)
def test_a_finding_outside_the_model_makes_a_pass_provisional(facts, need, cells, column):
    proof = sufficient(make_case(**facts | cells), need)
    assert "NOT PROVED" in str(proof.text)
    assert proof.to_check[0].column == column
    assert "NOT COUNTED" in str(proof.reservations[0])


def test_rust_is_open_until_it_is_measured():
    rusty = BEAM | {"signs": ("rebar_corrosion",)}
    assert open_columns(make_case(**rusty)) == ["rebar_corrosion_pct"]
    assert open_columns(make_case(**rusty, rebar_corrosion_pct=5)) == []
    rusty = STEEL | {"signs": ("steel_corrosion",), "section_loss_pct": None}
    assert open_columns(make_case(**rusty)) == ["section_loss_pct"]


@pytest.mark.parametrize(("facts", "need"), MEMBERS)
def test_an_unread_clause_is_quoted(facts, need):
    proof = sufficient(with_element(make_case(**facts), unread=("hums at night",)), need)
    assert "NOT PROVED" in str(proof.text)
    assert "hums at night" in str(proof.reservations[0])


def test_a_sized_repair_and_its_element_carry_them_too():
    cells = BEAM | {"m_knm": 160, "bearing_loss_pct": 10}
    design = lightest("overlay_tension", make_case(**cells)).written()
    assert design.to_check[0].column == "bearing_loss_pct"
    [element] = assess(cells | {"id": "B1"})["elements"]
    assert any("NOT COUNTED" in warning for warning in element["warnings"])


def test_cells_of_another_model_are_named():
    assert open_columns(make_case(**BEAM, effective_length_mm=9000)) == ["effective_length_mm"]
    assert open_columns(make_case(**COLUMN, steel_yield_mpa=240)) == ["steel_yield_mpa"]
    assert open_columns(make_case(**STEEL, rs_mpa=200)) == ["rs_mpa"]


@pytest.mark.parametrize(
    ("facts", "column", "near", "far"),
    [
        (COLUMN, "rb_mpa", 16, 22),
        (BEAM, "rs_mpa", 390, 530),
        (BEAM | {"stirrups": "2d8@200"}, "rbt_mpa", 1.2, 1.6),
        (STEEL, "steel_yield_mpa", 280, 380),
    ],
)
def test_a_tested_strength_far_above_its_class_is_not_used(facts, column, near, far):
    by_class, believed, doubted = (make_case(**facts, **{column: v}) for v in (None, near, far))
    assert strength(doubted)[0].residual == strength(by_class)[0].residual
    assert strength(believed)[0].residual != strength(by_class)[0].residual
    assert (open_columns(believed), open_columns(doubted)) == ([], [column])


def test_a_sheet_credits_each_input_to_its_origin():
    case = make_case(**COLUMN, section_loss_pct=10)
    case = with_element(case, origins={"section_loss_pct": "prose", "n_kn": "derived"})
    source = {line.symbol: line.source for line in sufficient(case, "axial").sheet}
    assert source["k_b"].startswith("description")
    assert (source["b"], source["N_0"], source["l_0b"]) == ("survey", "derived", "assumed")


@pytest.mark.parametrize("material", tables("open_checks"))
def test_the_tables_name_real_columns_and_signs(material):
    table = checked(f"open_checks/{material}", Coverage)
    measures = {name for names in table.signs.values() for name in names}
    assert table.counted | table.unused | measures <= columns().keys()
    assert table.harmless | table.signs.keys() <= columns()["signs"].options.keys()


@pytest.mark.parametrize(
    ("kind", "facts", "calculated"),
    [("lintel", BEAM, True), ("lintel", STEEL, True), ("pier", COLUMN, True)]
    + [(kind, COLUMN, False) for kind in ("wall", "stair", "balcony", "other")]
    + [(kind, STEEL, False) for kind in ("wall", "pier", "stair", "balcony", "other")],
)
def test_an_element_is_calculated_only_where_a_model_fits(kind, facts, calculated):
    case = make_case(
        **facts | {"element": kind}, conclusions={"compressed": True} if facts is COLUMN else {}
    )
    usual = strength(make_case(**facts))[0].residual
    assert (strength(case)[0].residual == usual) == calculated


@pytest.mark.parametrize(("facts", "need"), MEMBERS)
@pytest.mark.parametrize("column", ["m_knm", "q_kn"])
def test_a_refused_action_never_leaves_a_plain_pass(facts, need, column):
    proof = sufficient(make_case(**facts | {column: None}, refused=[column]), need)
    assert proof is None or "NOT PROVED" in str(proof.text)
