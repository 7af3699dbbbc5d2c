"""On and just past every threshold. The expected grades are typed from the norms, not the YAML."""

import csv
from fractions import Fraction

import pytest

import shoreup
from tests.engine.assessment.norms.builders import LETTERS, condition

LOSS = "0:1 0.1:2 5:2 5.1:3 15:3 15.1:4 25:4 25.1:5"
DECAY = "0:1 0.1:3 15:3 15.1:4 25:4 25.1:5"
OUT_OF_PLANE = "0:1 1:4 85:4 86:4 169.9:4 170:5"

# The element, the columns, and `value:category` pairs.
EXTERNAL_SIGNS = [
    ("rc beam", "crack_mm", "0:1 0.1:1 0.11:2 0.3:2 0.31:3 0.5:3 0.51:4 1:4 1.01:5"),
    *(
        (f"rc {kind}", "crack_mm", "0.1:1 0.11:2 0.3:2 0.31:3 0.5:3 0.51:4 9:4")
        for kind in ("wall", "wall_panel", "foundation")
    ),
    ("rc beam crack_type=corrosion", "crack_mm", "0.05:3 4:3"),
    ("rc column crack_type=through", "crack_mm", "0.05:4 0.5:4 0.51:5"),
    ("rc beam crack_type=inclined crack_mm=0.05", "at_support", "no:1 yes:5"),
    ("rc column crack_mm=0.05", "crack_type", "transverse:1 inclined:5 longitudinal:5"),
    ("rc slab", "rebar_corrosion_pct", "0:1 0.1:3 10:3 10.1:4 15:4 15.1:5"),
    ("rc slab", "strength_loss_pct", "0:1 0.1:3 20:3 20.1:4 30:4 30.1:5"),
    ("rc slab", "section_loss_pct", LOSS),
    ("rc beam", "deflection", "1/150:1 1/149:3 1/75:3 1/74:4 1/20:4"),
    ("rc beam crack_mm=0.51", "deflection", "1/50:4 1/49:5"),
    ("rc beam deflection=1/49;", "crack_mm", "0.5:4 0.51:5"),
    ("rc beam", "spalling", "none:1 surface:1 corners:2 deep:4"),
    ("rc beam", "delamination", "none:1 hollow:4 fallen:4"),
    ("rc beam", "rebar_exposed_pct exposed_length_pct mesh_exposed_pct", "0:1 1:4 100:4"),
    ("rc beam", "buckled_bars rebar_rupture_pct compression_loss_pct", "0:1 1:5"),
    ("rc beam", "bars_debonded anchorage_failed", "no:1 yes:5"),
    ("rc beam", "fixings", "intact:1 torn:5 destroyed:5"),
    *((f"{m} beam", "unsteady collapsed", "no:1 yes:5") for m in ("rc", "steel", "timber")),
    ("masonry lintel", "bearing_loss_pct", "0:1 1:4 20:4 20.1:5"),
    ("steel beam", "section_loss_pct", LOSS),
    ("steel beam", "deflection", "1/150:1 1/149:3 1/75:3 1/74:4 1/50:4 1/49:5"),
    ("steel beam", "steel_damage", "none:1 dent:2 local_bend:2 tear:5 rupture:5 joint_failure:5"),
    ("steel purlin", "steel_damage", "tear:4 long_bend:4 rupture:5"),
    *((f"steel {k}", "steel_damage", "long_bend:5") for k in ("lintel", "crane_beam", "column")),
    ("steel purlin", "crack_mm", "0:1 0.1:4"),
    ("steel truss", "crack_mm", "0:1 0.1:5"),
    ("steel beam", "weld_damage", "none:1 flawed:3 cracked:4"),
    ("steel beam", "web_buckled loose_fasteners lateral_bow", "no:1 yes:4"),
    ("steel truss", "tilt_mm", "15:1 15.1:4"),
    ("masonry wall", "crack_courses", "0:1 1:2 2:2 3:3 4:3 5:4"),
    ("masonry wall at_support=yes", "crack_courses", "1:4 3:4 4:5"),
    ("masonry wall", "section_loss_pct", DECAY),
    ("masonry pier h_mm=510", "tilt_mm deflection_mm", OUT_OF_PLANE),
    ("masonry wall", "fixings", "intact:1 torn:4 destroyed:5"),
    ("masonry wall", "full_height_crack walls_parted mortar_crumbles", "no:1 yes:5"),
    ("timber beam", "section_loss_pct", DECAY),
    ("timber beam at_support=yes", "section_loss_pct", "1:4 25:4 25.1:5"),
    ("timber beam", "deflection", "1/200:1 1/199:3 1/75:3 1/74:4 1/50:4 1/49:5"),
    ("timber beam", "split_depth_pct", "0:1 1:3 25:3 25.1:4"),
    ("timber truss_member stress=tension", "split_depth_pct", "0:1 1:5"),
    ("timber truss", "loose_fasteners", "no:1 yes:2"),
]
BRE_251 = "0:0 0.09:0 0.1:1 1:1 1.1:2 5:2 5.1:3 15:3 15.1:4 25:4 25.1:5"


def bow(limit):
    return f"0:N 1/5000:S 1/{limit}:S 1/{limit - 1}:L 2/{limit}:L 2/{limit - 1}:E"


SP_329 = [
    ("rc column", "soot", "full:N traces:S"),
    ("rc beam", "colour", "grey:N pink:S brown_yellow:L yellow:E"),
    *((f"rc {k}", "colour", "grey:N pink:L brown_yellow:E yellow:E") for k in ("pier", "roof")),
    *((f"rc {k}", "spalling", "surface:N corners:S deep:L") for k in ("column", "wall", "stair")),
    ("rc ribbed_slab", "spalling", "surface:S corners:S deep:L"),
    ("rc lintel", "spalling", "surface:S corners:S deep:E"),
    *(
        (f"rc {kind} at_support=yes", "spalling", "none:N surface:E")
        for kind in ("beam", "ribbed_slab", "hollow_core_slab")
    ),
    ("rc beam", "section_loss_pct", "0:N 5:S 5.1:L 30:L 30.1:E"),
    ("rc wall crack_type=shrinkage", "crack_mm", "0.2:S 0.21:L 0.5:L 0.51:E"),
    ("rc column", "crack_mm", "0:N 0.05:L 3:L"),
    ("rc column crack_mm=0.1;", "crack_mm", "0:L 0.1:E"),
    *((f"rc {k}", "crack_mm", "0.3:S 0.31:L 0.5:L 0.51:E") for k in ("beam", "slab")),
    ("rc hollow_core_slab", "crack_mm", "0.05:L 0.5:L 0.51:E"),
    ("rc hollow_core_slab crack_mm=0.1", "crack_type", "shrinkage:S longitudinal:E"),
    ("rc slab crack_type=through crack_mm=0.1", "at_support", "no:S yes:E"),
    ("rc beam", "corner_bars_exposed", "no:N yes:S"),
    ("rc column", "rebar_exposed_pct", "1:L 30:L 30.1:E"),
    ("rc beam", "rebar_exposed_pct", "1:L 50:L 50.1:E"),
    ("rc slab", "rebar_exposed_pct", "10:S 10.1:L 30:L 31:L 40:L 40.1:E"),
    ("rc slab at_support=yes", "rebar_exposed_pct", "0:N 1:E"),
    ("rc ribbed_slab", "exposed_length_pct", "20:S 20.1:L 50:L 50.1:E"),
    ("rc beam", "buckled_bars", "0:N 1:L 2:E"),
    ("rc column bars=6d20 bars_top=2d20+2d16", "buckled_bars", "0:N 1:L 2:E"),
    ("rc column bars=5d20 bars_top=4d20", "buckled_bars", "1:E"),
    ("rc column", "buckled_bars", "0:N 1:E"),
    ("rc beam", "delamination", "hollow:S fallen:L"),
    ("rc hollow_core_slab", "delamination", "hollow:L fallen:L"),
    *((f"rc {k}", "deflection", "0:N 1/200:L 1/199:E") for k in ("beam", "slab")),
    ("rc column", "deflection tilt_mm deflection_mm", "0:N 1/1000:E"),
    ("rc wall", "signs", "bulging:E out_of_plumb:E displacement:E collapse:E"),
    ("rc beam", "anchorage_failed collapsed", "no:N yes:E"),
    ("steel beam", "steel_scale", "light_scale:N soot:S flaking_scale:S thick_scale:L burnt:E"),
    ("steel beam", "hardness_loss_pct", "0:N 15:S 15.1:L 30:L 30.1:E"),
    ("steel purlin", "steel_damage", "dent:N local_bend:N long_bend:S rupture:S joint_failure:L"),
    ("steel beam", "steel_damage", "dent:S local_bend:S long_bend:L rupture:L tear:L"),
    ("steel beam steel_damage=long_bend;", "steel_damage", "tear:E"),
    ("steel purlin roof_loaded=yes", "deflection", bow(100)),
    ("steel purlin", "deflection", bow(150)),
    ("steel beam", "deflection", bow(300)),
    ("steel crane_beam", "deflection", bow(500)),
    ("steel truss", "deflection", bow(200)),
    *((f"steel {k} stress=tension", "deflection", bow(100)) for k in ("truss_member", "bracing")),
    *((f"steel {k}", "deflection", bow(400)) for k in ("truss_member", "column")),
    ("masonry wall", "damaged_depth_mm", "5:N 5.1:S 10:S 10.1:L"),
    ("masonry wall at_support=yes", "damaged_depth_mm", "1:L"),
    ("masonry wall", "crack_courses", "0:N 2:S 3:L"),
    ("masonry wall h_mm=510", "tilt_mm deflection_mm", "0:N 85:S 85.1:L 400:L"),
    ("timber beam", "damaged_depth_mm", "10:N 10.1:S 20:S 20.1:L 30:L 90:L"),
]

BARS = "rebar_corrosion_pct=0-15 exposed_length_pct=0-30"
FOOTING = "crack_mm=3.5-5 deflection=0.014-0.02 section_loss_pct=10-15"
LEAN = "tilt_mm=150-240"  # 1/80 to 1/50 of 12 m
JOIST = "deflection=1/120-1/80 section_loss_pct=15-25@20-30 split_depth_pct=35-50"
# The band for limited, ends included. After @ stands the band at a support.
SP_454 = [
    ("rc", "foundation", f"{FOOTING} rebar_corrosion_pct=0-15"),
    ("rc", "wall wall_panel", f"crack_mm=3.5-5 deflection=1/150-1/100 {LEAN}"),
    ("rc", "wall wall_panel", "section_loss_pct=0-15"),
    ("rc", "lintel", "crack_mm=1-1.5"),
    ("rc", "column", f"crack_mm=0.7-1 deflection=1/150-1/100 {LEAN} rebar_corrosion_pct=0-15"),
    ("rc", "beam", f"crack_mm=1.4-2@1-1.5 deflection=1/100-1/50 {BARS}"),
    ("rc", "slab ribbed_slab hollow_core_slab roof", f"crack_mm=1.4-2@1-1.5 {BARS}"),
    ("rc", "slab ribbed_slab hollow_core_slab roof", "deflection=1/120-1/80"),
    ("rc", "balcony", f"crack_mm=2-3@2-3 compression_loss_pct=10-15 {BARS}"),
    ("rc", "stair", f"crack_mm=1-2@1-1.5 deflection=1/220-1/150 {BARS}"),
    ("masonry", "foundation", FOOTING),
    ("masonry", "wall pier", f"crack_mm=3.5-5 deflection=1/80-1/50 {LEAN} section_loss_pct=10-15"),
    ("masonry", "column", f"crack_mm=0.7-1 deflection=1/300-1/200 {LEAN}"),
    ("masonry", "slab", "crack_mm=1.4-2"),
    ("steel", "column", f"deflection=1/80-1/50 {LEAN} section_loss_pct=10-15"),
    ("steel", "beam roof truss purlin", "deflection=1/120-1/80 section_loss_pct=10-15"),
    ("steel", "stair", "deflection=1/120-1/80 section_loss_pct=14-20@15-25"),
    ("timber", "foundation", "section_loss_pct=15-25"),
    ("timber", "wall", "deflection_mm=60-100 tilt_mm=60-100 section_loss_pct=30-50"),
    ("timber", "column", "deflection_mm=70-100 tilt_mm=70-100 section_loss_pct=35-50@35-50"),
    ("timber", "column", "split_depth_pct=35-50"),
    ("timber", "beam roof truss purlin stair", JOIST),
]


def steps(member, names, pairs, norm):
    for name in names.split():
        for value, expected in (pair.split(":") for pair in pairs.split()):
            written = f"{member} {name}={value}"
            yield written, condition(written, (norm,)).by_norm[norm], expected


@pytest.mark.parametrize(("member", "names", "pairs"), EXTERNAL_SIGNS)
def test_external_signs(member, names, pairs):
    for written, verdict, number in steps(member, names, pairs, "external_signs"):
        assert verdict.native == number, written
        assert LETTERS[verdict.category] == " NSLLE"[int(number)]


@pytest.mark.parametrize(("member", "names", "pairs"), SP_329)
def test_sp_329(member, names, pairs):
    material, kind, *rest = member.split()
    member = " ".join([material, kind, "cause=fire", *rest])
    for written, verdict, letter in steps(member, names, pairs, "sp329"):
        assert LETTERS[verdict.category] == letter, written


@pytest.mark.parametrize(("material", "kinds", "rows"), SP_454)
def test_sp_454(material, kinds, rows):
    for name, bands in (row.split("=") for row in rows.split()):
        for band, at_support in zip(bands.split("@"), ("no", "yes"), strict=False):
            low, high = map(Fraction, band.split("-"))
            start = f"{low * 999 / 1000}:S {low}:L" if low else "0.1:L"
            pairs = f"0:N {start} {high}:L {high * 1001 / 1000}:E"
            for kind in kinds.split():
                member = f"{material} {kind} span_mm=12000 h_mm=200 at_support={at_support}"
                for written, verdict, letter in steps(member, name, pairs, "sp454"):
                    assert LETTERS[verdict.category] == letter, written


@pytest.mark.parametrize(
    ("written", "letter"),
    [
        ("timber beam signs=member_rupture", "E"),
        ("masonry pier collapsed=yes", "E"),
        ("steel column crack_mm=0.1", "E"),
        ("steel purlin signs=crack", "E"),
        ("steel beam steel_damage=tear", "E"),
        ("steel truss weld_damage=cracked", "E"),
        ("steel beam web_buckled=yes", "L"),
        ("steel bracing collapsed=yes", None),
    ],
)
def test_sp_454_beyond_its_bands(written, letter):
    verdict = condition(written, ("sp454",)).by_norm.get("sp454")
    assert (verdict and LETTERS[verdict.category]) == letter


def test_bre_251():
    for written, verdict, number in steps("masonry wall", "crack_mm", BRE_251, "bre251"):
        assert verdict.native == number, written
        assert LETTERS[verdict.category] == "NSSLLE"[int(number)]
    assert "bre251" not in condition("rc wall crack_mm=3", ("bre251",)).by_norm


@pytest.mark.parametrize("norm", ["niisk", "external_signs", "sp329", "sp454", "bre251"])
def test_the_model_labelled_survey(shared, norm):
    result = shoreup.assess(shared / "surveys" / "categories.csv", norms=[norm], sizing=False)
    found = {element["id"]: element for element in result["elements"]}
    with (shared / "surveys" / "categories-expected.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["expect_norm"] == norm]
    assert rows
    for row in rows:
        element = found[row["id"]]
        assert element["categories"][norm]["category"] == row["expect_category"], row
        assert element["category_at_worst"] == row["expect_at_worst"], row
