"""Signs with no number: their ranges, what settles them, and what they do to the degree."""

import pytest

from shoreup.engine.base.columns import columns
from shoreup.engine.model.categories import HAZARDS
from tests.engine.assessment.grading.builders import element, from_facts, graded, verdict
from tests.engine.assessment.norms.builders import LETTERS, condition, examine, span

MATERIALS = ("rc", "steel", "masonry", "timber")
# The signs, their range, and the materials that have another.
RANGES = [
    ("collapse crushing member_rupture buckled_bars rebar_rupture short_bearing", "EE", {}),
    ("may_fall burnt_through hanging", "EE", {}),
    ("crack", "SE", {"steel": "EE"}),
    ("through_crack", "LE", {"steel": "EE"}),
    ("spalling hole steel_corrosion charring rebar_corrosion deflection", "SE", {}),
    ("steel_deformation mortar_loss heat_damage overloaded", "SE", {}),
    ("honeycombing fragment_damage", "SL", {}),
    ("unit_decay unit_loss rot insect_damage rebar_exposed low_strength mesh_rupture", "LE", {}),
    ("displacement settlement separation missing_member weld_defect", "LE", {}),
    ("section_loss", "SE", {"rc": "LE"}),
    ("out_of_plumb bulging", "SE", {"masonry": "LE"}),
    ("fastener_defect", "LE", {"timber": "SE"}),
    ("damp", "SS", {"masonry": "SL", "timber": "LL"}),
    ("soot efflorescence biological_growth coating_damage thin_cover finish_damage", "SS", {}),
    ("roofing_damage drainage_defect window_damage joint_defect fixture_damage soiling", "SS", {}),
]
SIGNS = [(sign, usual, others) for signs, usual, others in RANGES for sign in signs.split()]
RANK = "-NSLE".index


def test_every_sign_has_a_range():
    ungraded = {*HAZARDS, "not_inspected"}
    assert {sign for sign, *_ in SIGNS} | ungraded == columns()["signs"].options.keys()


@pytest.mark.parametrize(("sign", "usual", "others"), SIGNS)
def test_the_range_of_a_sign(sign, usual, others):
    ranges = {material: others.get(material, usual) for material in MATERIALS}
    for material, expected in ranges.items():
        found = condition(f"{material} column signs={sign}", ())
        assert span(found) == expected, material
        assert LETTERS[found.by_norm["external_signs"].category] == expected[0]
        if expected[0] != expected[1]:
            assert found.settled_by
            assert found.by_norm["external_signs"].provisional
    least, top = zip(*ranges.values(), strict=True)
    unknown = span(condition(f"unknown column signs={sign}"))
    assert unknown == min(least, key=RANK) + max(top, key=RANK)
    assert span(condition(f"other other signs={sign}")) == usual.replace("E", "L")
    for material in ("rc", "steel"):
        assert graded(f"{material} beam crack_mm=0; signs={sign}").degree not in ("none", "unknown")


@pytest.mark.parametrize(
    ("member", "sign", "column", "value", "settled"),
    [
        ("rc beam", "short_bearing", "bearing_loss_pct", "20", "LL"),
        ("rc beam", "crack", "crack_mm", "0.2", "SS"),
        ("masonry wall", "crack", "crack_courses", "2", "SS"),
        ("timber beam", "crack", "split_depth_pct", "10", "LL"),
        ("rc beam", "spalling", "spalling", "corners", "SS"),
        ("steel beam", "steel_corrosion", "section_loss_pct", "5", "LL"),
        ("timber beam", "rot", "section_loss_pct", "10", "LL"),
        ("rc slab", "rebar_exposed", "rebar_exposed_pct", "5", "LL"),
        ("rc slab", "rebar_corrosion", "rebar_corrosion_pct", "5", "LL"),
        ("rc slab", "low_strength", "strength_loss_pct", "5", "LL"),
        ("rc slab", "deflection", "deflection", "1/400", "NN"),
        ("masonry wall h_mm=380", "out_of_plumb", "tilt_mm", "20", "LL"),
        ("masonry wall h_mm=380", "bulging", "deflection_mm", "20", "LL"),
        ("masonry wall tilt_mm=20", "out_of_plumb", "h_mm", "380", "LL"),
        ("steel truss", "out_of_plumb", "tilt_mm", "10", "SS"),
        ("steel purlin", "steel_deformation", "steel_damage", "dent", "SS"),
        ("steel beam", "weld_defect", "weld_damage", "flawed", "LL"),
        ("timber truss", "fastener_defect", "loose_fasteners", "yes", "SS"),
        ("rc beam", "heat_damage", "colour", "pink", "LL"),
    ],
)
def test_the_measurement_that_is_asked_for_settles_the_sign(member, sign, column, value, settled):
    before = examine(element(f"{member} signs={sign}"))
    assert before.condition.settled_by.column == before.grading.to_check[0].column == column
    assert span(condition(f"{member} signs={sign} {column}={value}")) == settled


def test_a_value_on_another_row_settles_nothing():
    assert span(condition("rc beam signs=crack; crack_mm=0.2")) == "SE"


def test_what_could_be_an_emergency_is_asked_first():
    asked = examine(element("masonry wall signs=damp+crack")).grading.to_check
    assert [item.column for item in asked[:2]] == ["crack_courses", "signs"]


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("masonry wall signs=bulging+separation", "EE"),
        ("masonry wall signs=out_of_plumb; signs=unit_loss", "EE"),
        ("masonry wall h_mm=510 signs=bulging+separation deflection_mm=20", "LE"),
        ("masonry wall h_mm=510 signs=bulging tilt_mm=0", "LE"),
        ("steel beam signs=deflection+weld_defect", "EE"),
        ("rc slab displaced=yes hole_mm=100", "EE"),
        ("steel purlin signs=crack", "LL"),
        ("timber beam crack_mm=4", "SE"),
        ("rc column tilt_mm=40", "SE"),
        ("masonry wall tilt_mm=40", "LE"),
        ("timber beam deflection_mm=40", "SE"),
        ("masonry foundation settlement=1/2000", "LE"),
        ("timber beam short_bearing=yes", "EE"),
        ("other other signs=finish_damage crack_mm=30", "SS"),
    ],
)
def test_signs_together_and_columns_that_count_as_signs(written, expected):
    assert span(condition(written)) == expected


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("rc beam signs=collapse", "total!"),
        ("rc column signs=crushing", "severe!"),
        ("rc column signs=buckled_bars", "severe!"),
        ("rc beam signs=rebar_rupture", "moderate"),
        ("steel truss_member signs=member_rupture", "severe!"),
        ("rc beam signs=soot crack_mm=1.1", "total!"),
        ("masonry pier collapsed=yes", "unknown!"),
        ("timber beam signs=member_rupture", "unknown!"),
        ("unknown other signs=may_fall", "unknown!"),
        ("masonry wall displaced=yes hole_mm=2000", "unknown"),
        ("other roof collapsed=yes signs=may_fall", "unknown"),
    ],
)
def test_the_degree_and_the_risk_of_collapse(written, expected):
    assert verdict(graded(written)) == expected


def test_a_description_that_finds_nothing_is_normal():
    for material in MATERIALS:
        member = from_facts({"material": material, "element": "column"}, [{"signs": ()}])
        assert span(examine(member).condition) == "NN"
