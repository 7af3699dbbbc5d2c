"""The measures that make an element safe, and a firm's changes to them."""

import pytest

from tests.surveys import assess, by_id, row

# 4Ø25 with 30 % gone keeps 288 kN·m.
RUSTY = {
    "b_mm": 300, "h_mm": 600, "span_mm": 7200, "concrete": "B30", "rebar": "A500", "bars": "4d25",
    "a_mm": 53, "stirrups": "2d10@200", "rebar_corrosion_pct": 30,
}  # fmt: skip
SEVERE = {"rebar_rupture_pct": 40}


def measures(element):
    return [measure["kind"] for measure in element["measures"]]


def step_ids(result):
    return {step["id"] for step in result["plan"]}


def firm(folder, text):
    (folder / "firm.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("material", ["rc", "steel", "masonry", "timber", "unknown"])
def test_an_emergency_is_made_safe_first_and_endangers_what_it_carries(material):
    result = assess(
        row("W", "column", material, signs="crushing"),
        row("S", "slab", supported_by="W", crack_mm=0),
    )
    column, slab = result["elements"]
    assert measures(column) == ["cordon", "shore", "unload"]
    assert {m["rule"] for m in column["measures"]} <= {found["rule"] for found in column["trace"]}
    assert (slab["endangered_by"], measures(slab)[0]) == (["W"], "cordon")
    assert [step["kind"] for step in result["plan"]][:3] == ["cordon", "cordon", "shore"]


def test_a_collapsed_wall_of_an_unknown_material_still_endangers_its_slab():
    result = assess(
        row("W", "wall_panel", "cob", collapsed="yes"),
        row("S", "slab", supported_by="W", crack_mm=0),
    )
    assert by_id(result)["S"]["endangered_by"] == ["W"]


def test_an_overloaded_beam_is_unloaded_and_one_short_of_its_design_load_is_limited():
    heavy, light = assess(
        row("B1", "beam", **RUSTY, m_knm=400, load_ratio=0.8),
        row("B2", "beam", **RUSTY, m_knm=352, load_ratio=0.55),
    )["elements"]
    assert heavy["measures"][0]["rule"] == "cordon.overloaded"
    assert measures(heavy) == ["cordon", "shore", "unload"]
    assert "limit_load" in measures(light)


def test_the_measures_follow_the_engineer_but_a_collapse_risk_stays_closed():
    lowered = {"decided_category": "limited", "decided_because": "Bars opened up and measured"}
    raised = {"decided_category": "emergency", "decided_because": "It grows daily"}
    rusty, buckled, cracked = assess(
        row("A", "beam", rebar_corrosion_pct=20, **lowered),
        row("B", "column", buckled_bars=1, **lowered),
        row("C", "beam", crack_mm=0.2, **raised),
    )["elements"]
    assert "cordon" not in measures(rusty)
    assert measures(buckled)[:2] == measures(cracked)[:2] == ["cordon", "shore"]


@pytest.mark.parametrize("signs", ["finish_damage+may_fall", "fastener_defect", "collapse"])
def test_cladding_that_may_fall_is_cordoned_and_never_propped(signs):
    result = assess(row("F", "other", "other", signs=signs))
    assert measures(result["elements"][0]) == ["cordon", *["clear"] * (signs == "collapse")]
    assert "shore:F" not in step_ids(result)


@pytest.mark.parametrize(
    ("written", "today"),
    [
        ("rc hollow_core_slab collapse", "cordon clear"),
        ("rc column collapse", "cordon shore clear"),
        ("rc balcony hanging", "cordon take_down"),
        ("masonry other may_fall", "cordon take_down"),
        ("masonry wall hole+may_fall", "cordon shore take_down unload"),
        ("masonry wall displacement+may_fall", "cordon shore take_down unload"),
        ("masonry wall bulging", "cordon"),
        ("rc slab deflection+overloaded", "cordon shore unload"),
        ("steel joint fastener_defect", "shore"),
        ("other roof roofing_damage+collapse", "cordon clear cover"),
    ],
)
def test_what_a_colleague_would_do_today(written, today):
    material, kind, signs = written.split()
    assert measures(assess(row("E", kind, material, signs=signs))["elements"][0]) == today.split()


@pytest.mark.parametrize("hazard", ["ordnance", "gas_leak", "live_cable"])
def test_nobody_is_sent_in_before_a_hazard_is_removed(hazard):
    result = assess(row("C", "column", **SEVERE), row("H", "other", "other", signs=hazard))
    assert measures(by_id(result)["H"]) == ["evacuate", "cordon"]
    assert "cordon:H" in next(step["after"] for step in result["plan"] if step["id"] == "shore:C")


@pytest.mark.parametrize(
    ("signs", "category"),
    [
        ("not_inspected", "unknown"),
        ("damp+not_inspected", "serviceable"),
        ("soot+ordnance", "serviceable"),
    ],
)
def test_what_was_not_inspected_keeps_what_was_seen_and_may_be_an_emergency(signs, category):
    [vault] = assess(row("V", "slab", "masonry", signs=signs))["elements"]
    assert (vault["category"], vault["category_at_worst"]) == (category, "emergency")


def test_props_go_up_by_the_storeys_that_the_locations_name():
    places = {"A": "5th floor, B/2", "B": "roof", "C": "2 пов., А/1", "D": "подвал"}
    result = assess(*(row(id_, "beam", location=at, **SEVERE) for id_, at in places.items()))
    assert [s["element"] for s in result["plan"] if s["kind"] == "shore"] == [*"DCAB"]


def test_peeling_paint_needs_no_measure():
    assert (
        assess(row("F", "other", "other", signs="finish_damage"))["elements"][0]["measures"] == []
    )


def test_a_sign_that_may_prove_an_emergency_is_measured_before_it_is_repaired():
    steps = {s["id"]: s for s in assess(row("B", "beam", signs="crack"))["plan"]}
    assert "cordon:B" not in steps
    assert steps["repair:B"]["after"] == ["inspect:B"]


def test_a_firm_can_add_a_measure_and_switch_one_off(tmp_path):
    rules = firm(
        tmp_path,
        "disable: [shore.severe, shore.emergency, shore.collapse_risk]\nstage: secure\nrules:\n"
        "- {id: firm.fence, when: {degree: light}, then: {measures: cordon},"
        " source: Ours, text: Fence it}",
    )
    rows = row("A", "beam", crack_mm=0.2), row("B", "beam", **SEVERE)
    assert "shore:B" in step_ids(assess(*rows))
    result = assess(*rows, rules=rules)
    assert by_id(result)["A"]["measures"] == [
        {"kind": "cordon", "text": "Fence it", "rule": "firm.fence"}
    ]
    assert "cordon:A" in step_ids(result)
    assert "shore:B" not in step_ids(result)


def test_a_firm_can_let_a_severe_member_that_passes_go_unstrengthened(tmp_path):
    beam = row("B", "beam", **RUSTY | SEVERE | {"rebar_corrosion_pct": 0}, m_knm=50, q_kn=30)
    assert assess(beam)["elements"][0]["action"] == "strengthen"
    rules = firm(tmp_path, "disable: [strengthen.severe]")
    assert assess(beam, rules=rules)["elements"][0]["action"] == "repair"


def test_a_corbel_goes_with_its_column_and_its_beam_is_propped_before_that():
    result = assess(
        row("C", "column", section_loss_pct=60),
        row("K", "corbel", supported_by="C", crack_mm=3, crack_type="inclined"),
        row("B", "beam", supported_by="K", crack_mm=0),
    )
    corbel = by_id(result)["K"]
    assert (corbel["action"], corbel["course"]) == ("replace", ["replace"])
    assert [step["kind"] for step in result["plan"] if step["element"] == "K"] == ["cordon"]
    assert "shore:B" in next(s["after"] for s in result["plan"] if s["id"] == "dismantle:C")


def test_a_steel_bracket_is_not_part_of_a_concrete_column():
    result = assess(
        row("C", "column", section_loss_pct=60),
        row("K", "corbel", "steel", supported_by="C", steel_damage="none"),
    )
    assert by_id(result)["K"]["action"] == "leave"


def test_a_wall_is_restored_before_the_timber_on_it():
    result = assess(
        row("J", "beam", "timber", signs="rot"), row("W", "wall", "masonry", signs="unit_loss")
    )
    steps = {step["id"]: step for step in result["plan"]}
    assert steps["repair:W"]["stage"] < steps["repair:J"]["stage"]
