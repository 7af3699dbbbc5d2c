"""Every expected force is worked by hand beside it."""

import pytest

import shoreup
from tests.surveys import assess, by_id, project_file, row

OFFICE = {"use": "office", "finishes_kpa": 1.5}
BEAM = row("B", "beam", **OFFICE, b_mm=300, h_mm=600, span_mm=6000, span_type="simple")
BEAM |= {"load_width_mm": 6000, "floor_kpa": 3, "supported_by": "K"}
POST = row("K", "column", b_mm=400, h_mm=400, span_mm=3300)
COLUMN = POST | OFFICE | {"load_area_m2": 36, "floors_above": 2, "floor_kpa": 3.75, "snow_kpa": 1.5}
SLAB = row("S", "slab", **OFFICE, b_mm=1000, h_mm=200, span_mm=5000, span_type="simple")
# 6·(1.1·3 + 1.3·1.5 + 1.2·2) + 1.1·25·0.3·0.6
W = 50.85
# 1.1·25·0.4·0.4·3.3
STOREY = 14.52


def demands(*rows, **options):
    found = by_id(assess(*rows, sizing=False, **options))
    return {id_: element["demand"] for id_, element in found.items()}


def without(cells, *names):
    return {name: value for name, value in cells.items() if name not in names}


@pytest.mark.parametrize(
    ("span_type", "forces"),
    [("simple", (4.5, 0, 3)), ("continuous", (3.6, 4.5, 3.75)), ("cantilever", (0, 18, 6))],
)
def test_a_beam_of_each_span_type(span_type, forces):
    beam = demands(BEAM | {"span_type": span_type}, POST)["B"]
    assert [beam["m_knm"], beam["m_support_knm"], beam["q_kn"]] == pytest.approx(
        [W * factor for factor in forces]
    )
    assert beam["load_ratio"] == pytest.approx(35.7 / W)


@pytest.mark.parametrize(
    ("cells", "design", "working"),
    [
        ({"use": "dwelling"}, 1.3 * 1.5, 0.35 * 1.5),
        ({"use": "storage"}, 1.2 * 5, 5),
        ({"imposed_kpa": 1.9}, 1.3 * 1.9, 1.9),
        ({"use": "roof", "snow_kpa": 1.5}, 1.4 * 1.5, 1.5),
        ({"use": "roof", "snow_kpa": 0}, 1.3 * 0.7, 0.7),
        ({"wall_kn_m": 12}, 2.4 + 1.1 * 12 / 6, 0.7 + 12 / 6),
    ],
)
def test_what_the_floor_carries(cells, design, working):
    beam = demands(BEAM | cells, POST)["B"]
    w = 6 * (3.3 + 1.95 + design) + 4.95
    assert beam["q_kn"] == pytest.approx(3 * w)
    assert beam["load_ratio"] == pytest.approx((6 * (4.5 + working) + 4.5) / w)


@pytest.mark.parametrize(
    ("cells", "w"),
    [
        ({"floor_kpa": 9}, 4.35 + 27.5 * 0.2),
        ({"element": "ribbed_slab", "b_mm": 160, "bf_mm": 1500, "hf_mm": 50, "h_mm": 300},
         1.5 * 4.35 + 27.5 * (0.048 + 1.34 * 0.05)),
        ({"element": "hollow_core_slab", "b_mm": 1200, "h_mm": 220, "voids": 6, "void_mm": 159},
         1.2 * 4.35 + 27.5 * (0.264 - 0.11913)),
    ],
)  # fmt: skip
def test_a_slab_carries_its_own_width_and_weight(cells, w):
    assert demands(SLAB | cells)["S"]["q_kn"] == pytest.approx(2.5 * w, rel=1e-4)


@pytest.mark.parametrize(
    ("cells", "own"),
    [({"material": "timber"}, 1.1 * 6 * 0.18), ({"material": "steel", "profile": "I30"}, 0.376)],
)
def test_own_weight_by_material(cells, own):
    assert demands(BEAM | cells, POST)["B"]["q_kn"] == pytest.approx(3 * (45.9 + own), rel=1e-4)


def test_a_column_by_area_is_not_added_to_its_take_down():
    column = demands(BEAM, COLUMN)["K"]
    assert column["n_kn"] == pytest.approx(36 * (2 * 8.475 + 8.175) + 3 * STOREY)
    assert column["load_ratio"] == pytest.approx(0.75, abs=0.001)


def test_a_greater_take_down_governs_and_a_given_force_acts_in_full():
    column = demands(BEAM | {"q_kn": 1500}, COLUMN)["K"]
    assert column["n_kn"] == pytest.approx(1500 + STOREY)
    assert column["load_ratio"] == pytest.approx((1500 + 13.2) / (1500 + STOREY))


def test_a_take_down_stands_alone_only_with_everything_listed_and_known():
    listed = POST | {"all_listed": "yes"}
    assert demands(BEAM, listed)["K"]["n_kn"] == pytest.approx(3 * W + STOREY)
    assert demands(BEAM, POST)["K"]["n_kn"] is None
    assert demands(listed)["K"]["n_kn"] is None
    assert demands(BEAM, row("T", "truss", supported_by="K"), listed)["K"]["n_kn"] is None


def test_the_load_goes_down_the_storeys_and_a_slab_counts_through_its_beam():
    upper = POST | {"all_listed": "yes", "supported_by": "K0"}
    lower = POST | {"id": "K0", "all_listed": "yes"}
    found = demands(lower, upper, BEAM, SLAB | {"supported_by": "B; K"})
    assert found["K0"]["n_kn"] == pytest.approx(3 * W + 2 * STOREY)


def test_a_span_under_a_column_gets_no_force():
    found = by_id(assess(BEAM, COLUMN, POST | {"id": "P", "supported_by": "B"}, sizing=False))
    assert found["B"]["demand"]["m_knm"] is None
    assert any("leaves out what B" in text for text in found["K"]["warnings"])


@pytest.mark.parametrize("name", ["span_type", "use", "finishes_kpa", "floor_kpa", "load_width_mm"])
def test_a_missing_input_is_asked_for_and_never_zero(name):
    beam = by_id(assess(without(BEAM, name), POST, sizing=False))["B"]
    assert set(beam["demand"].values()) == {None}
    assert name in [item["column"] for item in beam["to_check"]]


def test_a_refused_cell_is_not_filled_from_the_project(tmp_path):
    project = project_file(tmp_path, "site: {floor_kpa: 3}")
    assert demands(BEAM | {"floor_kpa": -4}, POST, project=project)["B"]["m_knm"] is None


def test_a_given_force_wins_with_a_warning():
    beam = by_id(assess(BEAM | {"m_knm": 200}, POST, sizing=False))["B"]
    assert beam["demand"]["m_knm"] == 200
    assert beam["demand"]["q_kn"] == pytest.approx(3 * W)
    assert beam["demand"]["load_ratio"] is None
    assert any("228.8" in text for text in beam["warnings"])


def test_the_project_gives_the_loads_in_any_spelling(tmp_path):
    site = "site: {use: офіс, finishes_kpa: 1.5, floor_kpa: 3, span_type: simple}"
    bare = without(BEAM, "use", "finishes_kpa", "floor_kpa", "span_type")
    found = demands(bare, POST, project=project_file(tmp_path, site))
    assert found["B"]["q_kn"] == pytest.approx(3 * W)
    with pytest.raises(shoreup.ShoreupError, match=r"site\.use"):
        demands(bare, project=project_file(tmp_path, "site: {use: helipad}"))


def test_a_circle_of_supports_gives_no_take_down():
    first = POST | {"all_listed": "yes", "supported_by": "K2"}
    found = demands(first, first | {"id": "K2", "supported_by": "K"})
    assert found["K"]["n_kn"] is found["K2"]["n_kn"] is None
