"""A beam's repairs in bending and in shear, taken together. The beam is made up."""

import math

import pytest
import yaml

from shoreup.engine.members.case import OtherRepairs
from shoreup.engine.runs.case_file import calculate
from tests.engine.repairs.beams.builders import case_of, checked, failed, said
from tests.engine.repairs.builders import checked as tried
from tests.surveys import assess, row

approx = pytest.approx
# As built it bears 321.3 kN·m, and 0.5·0.945·300·550 + 0.75·85.45·1100 = 148.5 kN.
BEAM = row(
    "B1", "beam", b_mm=300, h_mm=600, concrete="B25", rebar="A400", bars="4d25", a_mm=50,
    span_mm=6000, stirrups="2d8@200", load_ratio=0.4, prestressed="no",
)  # fmt: skip
FACTS = BEAM | {"id": None, "prestressed": None}
BROKEN = BEAM | {"rebar_rupture_pct": 25, "m_knm": 320}
LOST = BEAM | {"rebar_rupture_pct": 60, "m_knm": 320, "method": "rc_jacket"}
# Each millimetre of its topping adds 0.33 kN of shear, and at most 148.5 / 550 = 0.27 of strength.
WIDE = BEAM | {
    "bf_mm": 2700, "hf_mm": 200, "span_mm": 9000, "bars": "6d25", "method": "overlay_compression",
}  # fmt: skip
WEIGHT = 1.1 * 25e-6


def designs(cells):
    [element] = assess(cells)["elements"]
    return {d["need"]: d for d in (element["design"], *element["further_designs"])}


def values(design):
    return {line["symbol"]: line["value"] for line in design["sheet"] if line.get("symbol")}


def calc(folder, member, **more):
    path = folder / "case.yaml"
    path.write_text(yaml.safe_dump({"member": member, **more}), encoding="utf-8")
    return calculate(path)


def test_stirrups_carry_the_weight_of_the_topping():
    wide = {"bf_mm": 1500, "hf_mm": 100, "span_mm": 9000, "m_knm": 440, "q_kn": 245}
    found = designs(BEAM | wide | {"compression_loss_pct": 20, "method": "overlay_compression"})
    topping = WEIGHT * 1500 * found["bending"]["parameters"]["thickness_mm"]
    assert values(found["shear"])["Q_tot"] == approx(245e3 + topping * 4500)
    assert found["shear"]["status"] == "sized"


def test_an_overlay_carries_the_weight_of_the_jackets_that_go_round_it():
    cracked = {"crack_mm": 2, "crack_type": "inclined", "q_kn": 230, "no_welding": "yes"}
    found = designs(BROKEN | cracked)
    assert list(found)[:2] == ["shear", "bending"]
    jacket, top = found["shear"]["parameters"], found["bending"]["parameters"]["thickness_mm"]
    t, depth = jacket["thickness_mm"], 600 + top
    jackets = WEIGHT * ((300 + 2 * t) * (depth + 2 * t) - 300 * depth) * jacket["zone_mm"] ** 2 / 2
    topping = WEIGHT * 300 * top * 6000**2 / 8
    assert values(found["bending"])["M_tot"] == approx(320e6 + topping + jackets)


def test_jackets_may_not_overload_a_beam_that_gets_no_repair_in_bending(tmp_path):
    # 27.5e-6 · 122 400 · 2000² / 2 = 6.7 kN·m, against 1.3 to spare.
    size = {"method": "shear_jacket", "repair": {"thickness_mm": 60, "stirrups": "2d10@150"}}
    assert not calc(tmp_path, BEAM | {"m_knm": 320, "q_kn": 200}, **size).passes
    assert calc(tmp_path, BEAM | {"m_knm": 300, "q_kn": 200}, **size).passes


def test_a_shirt_gets_no_second_jacket():
    found = designs(BROKEN | {"rebar_rupture_pct": 50, "q_kn": 220, "method": "rc_shirt"})
    assert found["bending"]["method"] == "rc_shirt"
    assert "shear" not in found
    assert "shear" in {check["id"] for check in found["bending"]["checks"]}


def test_a_jacket_for_the_whole_load_sizes_its_stirrups():
    design = designs(LOST | {"q_kn": 230})["replace"]
    assert design["parameters"]["stirrups"] == "2d10@100"
    # Two 60 mm walls alone, at h0 = 680 mm. 2d8@100 gives 221 kN, and Q is 240 kN.
    gamma = 0.84
    cracking, stirrups = gamma * 0.9 * 1.05 * 120, gamma * 285 * 157.08 / 100
    steepest = 2 * math.sqrt(1.5 * cracking * 680**2 * 0.75 * stirrups)
    assert values(design)["Q_tot"] == approx(230e3 + WEIGHT * 122400 * 3000)
    assert values(design)["Q_u"] == approx(steepest, rel=1e-3)


def test_a_relieving_beam_for_the_whole_load_takes_the_given_shear():
    design = designs(LOST | {"q_kn": 400, "method": "relieving_beam"})["replace"]
    sheet = values(design)
    assert sheet["R"] == approx(400e3 + 1.1 * sheet["g_0"] * 3000)


def test_a_kept_beam_keeps_its_short_bearing():
    assert list(designs(LOST | {"q_kn": 100, "short_bearing": "yes"})) == ["replace", "bearing"]


def test_stirrups_alone_do_not_stand_in_for_a_replacement():
    found = designs(LOST | {"q_kn": 100, "method": "shear_jacket"})
    assert found["replace"]["method"] == "shear_jacket"
    assert found["capacity"]["method"] == "special_design"


def test_the_weight_of_a_repair_opens_a_need_that_the_bare_web_met():
    # The cracked web bears 0.75·78.0 + 70.5 = 129.0 kN.
    cracked = {"crack_mm": 2, "crack_type": "inclined", "q_kn": 128.5}
    assert designs(WIDE | cracked | {"m_knm": 570})["shear"]["status"] == "sized"
    assert designs(BEAM | cracked | {"m_knm": 300})["shear"]["status"] == "not_needed"


def test_a_given_overlay_does_not_pass_while_short_in_shear(tmp_path):
    overlay = {"thickness_mm": 60, "bars": "3d20", "bar_axis_mm": 40}
    given = {"method": "overlay_tension", "repair": overlay}
    short = calc(tmp_path, BROKEN | {"q_kn": 300}, **given)
    design = short.outcome.elements[0].design
    assert (short.passes, design.governing) == (False, "shear")
    # h0 grows to 578.7 mm, and the concrete's 77.96 kN with it. The stirrups keep their 70.5.
    assert design.utilisation == approx(301.485 / (77.96 * 578.7 / 550 + 70.5), rel=2e-3)
    assert calc(tmp_path, BROKEN | {"q_kn": 150}, **given).passes


def test_a_case_files_own_method_is_sized_with_the_stirrups_that_it_needs(tmp_path):
    found = calc(tmp_path, BROKEN | {"q_kn": 300}, method="overlay_tension")
    course = [(design.method, design.status) for design in found.outcome.elements[0].course]
    assert course == [("overlay_tension", "sized"), ("external_stirrups", "sized")]


def test_with_no_shear_force_the_new_weight_is_only_noted():
    found = designs(WIDE | {"rebar_rupture_pct": 2})
    assert found["bending"]["status"] == "sized"
    assert "shear" not in found
    assert "q_kn" in {item["column"] for item in found["bending"]["to_check"]}


def test_a_shortfall_that_turns_on_a_cracks_direction_asks_for_it():
    found = designs(BROKEN | {"crack_mm": 2, "q_kn": 145, "method": "overlay_tension"})
    assert found["bending"]["missing"] == ["crack_type"]


SHEAR_REPAIRS = {
    "shear_jacket": {"thickness_mm": 60, "stirrups": "2d10@150"},
    "external_stirrups": {"stirrups": "2d16@200"},
    "prestressed_stirrups": {"stirrups": "2d16@200"},
}


@pytest.mark.parametrize("method", SHEAR_REPAIRS)
def test_a_shear_repair_does_not_pass_on_a_beam_that_fails_in_bending(method):
    def sheet(**cells):
        return checked(method, case_of(FACTS, q_kn=200, **cells), **SHEAR_REPAIRS[method])

    jackets = 6.73 * (method == "shear_jacket")
    [bending] = [check for check in sheet(m_knm=450).checks if not check.passes]
    assert (bending.id, bending.ratio) == ("bending", approx((450 + jackets) / 321.3, rel=1e-3))
    assert sheet(m_knm=300).passes
    # A blank is the 321.3 kN·m that it bore, which three bars of four do not.
    assert failed(sheet(rebar_rupture_pct=25)) == {"bending"}
    for unknown in (sheet(), sheet(m_knm=-100)):
        assert unknown.passes
        assert "m_knm" in {wanted.column for wanted in unknown.to_check}


@pytest.mark.parametrize("method", SHEAR_REPAIRS)
def test_a_case_file_does_not_pass_stirrups_on_a_beam_that_fails_in_bending(tmp_path, method):
    given = {"method": method, "repair": SHEAR_REPAIRS[method]}
    assert not calc(tmp_path, BEAM | {"m_knm": 450, "q_kn": 200}, **given).passes


@pytest.mark.parametrize(("shear", "voids", "carried"), [(25, 3, True), (50, 1, False)])
def test_cages_that_carry_the_shear_get_no_second_method(shear, voids, carried):
    # The cracked webs bear 0.375·0.945·236·190 = 15.9 kN. With three filled voids they are
    # 476 mm wide and about 180 deep, and bear 30.4 kN, of which the filling weighs 4.75.
    slab = row(
        "P1", "hollow_core_slab", b_mm=1190, h_mm=220, voids=6, void_mm=159, span_mm=5800,
        concrete="B25", rebar="A400", bars="6d12", a_mm=30, prestressed="no", load_ratio=0.5,
        crack_mm=0.8, crack_type="inclined", rebar_corrosion_pct=20, m_knm=42, method="void_cages",
    )  # fmt: skip
    found = designs(slab | {"q_kn": shear})
    size = found["bending"]["parameters"]
    assert (size["filled_voids"], size["stirrups"]) == (voids, f"{voids}d6@100")
    assert f"{voids}Ø6@100" in found["bending"]["text"]
    assert ("shear" not in found) == carried


@pytest.mark.parametrize("method", ["external_stirrups", "prestressed_stirrups"])
def test_studs_span_the_overlay_that_is_sized_with_them(method):
    case = case_of(FACTS, q_kn=240).beside(OtherRepairs(("bending", "shear"), depth=140))
    design = tried(method, case, stirrups="2d14@250").summary()
    # Eight pairs at each end, through 740 mm of concrete and an L56.
    assert design.quantities.bars_kg == approx(16 * 307.88 * 796 * 7.85e-6, rel=1e-4)
    assert "740 mm" in said(design)


@pytest.mark.parametrize(("method", "wall"), [("external_stirrups", 0), ("shear_jacket", 60)])
def test_the_drawing_of_a_shear_repair_shows_the_overlay_inside_it(method, wall):
    case = case_of(FACTS, q_kn=240).beside(OtherRepairs(("bending", "shear"), depth=140, above=60))
    section = tried(method, case, stirrups="2d12@150", thickness_mm=wall).written().sketches[0]
    depths = {(shape.fill, shape.points[0][1], shape.points[2][1]) for shape in section.shapes}
    assert {("new", 0, 60), ("old", 60, 660), ("new", 660, 740)} <= depths
    assert max(y for rod in section.rods for _, y in rod.points) >= 740
