"""Five repairs of made-up members, each derived apart from the code, by a model.

Rb = 13.05, Rbt = 0.945, Rs = 355, Rsw = 170 for A240 and 285 for A400, and added material takes
0.8. Each cracked beam is weakest at c = 3·h0, where Q = 0.375·Rbt·b·550 + 825·qsw. Its own
stirrups give qsw = 85.45, and it bears 128.97 kN.
"""

import pytest

from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.beams.builders import case_of, checked, failed, sized
from tests.engine.repairs.builders import make_case

GIRDER = {
    "b_mm": 300, "h_mm": 600, "span_mm": 6000, "concrete": "B25", "rebar": "A400", "bars": "4d25",
    "a_mm": 50, "bars_top": "2d12", "a_top_mm": 35, "load_ratio": 0.5, "crack_mm": 1.2,
}  # fmt: skip
CRACKED = GIRDER | {"crack_type": "inclined", "stirrups": "2d8@200", "m_knm": 280, "q_kn": 230}
BROKEN = GIRDER | {
    "crack_type": "normal", "rebar_rupture_pct": 25, "stirrups": "2d10@150", "m_knm": 320,
    "q_kn": 213,
}  # fmt: skip
RUSTY_SLAB = {
    "element": "hollow_core_slab", "b_mm": 1190, "h_mm": 220, "voids": 6, "void_mm": 159,
    "span_mm": 5800, "concrete": "B25", "rebar": "A400", "bars": "6d12", "a_mm": 30,
    "load_ratio": 0.5, "crack_mm": 0.8, "crack_type": "normal", "rebar_corrosion_pct": 20,
    "m_knm": 42, "q_kn": 19,
}  # fmt: skip


def close(*values):
    return pytest.approx(values, rel=1e-3)


def size(design, *names):
    return tuple(design.parameters[name] for name in names)


def ratios(design, *names):
    found = {check.id: check.ratio for check in design.checks}
    return tuple(found[name] for name in names)


def amounts(design, *names):
    return tuple(getattr(design.quantities, name) for name in names)


def test_shear_jacket():
    design = sized("shear_jacket", case_of(CRACKED))
    assert size(design, "thickness_mm", "stirrups", "zone_mm") == (60, "2d8@150", 2000)
    # It weighs 3.366 N/mm. Rbt·b = 283.5 + 120·0.8·0.945, and qsw = 85.45 + 0.8·285·100.53/150.
    expected = close(236.73 / 273.75, 236.73 / 852.7, (280 + 3.366 * 2) / 331.98)
    assert ratios(design, "shear", "strut", "bending") == expected
    assert amounts(design, "concrete_m3", "formwork_m2") == close(0.1224 * 4, 1.86 * 4)
    for change, check in (({"q_kn": 300}, "shear"), ({"m_knm": 330}, "bending")):
        case = case_of(CRACKED, **change)
        assert failed(checked("shear_jacket", case, **design.parameters)) == {check}


def test_external_stirrups():
    design = sized("external_stirrups", case_of(CRACKED))
    # 2d12@200 bears 217.1 kN, and 2d12@150 takes 3099 mm² of steel along the beam against 2691.
    assert size(design, "stirrups", "angle", "zone_mm") == ("2d14@250", "L56x5", 1500)
    # Inside the thread they are Ø12, so qsw = 85.45 + 0.8·170·226.19/250.
    assert ratios(design, "shear", "strut") == close(230 / 230.49, 230 / 646.0)
    # Eight pairs at each end, 656 mm long, with 16·370 + 2·4000 mm of angle.
    assert amounts(design, "bars_kg", "profiles_kg", "welds_m") == close(25.37, 59.12, 3.2)


def test_prestressed_stirrups():
    design = sized("prestressed_stirrups", case_of(CRACKED))
    # The pull-in is √(304.15² − 300²) = 50.07 mm, and qsw = 85.45 + 0.85·170·226.19/250.
    assert size(design, "stirrups", "pull_in_mm") == ("2d12@250", 51)
    assert ratios(design, "shear") == close(230 / 236.83)
    assert amounts(design, "bars_kg", "welds_m") == close(18.47, 6.4)
    wider = checked("prestressed_stirrups", case_of(CRACKED), stirrups="2d12@300")
    assert failed(wider) == {"shear", "most_spacing"}
    # With 2 mm of give it is √(302.15² − 300²).
    firm = case_of(CRACKED, settings={"factors": {"joint_give_mortar": 2}})
    assert size(sized("prestressed_stirrups", firm), "pull_in_mm") == (36,)


def test_void_cages():
    design = sized("void_cages", case_of(RUSTY_SLAB))
    # 1d16 bears 43.71 kN·m.
    assert size(design, "bars", "bar_axis_mm", "stirrups") == ("1d18", 60, "1d6@100")
    # 192.72 kN at 190 mm and 72.27 at 160, with x = 17.36. The old webs bear 0.5·0.945·236·190.
    assert ratios(design, "bending", "shear") == close(44.30 / 45.88, 20.58 / 21.19)
    steel = (254.5 + 78.5 + 28.27 * 159 / 100) * 5800 * 7.85e-6
    assert amounts(design, "concrete_m3", "bars_kg") == close(0.1329, steel)


def test_relieving_beam():
    design = sized("relieving_beam", case_of(BROKEN))
    # The steel takes 0.2620 to 0.3373 of later load, and the jack is 426.67·(0.3 − 0.2620/2).
    assert size(design, "profile", "jack_force_kn", "reaction_kn") == ("I33", 73, 73.8)
    expected = close(223.32 / 259.71, 73 / 75.83, 110.76 / 112.12, 213 / 224.83)
    assert ratios(design, "bending", "seated", "new_bending", "shear") == expected
    assert amounts(design, "profiles_kg") == close(253.4)


def test_the_cap_on_a_severe_web_is_derived_on_the_sheet():
    facts = {"b_mm": 300, "h_mm": 600, "concrete": "B25", "rebar": "A400", "bars": "3d20"}
    facts |= {"a_mm": 50, "stirrups": "2d8@150", "crack_type": "inclined", "q_kn": 200, "m_knm": 50}
    design = lightest("external_stirrups", make_case("severe", **facts)).written()
    cap = next(line for line in design.sheet if line.symbol == "k_cap")
    # At c = 3·h0 the concrete takes 0.5·Rbt·b·h0, and the stirrups 1.5·qsw·h0.
    concrete, stirrups = 0.5 * 0.945 * 300 * 550, 1.5 * 170 * 100.53 / 150 * 550
    assert cap.kind == "step"
    assert cap.numbers["Q_w0"] == pytest.approx(concrete + stirrups, rel=1e-3)
    assert cap.value == pytest.approx(0.7 * cap.numbers["Q_w0"] / cap.numbers["Q_wc"])
