import pytest

from shoreup.engine.base.knowledge import table
from shoreup.engine.members.member import StagedLoading
from shoreup.engine.model.settings import DesignSettings
from shoreup.engine.repairs.second_opinion import diagram, second_opinion
from shoreup.engine.sections.limit_forces import bending_capacity
from shoreup.engine.sections.section import Layer, Section, Strip
from shoreup.engine.sections.staged import crossing
from tests.engine.sections.staged.builders import jacketed_column, layer, overlaid_beam, strip

RB, JACKET_AREA = 13.05, 540**2 - 400**2
COLUMN = RB * 160_000 + 355 * 1200


def yielding_moment(*rows):
    """Bars at 355 MPa against the bilinear block: 11/14 full, its centroid 31/77 down."""
    x = 355 * sum(area for _, area in rows) / (11 / 14 * RB * 300)
    return sum(355 * area * (depth - 31 / 77 * x) for depth, area in rows)


def jacketed_capacity(work_force):
    left = 0.002 - work_force / (RB / 0.0015 * 160_000 + 200_000 * 1200)
    return COLUMN + RB * min(left / 0.0015, 1) * JACKET_AREA + min(200_000 * left, 355) * 800


def test_added_bars_that_yield_count_in_full():
    opinion = second_opinion(overlaid_beam(280e6, 140e6))
    assert opinion.utilisation == pytest.approx(280e6 / yielding_moment((550, 1200), (640, 600)))
    assert opinion.passes
    assert not opinion.needs_props
    # 426 kN at 550 - 108.8/2 mm is 211.1 kN·m.
    assert "loaded to 66 % of its capacity" in str(opinion.text)


@pytest.mark.parametrize("work_force", [0, 1e6, 2e6])
def test_a_jacket_loses_what_the_core_has_already_used(work_force):
    opinion = second_opinion(jacketed_column(3.6e6, work_force))
    assert opinion.utilisation == pytest.approx(3.6e6 / jacketed_capacity(work_force))
    assert opinion.passes == (work_force <= 1e6)


def test_a_member_that_fails_during_the_work_needs_props():
    opinion = second_opinion(jacketed_column(3.6e6, 3e6))
    assert opinion.needs_props
    assert opinion.utilisation == pytest.approx(3.6e6 / jacketed_capacity(0.8 * COLUMN))
    assert "no more than N = 2011.2 kN" in str(opinion.text)


@pytest.mark.parametrize(("force", "props"), [(3.0e6, False), (3.4e6, True)])
def test_near_its_capacity_a_member_is_propped_only_where_the_size_needs_it(force, props):
    # The jacket carries 3285 kN after 2300 kN of preload, and 3516 kN after 0.8 of the column.
    opinion = second_opinion(jacketed_column(force, 2.3e6))
    preload = 0.8 * COLUMN if props else 2.3e6
    assert opinion.utilisation == pytest.approx(force / jacketed_capacity(preload))
    assert (opinion.passes, opinion.needs_props) == (True, props)
    assert "loaded to 91 % of its capacity" in str(opinion.text)


def test_a_written_off_member_leaves_all_to_the_props_and_the_jacket():
    loading = jacketed_column(1.5e6, 0.5e6)
    whole = loading.strengthened
    jacket = Section(whole.strips[1:], whole.layers[2:], 200)
    opinion = second_opinion(loading._replace(damaged=Section((), (), 200), strengthened=jacket))
    assert opinion.utilisation == pytest.approx(1.5e6 / (RB * JACKET_AREA + 355 * 800))
    assert opinion.needs_props
    assert "take the whole load" in str(opinion.text)


def test_a_reversible_moment_finds_the_weak_face():
    sagging = overlaid_beam(100e6, 0)._replace(axial=200e3)
    assert second_opinion(sagging).passes
    assert not second_opinion(sagging._replace(reversible=True)).passes


def test_a_prestressed_beam_agrees_with_limit_forces():
    tendon = layer(550, 600, tension=680, compression=400 - 450, prestress=450)
    beam = Section((strip(0, 600, 300),), (tendon,), 300)
    loading = StagedLoading(beam, beam, beam, 0, bending_capacity(beam), 0, 0)
    level = second_opinion(loading, DesignSettings(steel_law="plateau"))
    assert level.utilisation == pytest.approx(1, abs=0.005)
    # This far past its proof stress, steel with no plateau is at 1.1 times its strength.
    force = 1.1 * 680 * 600
    hardened = force * (550 - 31 / 77 * force / (11 / 14 * RB * 300))
    assert second_opinion(loading).utilisation == pytest.approx(loading.moment / hardened)


def test_no_convergence_is_reported_and_does_not_pass(monkeypatch):
    monkeypatch.setattr(crossing, "find_root", lambda *_: 0.5)
    opinion = second_opinion(overlaid_beam(100e6, 1e6))
    assert (opinion.utilisation, opinion.passes) == (None, False)
    assert "did not converge" in str(opinion.text)
    assert not diagram(overlaid_beam(100e6, 1e6)).curves


def test_a_class_with_no_polynomial_is_named():
    opinion = second_opinion(
        overlaid_beam(1e6, 0, "B60"), DesignSettings(concrete_law="polynomial")
    )
    assert not opinion.passes
    assert "B60" in str(opinion.text)


def test_a_section_with_nothing_in_it_does_not_pass():
    nothing = Section((), (), 200)
    opinion = second_opinion(StagedLoading(nothing, nothing, nothing, 0, 1e6, 0, 0))
    assert (opinion.utilisation, opinion.passes) == (None, False)


@pytest.mark.parametrize("row", table("deformation")["polynomial"]["classes"].values())
def test_every_polynomial_peaks_at_its_strength(row):
    assert sum(row["a"]) == pytest.approx(1, abs=2e-4)
    assert sum(k * a for k, a in enumerate(row["a"], 1)) == pytest.approx(0, abs=6e-4)


def test_a_beam_is_drawn_as_moment_against_curvature():
    drawn = diagram(overlaid_beam(280e6, 140e6))
    curves = {curve.state: curve.points for curve in drawn.curves}
    assert (drawn.kind, drawn.demand_m_knm) == ("curvature", 280)
    assert curves["original"][-1][1] * 1e6 == pytest.approx(yielding_moment((550, 1500)))
    assert curves["damaged"][-1][1] * 1e6 == pytest.approx(yielding_moment((550, 1200)))
    assert curves["strengthened"][:4] == curves["damaged"][:4]
    assert any(moment == pytest.approx(140) for _, moment in curves["strengthened"])
    assert list(curves["strengthened"]) == sorted(curves["strengthened"])


def test_a_column_is_drawn_as_closed_diagrams():
    drawn = diagram(jacketed_column(3.6e6, 1e6))
    tops = {curve.state: max(force for _, force in curve.points) * 1e3 for curve in drawn.curves}
    assert drawn.kind == "interaction"
    assert tops["damaged"] == pytest.approx(COLUMN)
    assert tops["strengthened"] == pytest.approx(jacketed_capacity(1e6))
    assert all(curve.points[0] == curve.points[-1] for curve in drawn.curves)


def test_the_curve_has_the_point_where_the_concrete_cracks():
    """A plain strip, elastic in compression and level in tension from 1.035 MPa to 0.00015."""
    modulus, tensile, strain = 15.3 / 0.0015, 1.035, 0.00015
    elastic = tensile / modulus / strain
    pull = tensile * (1 - elastic / 2)
    stretched = 200 / (1 + (2 * pull / (modulus * strain)) ** 0.5)
    x = 200 - stretched
    moment = 1000 * stretched * (tensile * stretched * (1 / 2 - elastic**2 / 6) + pull * 2 * x / 3)
    bars = Layer(175, 1, 355, 355, 2e5, 0.53)
    slab = Section((Strip(0, 200, 1000, 15.3, 32500, "B30"),), (bars,), 100)
    loading = StagedLoading(slab, slab, slab, 0, 1e6, 0, 0)
    points = diagram(loading, DesignSettings(concrete_tension=True)).curves[0].points
    peak = max(points, key=lambda point: point[1])
    assert peak == pytest.approx((1e3 * strain / stretched, moment / 1e6), rel=0.01)
