"""A made-up concrete frame after a fire, with no force or temperature typed."""

import random
from itertools import combinations

import pytest

from tests.surveys import assess, project_file, row

approx = pytest.approx
LOADS = {"use": "office", "finishes_kpa": 1.5, "floor_kpa": 4}
BURNT = {"cause": "fire", "concrete": "B25", "rebar": "A400", **LOADS}
SLAB = row("S", "slab", **BURNT, b_mm=1000, h_mm=160, bars="6d12", a_mm=25, span_mm=4000)
SLAB |= {"span_type": "simple", "fire_faces": 1}
BEAM = row("B", "beam", **BURNT, b_mm=300, h_mm=600, bars="4d22", a_mm=50, stirrups="2d8@150")
BEAM |= {"span_mm": 6000, "span_type": "simple", "load_width_mm": 4000, "fire_faces": 3}
LONG_SLAB = SLAB | {"h_mm": 180, "bars": "5d12", "bars_top": "5d12", "a_top_mm": 25}
LONG_SLAB |= {"span_mm": 4500, "span_type": "continuous"}
LONG_BEAM = BEAM | {"bars": "4d20", "bars_top": "4d22", "a_top_mm": 50, "span_type": "continuous"}
MAKING_GOOD = {"recast", "surface_repair"}


def one(cells, **options):
    [element] = assess(cells, **options)["elements"]
    return element


def strengthenings(element):
    designs = (element["design"], *element["further_designs"])
    return [design for design in designs if design["method"] not in {None, *MAKING_GOOD}]


def methods(element):
    return [design["method"] for design in strengthenings(element)]


def concrete(element):
    return sum(design["quantities"]["concrete_m3"] for design in strengthenings(element))


def values(design):
    return {line["symbol"]: line["value"] for line in design["sheet"] if line.get("symbol")}


def test_bars_in_a_computed_layer_keep_their_heated_strength_and_leave_their_bond_open():
    """At 594 °C A400 keeps 0.468, so 112.7 kN; x = 112.7 / 4.385 = 25.7 mm."""
    slab = one(SLAB | {"fire_minutes": 90})
    assert slab["capacity"]["residual"]["m_knm"] == approx(112.7 * (0.135 - 0.01285), rel=0.02)
    assert methods(slab) == ["overlay_tension"]
    assert any("keep their bond" in text for text in slab["design"]["reservations"])


def test_bars_in_a_measured_layer_are_not_counted():
    slab = one(SLAB | {"damaged_depth_mm": 26, "concrete_temp_c": 250, "rebar_temp_c": 290})
    assert slab["capacity"]["residual"]["m_knm"] == 0


def test_bars_in_burnt_concrete_are_no_compression_bars_over_the_support():
    light, heavy = (
        one(LONG_BEAM | {"fire_minutes": 90, "a_mm": 35, "bars": bars, "bars_top": "4d28"})
        for bars in ("2d12", "4d25")
    )
    # Their area as built raises only the cap, which does not govern.
    assert light["capacity"]["residual"]["m_support_knm"] == approx(
        heavy["capacity"]["residual"]["m_support_knm"]
    )


def test_shear_at_a_support_that_hogs_rests_on_the_top_bars():
    """At 200 °C and hosed, Rbt = 0.945 keeps 0.45 · 0.8, over 180 - 25 - 30 mm."""
    measured = {"damaged_depth_mm": 30, "concrete_temp_c": 200, "rebar_temp_c": 290}
    slab = one(LONG_SLAB | measured)
    assert slab["capacity"]["residual"]["q_kn"] == approx(0.5 * 0.945 * 0.36 * 125, rel=1e-3)
    assert one(LONG_SLAB | measured | {"fire_faces": 2})["capacity"]["residual"]["q_kn"] == 0


def test_one_overlay_below_carries_all_three_forces_of_a_continuous_slab():
    slab = one(LONG_SLAB | {"fire_minutes": 60})
    [overlay] = strengthenings(slab)
    assert (overlay["method"], overlay["parameters"]["thickness_mm"]) == ("overlay_tension", 60)
    found = values(overlay)
    # w = 1.95 + 2.4 + 4.95, and the overlay weighs 1.65 kN/m.
    assert found["M_h_tot"] / 1e6 == approx(10.95 * 4.5**2 / 8, rel=1e-3)
    assert found["Q_tot"] / 1e3 == approx(0.625 * 10.95 * 4.5, rel=1e-3)
    # The top bars at 0.7 pull 140.5 kN, on new concrete at 0.708 · 13.05, so x = 15.2 mm.
    assert found["M_h"] / 1e6 == approx(140.5 * (0.215 - 0.0076), rel=0.005)
    # Over the support, 129.3 mm of old concrete at 0.347 and 60 of new at 0.708.
    assert found["Q_u"] / 1e3 == approx(0.5 * 0.945 * (0.347 * 129.3 + 0.708 * 60), rel=0.01)


def test_a_thick_topping_with_jackets_gives_way_to_a_lighter_course():
    beam = one(BEAM | {"fire_minutes": 90})
    # A 60 mm shirt, which carries everything, is 6 · (0.42 · 0.66 - 0.3 · 0.6).
    assert concrete(beam) <= 0.584
    assert "against" in beam["design"]["assumptions"][0]
    assert "overlay_compression" in {design["method"] for design in beam["alternatives"]}


def test_the_engineers_own_method_stands_though_it_is_heavier():
    beam = one(BEAM | {"fire_minutes": 90, "method": "overlay_compression"})
    assert methods(beam) == ["overlay_compression", "shear_jacket"]


def test_a_jacket_carries_the_hogging_of_a_beam_with_nothing_left():
    [jacket] = strengthenings(one(LONG_BEAM | {"fire_minutes": 120}))
    size, found = jacket["parameters"], values(jacket)
    assert (jacket["method"], size["thickness_mm"]) == ("rc_jacket", 60)
    # w = 39.95 kN/m, and the jacket weighs 27.5 · 0.1224.
    assert found["M_h_tot"] / 1e6 == approx((39.95 + 3.366) * 6**2 / 8, rel=1e-3)
    count, diameter = map(int, size["top_bars"].split("d"))
    factor, depth = found["gamma_ad"], 720 - size["top_bar_axis_mm"]
    pull = factor * 355 * count * 0.7854 * diameter**2
    # The bottom wall, 420 × 60, and then the two sides.
    wall = min(pull, factor * 13.05 * 420 * 60)
    sides = (pull - wall) / (factor * 13.05 * 120)
    lever = depth - wall / (factor * 13.05 * 420) / 2
    moment = wall * lever + (pull - wall) * (depth - 60 - sides / 2)
    assert found["M_h"] == approx(moment, rel=1e-3)
    assert found["M_h"] >= found["M_h_tot"]


RUSTY = row("B", "beam", concrete="B25", rebar="A400", b_mm=250, h_mm=500, bars="3d22", a_mm=45)
RUSTY |= {"stirrups": "2d8@150", "span_mm": 6000, "stirrup_corrosion_pct": 60, "load_ratio": 0.4}


@pytest.mark.parametrize(
    ("cells", "needs"),
    [
        (RUSTY | {"m_knm": 60, "q_kn": 90}, ["shear"]),
        (RUSTY | {"m_knm": 60, "q_kn": 45}, ["shear"]),
        (RUSTY | {"m_knm": 130, "q_kn": 90}, ["bending", "shear"]),
        (RUSTY | {"m_knm": 60, "q_kn": 90, "rebar_corrosion_pct": 35}, ["bending", "shear"]),
        (LONG_BEAM | {"fire_minutes": 30}, ["shear"]),
    ],
)
def test_a_severe_member_is_strengthened_where_it_is_damaged_or_short(cells, needs):
    element = one(cells)
    assert element["degree"] == "severe"
    assert [design["need"] for design in strengthenings(element)] == needs


def random_span(chance):
    if chance.random() < 0.5:
        depth = chance.choice([140, 160, 180, 200])
        cells = SLAB | {"h_mm": depth, "span_mm": depth * chance.choice([20, 25])}
        cells |= {"a_mm": chance.choice([20, 25, 30]), "bars": chance.choice(["6d12", "5d14"])}
    else:
        depth = chance.choice([450, 500, 600, 700])
        cells = BEAM | {
            "h_mm": depth,
            "span_mm": 10 * depth,
            "b_mm": chance.choice([250, 300, 400]),
        }
        cells |= {"a_mm": chance.choice([35, 50]), "bars": chance.choice(["3d22", "4d22"])}
    if chance.random() < 0.5:
        cells |= {"span_type": "continuous", "bars_top": cells["bars"], "a_top_mm": cells["a_mm"]}
    return cells


@pytest.mark.parametrize("seed", range(8))
def test_every_fire_is_sized_and_a_shorter_one_never_takes_far_more_concrete(seed):
    cells = random_span(random.Random(seed))
    fires = [cells | {"id": f"X{t}", "fire_minutes": t} for t in (15, 30, 60, 90, 120)]
    elements = assess(*fires)["elements"]
    assert {d["status"] for element in elements for d in strengthenings(element)} == {"sized"}
    for shorter, longer in combinations(map(concrete, elements), 2):
        # With none at all, the longer fire has a repair in steel.
        assert not longer or shorter <= 1.5 * longer


def test_a_column_with_only_its_effective_length_has_quantities(tmp_path):
    column = row("K", "column", cause="fire", concrete="B25", rebar="A400", b_mm=400, h_mm=400)
    column |= {"bars": "2d22", "bars_top": "2d22", "a_mm": 45, "a_top_mm": 45}
    project = project_file(tmp_path, "site: {fire_minutes: 90}")
    jacket = one(column | {"effective_length_mm": 4200}, project=project)["design"]
    side = 0.4 + 2 * jacket["parameters"]["thickness_mm"] / 1000
    assert jacket["quantities"]["per"] == "member"
    assert jacket["quantities"]["concrete_m3"] == approx(4.2 * (side**2 - 0.16))
