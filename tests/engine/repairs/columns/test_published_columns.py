"""The column examples of the Lectures and the Textbook, each with its own strengths and factors.

Expected values were recomputed from the examples' data independently of this code.
"""

import pytest

from shoreup.engine.members.concrete.column import ConcreteColumn
from shoreup.engine.sections.limit_forces import resistance
from shoreup.engine.sections.slenderness import Eccentricity, ultimate_force
from tests.engine.repairs.builders import checked, failed
from tests.engine.repairs.columns.builders import column, fixed_phi, member_of


def axial(value):
    return pytest.approx(value, rel=0.01)


def eccentric(value):
    return pytest.approx(value, rel=0.02)


def capacity_kn(case):
    return ConcreteColumn(case).capacity().original.n_kn


def section_of(trial):
    return trial.repair.loading(trial.size, trial.sheet).strengthened


def force_at(section, eccentricity):
    return ultimate_force(section, Eccentricity(eccentricity)).force / 1e3


def lectures_column(factors, **settings):
    return column(
        "none",
        settings | {"factors": fixed_phi(0.88) | {"long_term": 1} | factors},
        b_mm=300,
        h_mm=300,
        bars="2d25",
        bars_top="2d25",
        rs_mpa=280,
        effective_length_mm=4450,
        span_mm=4450,
        n_kn=2353,
    )


def test_lectures_1():
    case = lectures_column({}, under_load="lectures", rs_mpa=365)
    trial = checked("rc_jacket", case, thickness_mm=50, bars="4d22")
    assert capacity_kn(case) == axial(1632)
    assert trial.sheet["N_ax"] == axial(2668e3)
    # Strong enough, but thinner than the stricter sources allow, and than Ø22 bars need.
    assert failed(trial) == {"least_thickness", "bars_inside"}


def test_lectures_2():
    case = lectures_column({"strut_factor": 0.9, "strut_most_prestress": 100}, ry_mpa=230)
    trial = checked("prestressed_struts", case, angle="L90x7", prestress_mpa=90)
    assert trial.sheet["N_ax"] == axial(2528e3)
    assert trial.summary().parameters["offset_mm"] == axial(66.8)
    assert trial.passes


def textbook_4_1(**factors):
    factors |= fixed_phi(1) | {"long_term": 20 / 22}
    settings = {"under_load": "textbook", "steel": "C235", "factors": factors}
    return column("none", settings, concrete="B40", n_kn=5287)


def test_textbook_4_1_1():
    case = textbook_4_1(column_least_thickness=60)
    trial = checked("rc_jacket", case, thickness_mm=60, bars="4d16")
    assert capacity_kn(case) == axial(3646)
    assert trial.sheet["N_ax"] == axial(6140e3)
    assert trial.summary().parameters["tie_spacing_mm"] == 150
    assert trial.passes


def test_textbook_4_1_2():
    trial = checked("spiral_jacket", textbook_4_1(), thickness_mm=70, bars="6d16")
    assert trial.sheet["N_ax"] == axial(6003e3)
    assert (trial.size.tie, trial.size.pitch) == (6, 100)
    assert trial.passes


def test_textbook_4_1_3():
    battens = {"batten_width_mm": 80, "batten_thickness_mm": 8, "weld_leg_mm": 8}
    trial = checked("steel_cage", textbook_4_1(), angle="L100x10", **battens)
    assert trial.sheet["N_ax"] == axial(5357e3)
    assert trial.sheet["N_w"] == axial(231.8e3)
    assert trial.size.batten.spacing == 400
    assert trial.passes


def textbook_column(long_term_share=1.0, settings=None, rb_over_class=10.5 / 11.5, **facts):
    """B20 at 10.5 MPa with A300 bars, new concrete at 13 MPa, and C235 struts at 0.9."""
    factors = {
        "long_term": rb_over_class,
        "column_long_term_share": long_term_share,
        "strut_factor": 0.9,
    }
    usual = {"under_load": "textbook", "steel": "C235", "rb_mpa": 13 / rb_over_class}
    settings = usual | (settings or {})
    settings["factors"] = factors | settings.get("factors", {})
    return column("none", settings, **{"concrete": "B20", "rebar": "A300"} | facts)


def overlay(case, face, bars):
    return checked(
        "column_overlay_one_side", case, face=face, bars=bars, thickness_mm=200, bar_axis_mm=40
    )


def test_textbook_4_2_1():
    facts = {"h_mm": 700, "bars": "6d25", "bars_top": "3d16", "a_top_mm": 30}
    settings = {"rebar": "A300", "welded_share": 2 / 6}
    case = textbook_column(1, settings, **facts, effective_length_mm=2800, n_kn=450, m_knm=700)
    trial = overlay(case, "bars", "3d22")
    section = section_of(trial)
    assert resistance(section, 450e3).moment == eccentric(689.8e6)
    assert resistance(section._replace(axis=450), 450e3).moment == eccentric(734.8e6)
    assert "eccentric_bars_top" in failed(trial)


def test_textbook_4_2_2():
    facts = {"b_mm": 300, "h_mm": 600, "bars": "3d16", "bars_top": "5d25"}
    case = textbook_column(
        1, {"welded_share": 2 / 5}, **facts, effective_length_mm=2400, n_kn=2900, m_knm=220
    )
    trial = overlay(case, "bars_top", "2d25+1d22")
    assert trial.sheet["N"] / trial.summary().utilisation == eccentric(2690e3)
    assert trial.summary().governing == "eccentric_bars"
    assert not trial.passes
    assert force_at(section_of(trial)._replace(axis=200), 76 + 27) > 2900


def textbook_4_2_3(settings=None):
    facts = {"h_mm": 800, "bars": "3d22+2d20", "bars_top": "3d18", "effective_length_mm": 6000}
    return textbook_column(850 / 1250, settings, **facts, span_mm=5200, n_kn=1250, m_knm=700)


def test_textbook_4_2_3():
    trial = overlay(textbook_4_2_3({"welded_share": 3 / 5}), "bars", "2d22+3d20")
    assert resistance(section_of(trial), 1250e3).moment == eccentric(855.9e6)
    assert 1250e3 * trial.sheet["e_Ed"] == eccentric(757.5e6)
    # Strong enough; 40 mm to the axis leaves the Ø10 ties 19 mm of cover.
    assert failed(trial) == {"cover"}


def test_textbook_5_1():
    facts = {"concrete": "B15", "bars": "3d22", "bars_top": "3d22", "effective_length_mm": 4200}
    settings = {"factors": fixed_phi(0.903)}
    case = textbook_column(0.8, settings, 7.7 / 8.5, **facts, span_mm=5550, n_kn=2500)
    trial = checked("prestressed_struts", case, angle="L110x70x8", prestress_mpa=78.4)
    assert capacity_kn(case) == axial(1668.6)
    gain_per_mm2 = (trial.sheet["N_ax"] - 1e3 * capacity_kn(case)) / (2 * trial.size.angle.area)
    assert (2500 - capacity_kn(case)) * 1e3 / gain_per_mm2 == axial(2274)
    assert trial.summary().parameters["slope"] == axial(0.028)
    assert trial.summary().parameters["offset_mm"] == axial(77.7)
    assert trial.passes


def strut_area_for(section, force, eccentricity, depth):
    """By halving, with the section's top strut moved to the depth that the example assumes."""
    *others, strut = section.layers
    low, high = 0.0, 20_000.0
    while high - low > 0.1:
        area = (low + high) / 2
        layers = (*others, strut._replace(area=area, depth=depth))
        enough = force_at(section._replace(layers=layers), eccentricity) >= force
        low, high = (low, area) if enough else (area, high)
    return high


def test_textbook_5_2():
    case = textbook_4_2_3()
    trial = checked("prestressed_strut_one_side", case, angle="L140x90x8")
    assert force_at(member_of(case).shaft.section, 616) == eccentric(894)
    assert trial.sheet["e_Ed"] == eccentric(616)
    assert strut_area_for(section_of(trial), 1250, 616, depth=35) == eccentric(4150)
    assert 1250 / trial.summary().utilisation == eccentric(1211)
    assert failed(trial) == {"eccentric_bars_top"}


def test_textbook_5_3():
    facts = {"h_mm": 700, "bars": "4d22", "bars_top": "3d16", "a_top_mm": 30}
    case = textbook_column(2250 / 2750, **facts, effective_length_mm=12000, n_kn=2750, m_knm=250)
    trial = checked("prestressed_strut_one_side", case, angle="L140x90x8")
    assert force_at(member_of(case).shaft.section, 147) == eccentric(2083)
    assert force_at(section_of(trial), 147) == eccentric(3136)


def test_textbook_5_4():
    facts = {"h_mm": 600, "concrete": "B25", "rebar": "A400", "bars": "5d22", "bars_top": "5d22"}
    facts |= {"effective_length_mm": 5400, "span_mm": 5400, "moment_reverses": True}
    case = textbook_column(0.751, None, 13 / 14.5, **facts, n_kn=1610, m_knm=552)
    trial = checked("prestressed_struts", case, angle="L110x70x8")
    assert force_at(member_of(case).shaft.section, 391) == eccentric(1495)
    assert trial.sheet["e_Ed"] == eccentric(391)
    assert strut_area_for(section_of(trial), 1610, 391, depth=30) == eccentric(840)
    assert trial.passes
