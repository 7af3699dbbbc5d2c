import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shoreup.engine.repairs.methods import prepare
from shoreup.engine.repairs.steel.plating import offered_plates
from shoreup.engine.repairs.trial import Trial, try_size
from shoreup.engine.sections.profiles import plate_thicknesses
from shoreup.engine.sizing.search import lightest
from tests.engine.repairs.builders import checked, failed
from tests.engine.repairs.steel.builders import OVERHEATED, sized, steel_case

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


def test_a_tie_gains_the_area_of_plates_that_leave_its_centroid_in_place():
    case = steel_case(conclusions=OVERHEATED, load_ratio=0.25, **TIE | {"profile": "I30"})
    trial = checked("added_section", case, plate_width_mm=110, plate_thickness_mm=6)
    assert trial.sheet["N_ult"] == pytest.approx(0.9 * 235 * (0.75 * 4650 + 0.9 * 1320), rel=1e-3)
    assert trial.passes


def test_a_tie_is_bent_by_the_shift_of_its_centroid():
    # From the heel: 2496 mm² of angles at 27.5, and 1368 mm² of plates at 71 and at 12. So A = 5232
    # and the centroid is at 34.8. I = 0.8·294e4 + 2496·7.3² + 1368·(680 + 36.2² + 22.8²) = 592e4.
    # At the heel 1100e3/5232 + 1100e3·7.3·34.8/592e4 = 210.2 + 47.3 = 257.5 MPa.
    case = steel_case(section_loss_pct=20, n_kn=-1100, load_ratio=0, **TIE)
    trial = checked("added_section", case, plate_width_mm=90, plate_thickness_mm=8)
    assert trial.summary().utilisation == pytest.approx(257.5 / (0.9 * 235), rel=0.003)
    assert failed(trial) == {"tension"}


def test_a_channel_tie_is_most_stressed_at_the_back_of_its_web():
    # U20: 2340 mm² at 20.7 from the back, I = 113e4. Plates of 1000 mm² at 38 move it by 5.18.
    # I = 113e4 + 2340·5.18² + 1000·(50²/12 + 12.12²) = 154.8e4.
    case = steel_case(settings={"gamma_added": 1}, **TIE | {"profile": "U20"})
    sheet = checked("added_section", case, plate_width_mm=50, plate_thickness_mm=10).sheet
    stress_per_newton = 1 / 3340 + 5.18 * 25.88 / 154.8e4
    assert sheet["N_ult"] == pytest.approx(0.9 * 235 / stress_per_newton, rel=0.003)


@pytest.mark.parametrize("width", [30, 70])
def test_a_single_angle_tie_matches_a_count_of_square_millimetres(width):
    case = steel_case(settings={"gamma_added": 1}, **TIE | {"profile": "L140x90x8"})
    sheet = checked("added_section", case, plate_width_mm=width, plate_thickness_mm=10).sheet
    x, y = np.mgrid[0.125:150:0.25, 0.125:150:0.25]
    angle = (x < 8) & (y < 140) | (y < 8) & (x < 90)
    # The standard's radii: 12 at the root and 4 at the toes.
    angle |= (x < 20) & (y < 20) & (np.hypot(x - 20, y - 20) > 12)
    for across, along, toe in ((x, y, 136), (y, x, 86)):
        angle &= ~((across > 4) & (along > toe) & (np.hypot(across - 4, along - toe) > 4))
    along_x, along_y = ((v > 28) & (v < 28 + width) for v in (x, y))
    whole = angle | (x > 8) & (x < 18) & along_y | (y > 8) & (y < 18) & along_x
    points = np.array([x[whole], y[whole]])
    centre = points.mean(axis=1)
    offset = np.array([x[angle].mean(), y[angle].mean()]) - centre
    slope = np.linalg.solve(np.cov(points, bias=True), offset)
    assert sheet["eta"] == pytest.approx((slope @ (points.T - centre).T).max(), abs=0.005)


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


BEAM_END = {"q_kn": 80, "weld_leg_mm": 6, "weld_length_mm": 100, "load_ratio": 0.1}


@pytest.mark.parametrize("facts", [BEAM_END | {"m_knm": -100}, JOINT | {"m_knm": 5}])
def test_side_welds_are_not_sized_for_a_joint_with_a_moment(facts):
    design = lightest("weld_extension", steel_case(**facts))
    assert design.status == "no_solution"
    assert "carries a moment" in str(design.text)


@pytest.mark.parametrize("moment", [None, 100])
def test_a_beams_welds_wait_for_word_that_its_end_is_pinned(moment):
    design = sized("weld_extension", steel_case(m_knm=moment, **BEAM_END)).summary()
    assert design.utilisation == pytest.approx(40e3 / (0.7 * 6 * 180 * 90))
    assert any(item.column == "m_knm" and "pinned" in str(item.text) for item in design.to_check)


@pytest.mark.parametrize(("facts", "column"), [(BEAM_END, "q_kn"), (JOINT, "n_kn")])
def test_welds_are_not_sized_for_a_force_of_zero(facts, column):
    assert lightest("weld_extension", steel_case(**facts | {column: 0})).missing == (column,)


def test_a_shear_force_does_not_stand_in_for_a_blank_axial_one():
    case = steel_case(**JOINT | {"n_kn": None, "q_kn": 5})
    trial = checked("weld_extension", case, weld_leg_mm=6, weld_length_mm=150)
    assert trial.sheet["N"] == pytest.approx(235 * 3120, rel=1e-3)


@pytest.mark.parametrize(("leg", "fails"), [(7, False), (8, True)])
def test_a_weld_on_a_rounded_toe_is_at_most_nine_tenths_of_it(leg, fails):
    trial = checked("weld_extension", steel_case(**JOINT), weld_leg_mm=leg, weld_length_mm=250)
    assert ("weld_leg" in failed(trial)) == fails


@pytest.mark.parametrize(
    ("profile", "width", "thickness", "leg", "fails"),
    [
        ("I60", 160, 12, 10, False),  # The flange is 17.8 mm thick.
        ("I60", 160, 6, 7, False),  # Under 0.6 of it, the table gives way to 1.2 · 6 mm.
        ("I30", 110, 17, 10, False),  # On the face of a 10.2 mm flange, up to 12.2 mm.
        ("I30", 160, 17, 10, True),  # At its toe, up to 9.2 mm.
    ],
)
def test_a_plates_weld_follows_the_thicker_part(profile, width, thickness, leg, fails):
    case = steel_case(profile=profile)
    trial = checked("cover_plates", case, plate_width_mm=width, plate_thickness_mm=thickness)
    assert (trial.sheet["k_f"], "w_leg" in failed(trial)) == (leg, fails)


def test_a_patch_can_buckle_over_a_long_hole():
    case = steel_case(steel_damage="tear", torn_part="flange", hole_mm=600, load_ratio=0)
    sheet = checked("patch_plate", case, flange_plate_mm=8).sheet
    # λ = 300·√12/8 = 129.9, or 4.388 relative; δ = 34.79, so φ = 19.74/(34.79 + 21.22).
    assert sheet["phi_p"] == pytest.approx(0.3524, rel=1e-3)
    assert not sheet.passes


def test_web_patches_carry_the_shear_across_the_hole():
    case = steel_case(steel_damage="tear", torn_part="web", hole_mm=400, q_kn=200, load_ratio=0)
    trial = checked("patch_plate", case, web_plate_mm=10)
    # Each plate has 100 kN · 200 mm on W = 10 · 230²/6: 227 MPa against 0.95 · 235.
    assert 200e3 / trial.sheet["Q_p"] == pytest.approx(20e6 / 88167 / 223.25, rel=1e-4)
    assert "web_shear" in failed(trial)
    # Along a weld 100 kN · (400 + l)/2 / 230, and across it 50 kN.
    length = trial.sheet["l_ww"] - 10
    assert np.hypot(100e3 * (400 + length) / 460, 50e3) <= trial.sheet["q_w"] * length


def test_shear_thickens_the_weld_of_a_web_patch_and_not_its_plate():
    case = steel_case(steel_damage="tear", torn_part="web", hole_mm=60, load_ratio=0)
    trial = sized("patch_plate", case)
    # 247.7 kN needs 333 mm of 4 mm weld, of which 238 mm would work; at 5 mm it needs 216 mm.
    assert (trial.size, trial.sheet["k_f"], trial.sheet["l_ww"]) == ((8,), 5, 230)


@pytest.mark.parametrize(
    ("part", "loss", "missing"),
    [
        ("web", 40, ()),
        ("web", 41, ("torn_part",)),
        ("flange", 29, ()),
        ("flange", 30, ("torn_part",)),
    ],
)
def test_a_patch_on_one_part_cannot_make_up_for_more_than_that_part(part, loss, missing):
    # Of an I30's 4650 mm², a flange is 135·10.2 = 1377, or 29.6 %, and the web 1896, or 40.8 %.
    case = steel_case(steel_damage="tear", torn_part=part, section_loss_pct=loss, q_kn=50)
    answer = lightest("patch_plate", case)
    assert (() if isinstance(answer, Trial) else answer.missing) == missing
    assert isinstance(answer, Trial) == (not missing)


def test_cover_plates_over_a_lost_flange_work_about_the_shifted_axis():
    # 29 % of I30 is 1348.5 mm², taken 150 mm below the middle. The plates count as 2048 mm².
    # A = 5349.5, so the axis rises 37.81 mm, and the lower plate's face is 195.81 mm from it.
    # I = 7080e4 - 1348.5·150² + 2048·(154² + 8²/12) - 5349.5·37.81² = 8139e4.
    case = steel_case(m_knm=100, section_loss_pct=29, settings={"gamma_added": 0.8})
    trial = checked("cover_plates", case, plate_width_mm=160, plate_thickness_mm=8)
    assert trial.sheet["M_ult"] == pytest.approx(235 * 8139e4 / 195.81, rel=1e-3)
    assert failed(trial) == {"bending"}


def test_side_welds_are_refused_where_a_beams_moment_reverses():
    end = {"m_knm": 60, "q_kn": 80, "weld_leg_mm": 6, "weld_length_mm": 50}
    assert sized("weld_extension", steel_case(**end)).passes
    design = lightest("weld_extension", steel_case(**end, moment_reverses=True))
    assert design.status == "no_solution"
    assert "carries a moment" in str(design.text)


def test_a_patch_can_buckle_on_a_tie_that_is_also_bent():
    # 0.5·410·√12/12 = 59.2, or 2.0 in relative terms, where curve c has 0.744.
    tie = TIE | {"profile": "I30", "n_kn": -20, "torn_part": "flange", "hole_mm": 410}
    plain, bent = (
        checked("patch_plate", steel_case(**tie, m_knm=moment), flange_plate_mm=12).sheet["phi_p"]
        for moment in (None, 60)
    )
    assert (plain, bent) == pytest.approx((1, 0.744), rel=0.003)
