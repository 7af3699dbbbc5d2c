"""The building's category, its class of war damage, and what may be said without counts."""

import pytest

from tests.surveys import assess, by_id, project_file, row

SOUND = row("C0", "column", crack_mm=0)


def building(*rows, **options):
    return assess(*rows, sizing=False, **options)["building"]


def test_one_listed_element_does_not_write_off_the_building():
    found = building(row("S1", "slab", collapsed="yes"))
    assert (found["degree"], found["labour_pct"]) == ("unknown", None)
    assert found["groups"][0]["degree"] == "unknown"
    assert "badly damaged: 1" in found["text"]
    assert "counts" in found["text"]
    assert not {"total", "labour"} & set(found["text"].split())
    assert found["category"] == "emergency"


def test_an_uncounted_group_that_could_be_worse_withholds_the_degree(tmp_path):
    project = project_file(tmp_path, "{storeys: 1, counts: {column: 10}}")
    column = row("C1", "column", rebar_rupture_pct=40)
    assert building(column, row("S", "slab", crack_mm=1), project=project)["degree"] == "light"
    assert building(column, row("S", "slab", collapsed=1), project=project)["degree"] == "unknown"


def test_lintels_count_as_beams(tmp_path):
    project = project_file(tmp_path, "{storeys: 1, counts: {beam: 10}}")
    [group] = building(row("L", "lintel", collapsed="yes"), project=project)["groups"]
    assert (group["count"], group["counted"], group["degree"]) == (10, True, "light")


@pytest.mark.parametrize(
    ("other", "category", "at_worst", "is_calm"),
    [
        (row("B", "beam", crack_mm=0), "normal", "normal", True),
        (row("B", "beam", crack_mm=0.4), "limited", "limited", True),
        (row("B", "beam", crack_mm=2), "emergency", "emergency", False),
        (row("W", "wall", "masonry", signs="crack"), "serviceable", "emergency", False),
        (row("R", "roof", "other", collapsed="yes"), "serviceable", "serviceable", True),
        (row("B", "beam"), "unknown", "unknown", False),
        (row("B", "beam", crack_mm="wide"), "unknown", "emergency", False),
        (row("B", "beam", crack_mm=0.2, category="аварійний"), "serviceable", "serviceable", False),
        (row(None, "gizmo", crack_mm=12), "unknown", "emergency", False),
    ],
)
def test_the_worst_main_structure_and_whether_nothing_is_urgent(other, category, at_worst, is_calm):
    found = building(SOUND, other)
    assert (found["category"], found["category_at_worst"]) == (category, at_worst)
    assert found["nothing_urgent"] == is_calm == (not found["cautions"])


def test_the_building_follows_the_engineer():
    decided = row("B", "beam", crack_mm=2, decided_category="limited", decided_because="load test")
    found = building(SOUND, decided)
    assert found["category"] == found["categories"]["external_signs"]["category"] == "limited"
    assert "engineer" in found["condition_text"]


@pytest.mark.parametrize(
    ("percent", "category", "outcome"),
    [
        (20, "I", ", routine repair"),
        (20.5, "I", "routine or capital"),
        (40, "I", "routine or capital"),
        (40.5, "II", "reconstruction"),
        (80, "II", "reconstruction"),
        (80.5, "III", "demolition"),
    ],
)
def test_war_damage(tmp_path, percent, category, outcome):
    found = building(SOUND, project=project_file(tmp_path, f"war_damage_pct: {percent}"))
    assert found["war_damage"]["category"] == category
    assert outcome in found["war_damage"]["text"]


def cracked(kind, count, width):
    return [row(f"{kind}{number}", kind, crack_mm=width) for number in range(count)]


@pytest.mark.parametrize(
    ("counts", "rows", "category"),
    [
        ("beam: 59", cracked("beam", 3, 9), "emergency"),
        ("beam: 60", cracked("beam", 3, 9), "limited"),
        ("beam: 10", cracked("beam", 2, 9), "limited"),
        ("beam: 66, slab: 33", cracked("beam", 2, 9) + cracked("slab", 1, 9), "emergency"),
        ("beam: 67, slab: 33", cracked("beam", 2, 9) + cracked("slab", 1, 9), "limited"),
        ("beam: 10, slab: 10", cracked("beam", 1, 9) + cracked("slab", 1, 9), "limited"),
        ("balcony: 4", cracked("balcony", 4, 9), "limited"),
        ("beam: 39", cracked("beam", 2, 1.5), "limited"),
        ("beam: 40", cracked("beam", 2, 1.5), "serviceable"),
    ],
)
def test_sp_454_grades_the_building_by_shares(tmp_path, counts, rows, category):
    project = project_file(tmp_path, f"{{norms: [sp454], counts: {{{counts}}}}}")
    verdict = building(*rows, project=project)["categories"]["sp454"]
    assert (verdict["category"], verdict["provisional"]) == (category, False)


def test_sp_454_passes_an_emergency_up_a_stack_of_walls():
    def wall(mark, storey, width, **cells):
        return row(mark, "wall", "masonry", storey=storey, crack_mm=width, **cells)

    rows = [
        wall("top", 3, 0, supported_by="middle"),
        wall("middle", 2, 0, location="B/2"),
        wall("foot", 1, 6, location="B/2"),
        wall("beside", 2, 0, location="B/3"),
        row("slab", "slab", crack_mm=0, supported_by="foot"),
    ]
    found = by_id(assess(*rows, norms=["sp454"], sizing=False))
    emergencies = [mark for mark, element in found.items() if element["category"] == "emergency"]
    assert emergencies == ["top", "middle", "foot"]
    assert by_id(assess(*rows, sizing=False))["top"]["category"] == "normal"
