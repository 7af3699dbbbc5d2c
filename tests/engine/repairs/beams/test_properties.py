from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shoreup.engine.members.case import OtherRepairs
from shoreup.engine.members.concrete.beam import Beam
from shoreup.engine.members.refusals import RefusalError
from shoreup.engine.repairs.beams.bar_rows import NewRow
from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.trial import Trial
from shoreup.engine.sections.bars import Bars
from shoreup.engine.sections.materials import bar_diameters
from shoreup.engine.sections.shear import crack_capacity, worst_projection
from shoreup.engine.sizing.search import lightest
from shoreup.engine.worksheet.sheet import Sheet
from tests.engine.repairs.beams.builders import HOLLOW, RIBBED, SLAB, case_of

BELOW = ("overlay_tension", "overlay_both", "rc_shirt", "rc_jacket")
SHEAR = ("shear_jacket", "external_stirrups", "prestressed_stirrups")
WITH_BENDING = OtherRepairs(("bending", "shear"))
FIRST_OPINION = {"second_opinion": False}


@st.composite
def beams(draw):
    def one_of(*values):
        return draw(st.sampled_from(values))

    b = one_of(200, 300, 400)
    flange = one_of({}, {"bf_mm": b + 400, "hf_mm": one_of(60, 120)})
    top = one_of({}, {"bars_top": one_of("2d12", "3d20", "4d28"), "a_top_mm": one_of(30, 60)})
    return {
        "b_mm": b,
        "h_mm": one_of(300, 450, 600, 900),
        "concrete": one_of("B15", "B25", "B40"),
        "rebar": one_of("A240", "A300", "A400"),
        "bars": f"{one_of(2, 4, 6)}d{one_of(12, 20, 28)}",
        "a_mm": one_of(35, 65),
        "stirrups": one_of("2d6@300", "2d8@150", "4d12@100"),
        "span_mm": one_of(None, 4000, 9000),
        "load_ratio": one_of(None, 0.0, 0.5),
        **flange,
        **top,
    }


def loaded(member, growth, **changes):
    original = Beam(case_of(member)).capacity().original
    demand = {"m_knm": original.m_knm * growth, "q_kn": original.q_kn * growth}
    return case_of(member, **demand, **changes)


def passes(repair, size):
    sheet = Sheet(draft=True)
    repair.check(size, sheet)
    return sheet.passes


growths = st.floats(0.8, 2.5)
ruptures = st.sampled_from([None, 20, 40, 60])


@given(
    beams() | st.sampled_from([SLAB, RIBBED, HOLLOW]),
    growths,
    ruptures,
    st.sampled_from([*BELOW, *SHEAR, "overlay_compression", "void_cages"]),
)
@settings(max_examples=150)
def test_a_sized_repair_passes_its_own_check_when_read_back(member, growth, rupture, method):
    case = loaded(member, growth, rebar_rupture_pct=rupture)
    case = case.beside(WITH_BENDING) if method in SHEAR else case
    trial = lightest(method, case)
    if not isinstance(trial, Trial):
        assert trial.status == "no_solution"
        return
    design, repair, sheet = trial.written(), prepare(method, case), Sheet()
    repair.check(repair.read_size(design.parameters), sheet)
    assert sheet.passes
    assert design.utilisation <= 1 + 1e-9
    assert design.utilisation == pytest.approx(trial.summary().utilisation)
    assert design.assumptions == trial.summary().assumptions
    assert design.parameters.get("thickness_mm", 0) % 10 == 0


@given(beams(), growths, ruptures, st.sampled_from(BELOW))
@settings(max_examples=40)
def test_no_thinner_layer_and_no_lighter_row_passes(member, growth, rupture, method):
    case = loaded(member, growth, rebar_rupture_pct=rupture, settings=FIRST_OPINION)
    trial = lightest(method, case)
    try:
        repair = prepare(method, case)
    except RefusalError:
        return
    found = (trial.size.below, trial.size.bottom.bars.area) if isinstance(trial, Trial) else None
    for thickness in (found[0] - 10, found[0]) if found else (60, 150, 300):
        for count, diameter in product(range(2, 9), bar_diameters(12)):
            bars = Bars.of(count, diameter)
            axis = 5 * -(-(max(30, diameter) + diameter / 2) // 5)
            if axis < thickness and (not found or (thickness, bars.area + 1e-6) < found):
                given_size = {"thickness_mm": thickness, "bars": str(bars), "bar_axis_mm": axis}
                assert not passes(repair, repair.read_size(given_size))


@given(beams() | st.sampled_from([SLAB, RIBBED, HOLLOW]), st.floats(0.9, 1.6))
def test_no_thinner_topping_passes(member, growth):
    case = loaded(member, growth, settings=FIRST_OPINION)
    trial, repair = lightest("overlay_compression", case), prepare("overlay_compression", case)
    found = trial.size.above if isinstance(trial, Trial) else 310
    for thickness in range(30, int(found), 10):
        assert not passes(repair, repair.read_size({"thickness_mm": thickness}))


@given(st.floats(1.0, 2.2))
@settings(max_examples=20)
def test_no_fewer_voids_and_no_thinner_bars_pass(growth):
    case = loaded(HOLLOW, growth, settings=FIRST_OPINION)
    trial, repair = lightest("void_cages", case), prepare("void_cages", case)
    found = trial.size.bars.groups[0] if isinstance(trial, Trial) else (7, 0)
    for count, diameter in product(range(1, 7), bar_diameters()):
        axis = 5 * -(-(30.5 + max(20, diameter) + diameter / 2) // 5)
        if (count, diameter) < found:
            assert not passes(repair, NewRow(Bars.of(count, diameter), axis))


@given(beams(), growths, st.sampled_from(SHEAR), st.sampled_from([None, "inclined"]))
def test_no_thinner_or_sparser_stirrups_pass(member, growth, method, crack):
    case = loaded(member, growth, crack_type=crack).beside(WITH_BENDING)
    trial, repair = lightest(method, case), prepare(method, case)
    if not isinstance(trial, Trial):
        heaviest = {"thickness_mm": 300, "stirrups": "2d16@100"}
        assert not passes(repair, repair.read_size(heaviest))
        return
    found = dict(trial.summary().parameters)
    diameter, spacing = map(int, found["stirrups"][2:].split("@"))
    lighter = [
        {"stirrups": f"2d{max(bar_diameters(0, diameter - 1))}@{spacing}"},
        {"stirrups": f"2d{diameter}@{spacing + 50}"},
    ]
    if method == "shear_jacket":
        lighter.append({"thickness_mm": found["thickness_mm"] - 10, "stirrups": "2d16@100"})
    for change in lighter:
        assert not passes(repair, repair.read_size(found | change))


DAMAGE = {
    "section_loss_pct": st.floats(0, 30),
    "compression_loss_pct": st.floats(0, 30),
    "rebar_rupture_pct": st.floats(0, 30),
    "rebar_corrosion_pct": st.floats(0, 30),
    "buckled_bars": st.integers(0, 1),
    "damaged_depth_mm": st.floats(0, 35),
    "concrete_temp_c": st.floats(20, 250),
    "rebar_temp_c": st.floats(20, 400),
}


@given(
    beams() | st.sampled_from([SLAB, RIBBED, HOLLOW]),
    st.fixed_dictionaries(DAMAGE),
    st.sampled_from(list(DAMAGE)),
    st.sampled_from(["moderate", "severe"]),
    st.floats(1, 2),
)
@settings(max_examples=300)
def test_more_damage_never_raises_capacity(member, damage, worsened, degree, growth):
    def capacity(degree, findings):
        case = case_of(member, degree=degree, conclusions={"fire": True}, **findings)
        return Beam(case).capacity()

    less = capacity("moderate", damage)
    more = capacity(degree, damage | {worsened: damage[worsened] * growth + 1})
    for action in ("m_knm", "q_kn"):
        original, residual = getattr(less.original, action), getattr(less.residual, action)
        assert getattr(more.residual, action) <= residual * (1 + 1e-9) + 1e-9
        assert residual <= original * (1 + 1e-9)


@given(beams(), st.floats(0, 10))
def test_no_crack_is_weaker_than_the_worst_projection(member, added):
    web = Beam(case_of(member)).shear.web
    web = web._replace(stirrups=web.stirrups * (1 + added))
    scanned = min(crack_capacity(web, web.depth * step / 100) for step in range(60, 301))
    assert crack_capacity(web, worst_projection(web)) == pytest.approx(scanned, rel=1e-4)
