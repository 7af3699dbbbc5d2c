import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shoreup.engine.repairs.plating import offered_plates
from shoreup.engine.repairs.search import Trial, lightest, prepare, try_size
from shoreup.engine.sections.profiles import plate_thicknesses
from tests.steel.builders import OVERHEATED, checked, failed, sized, steel_case

TIE = {"element": "truss_member", "stress": "tension", "profile": "2L100x8"}
STRUT = {"element": "truss_member", "stress": "compression", "effective_length_mm": 2000}
JOINT = {**TIE, "n_kn": -500, "weld_leg_mm": 6, "weld_length_mm": 150}


def test_cover_plates_by_hand():
    case = steel_case(m_knm=150, load_ratio=0.5, span_mm=6000)
    trial = checked("cover_plates", case, plate_width_mm=110, plate_thickness_mm=8)
    modulus = (7080e4 + 0.8 * 2 * (110 * 8**3 / 12 + 880 * 154**2)) / 158
    assert trial.sheet["M_ult"] == pytest.approx(235 * modulus)
    assert trial.passes
    quantities = trial.summary().quantities
    assert (quantities.profiles_kg, quantities.welds_m) == pytest.approx((82.9, 24), rel=1e-3)


def test_a_given_plate_is_held_to_the_detailing_limits():
    trial = checked("cover_plates", steel_case(), plate_width_mm=190, plate_thickness_mm=6)
    assert failed(trial) == {"plate_width"}
    trial = checked("cover_plates", steel_case(), plate_width_mm=130, plate_thickness_mm=8)
    assert failed(trial) == {"weld_room"}


def test_flange_plates_do_not_cure_a_web_that_is_short_in_shear():
    design = lightest("cover_plates", steel_case(m_knm=120, q_kn=300))
    assert design.status == "no_solution"
    assert "Shear of the web" in str(design.text)


def test_a_tie_gains_the_area_of_its_plates():
    case = steel_case(conclusions=OVERHEATED, load_ratio=0.25, **TIE)
    trial = checked("added_section", case, plate_width_mm=40, plate_thickness_mm=6)
    assert trial.sheet["N_ult"] == pytest.approx(235 * (0.75 * 3120 + 0.9 * 960), rel=1e-3)
    assert trial.passes


@pytest.mark.parametrize(("ratio", "passes"), [(0.375, True), (0.38, False)])
def test_a_tie_is_welded_at_half_of_its_capacity_at_most(ratio, passes):
    case = steel_case(conclusions=OVERHEATED, load_ratio=ratio, **TIE)
    assert isinstance(lightest("added_section", case), Trial) == passes


def test_with_no_load_ratio_the_result_says_how_far_to_unload():
    case = steel_case(element="column", effective_length_mm=3000, section_loss_pct=10)
    design = sized("added_section", case).summary()
    assert design.parameters["most_load_ratio"] == 0.6
    assert any("60 %" in str(assumption) for assumption in design.assumptions)


def test_a_plated_angle_matches_a_count_of_square_millimetres():
    case = steel_case(profile="L140x90x8", settings={"gamma_added": 1}, **STRUT)
    sheet = checked("added_section", case, plate_width_mm=70, plate_thickness_mm=10).sheet
    x, y = np.mgrid[0.5:150, 0.5:150]
    angle = (x < 8) & (y < 140) | (y < 8) & (x < 90)
    plates = (x > 8) & (x < 18) & (y > 28) & (y < 98) | (y > 8) & (y < 18) & (x > 28) & (x < 98)
    points = np.array([x[angle | plates], y[angle | plates]])
    spreads, axes = np.linalg.eigh(np.cov(points, bias=True))
    inertia = spreads[0] * points.shape[1]
    reach = abs(axes[:, 0] @ (points - points.mean(axis=1, keepdims=True))).max()
    # The count has no radii.
    assert sheet["I_min"] == pytest.approx(inertia, rel=0.02)
    assert sheet["W_min"] == pytest.approx(inertia / reach, rel=0.03)


@pytest.mark.parametrize("method", ["cover_plates", "patch_plate", "weld_extension"])
def test_nothing_is_welded_to_steel_that_is_unfit(method):
    case = steel_case(degree="severe", conclusions={"non_structural": True})
    assert lightest(method, case).status == "no_solution"


def test_plates_do_not_revive_a_ruptured_member():
    assert lightest("cover_plates", steel_case(steel_damage="rupture")).status == "no_solution"


@settings(max_examples=25)
@given(
    st.sampled_from(
        [
            ("cover_plates", {"profile": "I24"}),
            ("cover_plates", {"profile": "U20", "effective_length_mm": 2000, "q_kn": 30}),
            ("added_section", TIE),
            ("added_section", {"profile": "2L75x6", **STRUT}),
            ("added_section", {"profile": "2U16", **STRUT}),
        ]
    ),
    st.floats(1, 25),
)
def test_sized_plates_are_the_lightest_on_offer_that_pass(problem, loss):
    method, facts = problem
    case = steel_case(section_loss_pct=loss, **facts)
    repair, found = prepare(method, case), lightest(method, case)
    offered = [size for size in offered_plates(repair.old) if size.thickness <= 20]
    first = next((size for size in offered if try_size(method, case, repair, size).passes), None)
    assert (found.size if isinstance(found, Trial) else None) == first


def test_a_flange_patch_by_hand():
    case = steel_case(steel_damage="tear", torn_part="flange", hole_mm=60, load_ratio=0)
    trial = sized("patch_plate", case)
    # P = 135 · 10.2 · 235 = 323.6 kN. At 6 mm the plate is 250 wide, which is over 30 t.
    assert trial.sheet["P_f"] == pytest.approx(323595)
    assert (trial.size, trial.sheet["b_pf"]) == ((8,), 190)
    # Each 6 mm weld is 323.6 / (2 · 0.756) + 10 = 224 mm, on either side of the hole.
    assert trial.sheet["L_f"] == 60 + 2 * 230


def test_a_rupture_is_patched_whole_on_props_whatever_part_is_named():
    case = steel_case(degree="severe", steel_damage="rupture", torn_part="web")
    trial = sized("patch_plate", case)
    assert 2 * (trial.sheet["P_f"] + trial.sheet["P_w"]) == pytest.approx(4650 * 235)
    assert any("prop the member" in str(text) for text in trial.summary().assumptions)


@pytest.mark.parametrize("profile", ["I12", "I60", "U20", "2U16", "L50x5", "2L140x90x8"])
def test_no_plate_of_a_sized_patch_can_be_thinner(profile):
    case = steel_case(profile=profile, steel_damage="tear")
    trial = sized("patch_plate", case)
    for i, thickness in enumerate(trial.size):
        for thinner in plate_thicknesses(most=thickness - 1):
            size = (*trial.size[:i], thinner, *trial.size[i + 1 :])
            assert not try_size("patch_plate", case, trial.repair, size).passes


def test_the_heel_weld_of_an_angle_is_lengthened_by_hand():
    trial = sized("weld_extension", steel_case(**JOINT))
    # (1 - 27.5/100) · 250 kN on 0.7 · 6 · 180 N/mm is 239.7 mm, and 10 mm is not counted.
    assert trial.sheet["N_w"] == pytest.approx(181.25e3, rel=2e-3)
    assert trial.size == (6, 250)
    assert trial.summary().quantities.welds_m == pytest.approx(0.4)
    shorter = checked("weld_extension", steel_case(**JOINT), weld_leg_mm=6, weld_length_mm=240)
    assert failed(shorter) == {"weld"}


@pytest.mark.parametrize(("ratio", "passes"), [(0.47, True), (0.48, False)])
def test_old_welds_are_worked_on_below_147_mpa(ratio, passes):
    # 147.2 · 0.7 · 6 · 140 / 181 250 = 0.478
    found = lightest("weld_extension", steel_case(load_ratio=ratio, **JOINT))
    assert isinstance(found, Trial) == passes


def test_a_weld_that_would_be_too_long_to_work_is_thickened():
    # At 4 mm only 85 · 0.7 · 4 = 238 mm works, for 120 kN; at 5 mm, 297 mm carries 187 kN.
    assert sized("weld_extension", steel_case(**JOINT | {"weld_leg_mm": 4})).size == (5, 300)


def test_a_failed_joint_keeps_none_of_its_welds():
    case = steel_case(degree="severe", steel_damage="joint_failure", **JOINT)
    assert sized("weld_extension", case).summary().quantities.welds_m == pytest.approx(1.0)


def test_welds_ask_for_their_measurements():
    design = lightest("weld_extension", steel_case())
    assert design.missing == ("weld_leg_mm", "weld_length_mm", "q_kn")
