"""What must hold for any compressed member and any of its repairs."""

from contextlib import suppress
from itertools import takewhile

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from shoreup.engine.members.concrete.column import ConcreteColumn
from shoreup.engine.members.refusals import OutOfScopeError
from shoreup.engine.repairs.columns.angles import Angles
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial, try_size
from shoreup.engine.sections.profiles import profiles
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked
from tests.engine.repairs.columns.builders import column, member_of

CAST = ["rc_jacket", "spiral_jacket", "column_overlay_one_side", "column_overlay_two_sides"]
STEEL = ["steel_cage", "prestressed_struts", "prestressed_strut_one_side", "truss_cage"]
AXIAL_ONLY = {"spiral_jacket", "steel_cage"}
ROWS = st.sampled_from(["2d16", "2d20", "3d22", "4d25"])


@st.composite
def columns(draw, method=""):
    """Facts of a column that is loaded to between half and twice of what it carried."""
    bars = draw(ROWS)
    facts = {
        "b_mm": draw(st.sampled_from([250, 300, 400, 500])),
        "h_mm": draw(st.sampled_from([300, 400, 600, 800])),
        "concrete": draw(st.sampled_from(["B15", "B25", "B40"])),
        "bars": bars,
        "bars_top": draw(st.just(bars) | ROWS),
        "effective_length_mm": draw(st.sampled_from([3000, 4200, 6000, 7500])),
        "load_ratio": draw(st.sampled_from([0, 0.5, 0.75])),
    }
    offsets = [0] if method in AXIAL_ONLY else [0.1, -0.2, 0.7, -1.2, 0]
    offset = draw(st.sampled_from(offsets)) * facts["h_mm"] / 1e3
    carried = ConcreteColumn(column(**facts, n_kn=1, m_knm=offset)).capacity().original.n_kn
    force = carried * draw(st.sampled_from([1.2, 0.9, 1.5, 0.5, 2]))
    reverses = method != "prestressed_strut_one_side" and draw(st.booleans())
    return facts | {"n_kn": force, "m_knm": force * offset, "moment_reverses": reverses}


def every_size(method, repair):
    """All that the method could choose from, the lightest first, with none ruled out."""
    if method in CAST:
        for thickness in repair.thicknesses():
            sizes = [s for faces in repair.placements() for s in repair.options(thickness, faces)]
            yield from sorted(sizes, key=lambda size: size.bars.area)
        return
    angles = (angle for family in repair.families for angle in profiles(family))
    for angle in sorted(angles, key=lambda angle: angle.area):
        if angle.web >= 5 and (strength := repair.steel.strength(angle.web)):
            prestress = repair.prestress(angle, strength) or repair.least_prestress
            yield Angles(angle, repair.battening.lightest(angle, strength), prestress)


@pytest.mark.parametrize("method", CAST + STEEL)
@settings(max_examples=12)
@given(data=st.data())
def test_a_sized_repair_passes_its_own_check_and_no_lighter_one_does(method, data):
    loss = data.draw(st.sampled_from([0, 25]))
    case = column(**data.draw(columns(method)), section_loss_pct=loss)
    with suppress(OutOfScopeError):
        repair, found = prepare(method, case), lightest(method, case)
        best = found.size if isinstance(found, Trial) else None
        for size in takewhile(lambda size: size != best, every_size(method, repair)):
            assert not try_size(method, case, repair, size).passes
        if best:
            design = found.written()
            again = checked(method, case, **design.parameters)
            assert again.passes
            assert again.summary().utilisation == pytest.approx(design.utilisation)
            assert design.utilisation <= 1 + 1e-9


@settings(max_examples=100)
@given(
    facts=columns(),
    finding=st.sampled_from(["section_loss_pct", "rebar_rupture_pct", "damaged_depth_mm"]),
    amounts=st.lists(st.integers(0, 60), min_size=2, max_size=2).map(sorted),
    degrees=st.lists(st.sampled_from(["moderate", "severe", "total"]), min_size=2, max_size=2),
)
def test_more_damage_never_raises_capacity(facts, finding, amounts, degrees):
    fire = {"conclusions": {"fire": True}, "damaged_depth_mm": 0}
    facts = facts | fire | {"concrete_temp_c": 100, "rebar_temp_c": 100}
    milder, worse = (
        ConcreteColumn(column(degree, **facts | {finding: amount})).capacity()
        for degree, amount in zip(sorted(degrees), amounts, strict=True)
    )
    assert worse.residual.n_kn <= milder.residual.n_kn * (1 + 1e-9)
    assert milder.residual.n_kn <= milder.original.n_kn * (1 + 1e-9)


GIVEN = {
    "rc_jacket": {"thickness_mm": 70, "bars": "4d18"},
    "spiral_jacket": {"thickness_mm": 70, "bars": "8d16"},
    "column_overlay_one_side": {"thickness_mm": 90, "bars": "3d20", "face": "bars_top"},
    "column_overlay_two_sides": {"thickness_mm": 80, "bars_each_face": "3d16"},
} | {method: {"angle": "L90x8"} for method in STEEL}
# How much of each finding makes a step of damage.
STEPS = {
    "section_loss_pct": 5,
    "rebar_rupture_pct": 5,
    "damaged_depth_mm": 4,
    "concrete_temp_c": 60,
    "rebar_temp_c": 90,
}


@pytest.mark.parametrize("method", CAST + STEEL)
@settings(max_examples=60)
@given(
    data=st.data(),
    finding=st.sampled_from(list(STEPS)),
    steps=st.lists(st.integers(0, 9), min_size=2, max_size=2, unique=True).map(sorted),
    first=st.sampled_from(["severe", "moderate"]),
)
def test_more_damage_never_raises_the_capacity_of_a_repair(method, data, finding, steps, first):
    fire = {"conclusions": {"fire": True}, "damaged_depth_mm": 0}
    facts = data.draw(columns(method)) | fire | {"concrete_temp_c": 20, "rebar_temp_c": 20}

    def utilisation(degree, step):
        damage = {finding: facts.get(finding, 0) + step * STEPS[finding]}
        # Held fixed, as h/30 shrinks with a discarded layer.
        accidental = {"factors": {"column_least_accidental": 30}}
        case = column(degree, accidental, **facts | damage)
        # Angles round nothing are a steel column: another model, which counts their stiffness.
        assume(method in CAST or not member_of(case).carries_nothing)
        return checked(method, case, **GIVEN[method]).summary().utilisation

    with suppress(OutOfScopeError):
        assert utilisation("severe", steps[1]) >= utilisation(first, steps[0]) * (1 - 1e-6)


@given(facts=columns(), longer=st.floats(1, 3))
def test_a_longer_column_never_carries_more(facts, longer):
    length = facts["effective_length_mm"] * longer
    short = ConcreteColumn(column(**facts)).capacity().original.n_kn
    long = (
        ConcreteColumn(column(**facts | {"effective_length_mm": length})).capacity().original.n_kn
    )
    assert 0 < long <= short * (1 + 1e-9)


@given(facts=columns())
def test_swapping_the_faces_and_the_sign_changes_nothing(facts):
    swapped = {"bars": facts["bars_top"], "bars_top": facts["bars"], "m_knm": -facts["m_knm"]}
    carried = ConcreteColumn(column(**facts)).capacity().original.n_kn
    assert ConcreteColumn(column(**facts | swapped)).capacity().original.n_kn == pytest.approx(
        carried
    )
