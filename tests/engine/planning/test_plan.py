import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import shoreup
from tests.surveys import BEAM, assess, by_id, project_file, row

SOUND = {"crack_mm": 0}
MODERATE = {"spalling": "deep"}
DANGEROUS = {"buckled_bars": 1}
TOTAL = {"rebar_rupture_pct": 60}
STATES = [{}, SOUND, {"crack_mm": 0.2}, MODERATE, DANGEROUS, TOTAL, {"collapsed": "yes"}]


def planned(*rows, **options):
    """The result, and `before(a, b)`: whether step b waits for step a, however indirectly."""
    result = assess(*rows, sizing=False, **options)
    graph = nx.DiGraph()
    for step in result["plan"]:
        assert all(earlier in graph for earlier in step["after"])
        graph.add_node(step["id"])
        graph.add_edges_from((earlier, step["id"]) for earlier in step["after"])
    return result, lambda first, then: nx.has_path(graph, first, then)


def steps_of(result):
    return {step["id"]: step for step in result["plan"]}


@st.composite
def frames(draw):
    rows = []
    for number in range(draw(st.integers(2, 14))):
        supports = (
            draw(st.sets(st.sampled_from([r["id"] for r in rows]), max_size=3)) if rows else ()
        )
        kind = draw(st.sampled_from(["column", "beam", "slab", "wall_panel"]))
        storey = draw(st.sampled_from([None, 1, 2, 3]))
        cells = {"storey": storey, "supported_by": "+".join(sorted(supports))}
        if draw(st.integers(0, 7)):
            rows.append(row(f"E{number}", kind, **cells, **draw(st.sampled_from(STATES))))
        else:
            rows.append(row(f"E{number}", "bracing", "steel", **cells, steel_damage="rupture"))
    return rows


@given(frames())
def test_order_on_random_frames(rows):
    result, before = planned(*rows)
    steps, elements = steps_of(result), by_id(result)
    frame = nx.DiGraph((s, r["id"]) for r in rows for s in r["supported_by"].split("+") if s)

    def ordered(first, then):
        return first not in steps or then not in steps or before(first, then)

    for lower in frame:
        for upper in nx.descendants(frame, lower):
            assert ordered(f"shore:{lower}", f"shore:{upper}")
            assert ordered(f"dismantle:{upper}", f"dismantle:{lower}")
            assert ordered(f"repair:{lower}", f"repair:{upper}")
            assert ordered(f"cure:{lower}", f"repair:{upper}")
            assert ordered(f"repair:{lower}", f"release:{upper}")
            assert ordered(f"release:{upper}", f"release:{lower}")
            if elements[lower]["action"] == "replace":
                assert elements[upper]["endangered"]
                assert before(f"shore:{upper}", f"dismantle:{lower}")
    making_safe = [id_ for id_, step in steps.items() if step["kind"] in ("cordon", "shore")]
    for id_, element in elements.items():
        assert (f"repair:{id_}" in steps) == (element["degree"] not in ("none", "unknown"))
        assert (f"shore:{id_}" in steps) == (f"release:{id_}" in steps)
        if element["collapse_risk"]:
            assert before(f"cordon:{id_}", f"shore:{id_}")
        assert all(ordered(safe, f"repair:{id_}") for safe in making_safe)
        assert ordered(f"cure:{id_}", f"release:{id_}")
    for step in steps.values():
        assert len(step["because"]) == len(step["after"])
        assert all(steps[earlier]["stage"] < step["stage"] for earlier in step["after"])


@given(frames(), st.randoms(use_true_random=False))
def test_the_order_of_rows_does_not_change_the_plan(rows, random):
    shuffled = random.sample(rows, len(rows))
    assert assess(*shuffled, sizing=False)["plan"] == assess(*rows, sizing=False)["plan"]


def test_a_sound_beam_on_a_replaced_column_is_propped_until_the_column_is_ready():
    result, before = planned(
        row("C", "column", **TOTAL), row("B", "beam", supported_by="C", **SOUND)
    )
    assert by_id(result)["B"]["endangered_by"] == ["C"]
    assert before("shore:B", "dismantle:C")
    assert before("dismantle:C", "repair:C")
    assert before("repair:C", "release:B")
    assert "repair:B" not in steps_of(result)


def test_the_unsafe_member_is_named_however_far_below_it_is():
    result, _ = planned(
        row("C", "column", **DANGEROUS),
        row("B", "beam", supported_by="C", **SOUND),
        row("S", "slab", supported_by="B", **SOUND),
    )
    assert by_id(result)["S"]["endangered_by"] == ["C"]


def test_storeys_order_the_work_where_supports_are_blank():
    result, before = planned(
        row("upper column", "column", storey=2, **MODERATE),
        row("slab", "slab", storey=1, **MODERATE),
        row("lower column", "column", storey=1, **MODERATE),
    )
    assert before("repair:lower column", "repair:slab")
    assert before("repair:slab", "repair:upper column")
    assert any("by storey" in why for why in steps_of(result)["repair:slab"]["because"])
    assert "no support given: 2" in result["schedule"]["assumptions"][-1]


def test_bracing_is_restored_before_all_but_its_own_supports():
    _, before = planned(
        row("C1", "column", **MODERATE),
        row("C2", "column", **MODERATE),
        row("V", "bracing", "steel", supported_by="C1", steel_damage="rupture"),
    )
    assert before("shore:V", "repair:C1")
    assert before("repair:C1", "repair:V")
    assert before("repair:V", "repair:C2")


def test_nothing_is_repaired_on_a_support_that_nobody_inspected():
    _, before = planned(row("C", "column"), row("B", "beam", supported_by="C", **MODERATE))
    assert before("inspect:C", "repair:B")


def test_durations_come_from_the_project_and_give_the_critical_path(tmp_path):
    project = project_file(tmp_path, "durations: {repair: 2, cure: 5}")
    light = {"spalling": "surface"}
    rows = row("C", "column", **light), row("B", "beam", supported_by="C", **light)
    result, _ = planned(*rows, row("other", "column", **light), project=project)
    steps = steps_of(result)
    assert result["schedule"]["days"] == 2 + 5 + 2 + 5
    assert result["schedule"]["critical_path"] == ["repair:C", "cure:C", "repair:B", "cure:B"]
    assert steps["repair:other"]["stage"] == steps["repair:C"]["stage"] == 1
    assert not steps["repair:other"]["critical"]
    assert "assumptions" in result["schedule"]["assumptions"][0]


def test_an_unknown_duration_is_refused_with_the_nearest_name(tmp_path):
    with pytest.raises(shoreup.ShoreupError, match=r"project\.yaml.*curre.*cure"):
        assess(row("C", "column"), project=project_file(tmp_path, "durations: {curre: 3}"))


def test_an_unknown_support_is_refused_by_name_and_row():
    result, _ = planned(
        row("C", "column", **SOUND), row("B", "beam", supported_by="C+C9", **MODERATE)
    )
    [problem] = result["problems"]
    assert (problem["row"], problem["column"], problem["severity"]) == (3, "supported_by", "error")
    assert "B rests on C9" in problem["message"]
    assert by_id(result)["B"]["incomplete"]


@pytest.mark.parametrize("supports", [{"A": "B", "B": "C", "C": "A"}, {"A": "A"}])
def test_a_cycle_is_refused_with_its_elements_and_the_rest_is_planned(supports):
    rows = [row(id_, "beam", supported_by=on, **MODERATE) for id_, on in supports.items()]
    result, before = planned(*rows, row("S", "slab", supported_by="A", **MODERATE))
    assert {problem["element"] for problem in result["problems"]} == set(supports)
    assert f"cycle: {', '.join(supports)}." in result["problems"][0]["message"]
    assert before("repair:A", "repair:S")


@pytest.mark.parametrize("supports_given", [True, False])
def test_dependencies_grow_linearly(supports_given):
    """Every column carries one sound girder, which carries every slab."""

    def dependencies(count):
        columns = [row(f"C{i}", "column", storey=1, **DANGEROUS) for i in range(count)]
        on_columns = "+".join(column["id"] for column in columns) if supports_given else None
        girder = row("G", "beam", storey=1, supported_by=on_columns, **SOUND)
        on_girder = "G" if supports_given else None
        slabs = [
            row(f"S{i}", "slab", storey=1, supported_by=on_girder, **TOTAL) for i in range(count)
        ]
        result, before = planned(*columns, girder, *slabs)
        assert before("repair:C3", "repair:S5")
        return sum(len(step["after"]) for step in result["plan"])

    assert dependencies(80) <= 4 * dependencies(20)


@pytest.mark.parametrize(("load_ratio", "propped"), [(0.5, False), (0.95, True), (None, True)])
def test_a_member_is_propped_if_the_load_during_the_work_is_more_than_is_left(load_ratio, propped):
    # Rust has taken 14 % of the bars, and with them about 13 % of the capacity.
    result, _ = planned(BEAM | {"rebar_corrosion_pct": 14, "load_ratio": load_ratio})
    assert ("shore:B1" in steps_of(result)) == propped


def test_a_replaced_column_under_members_with_no_support_given_gets_a_warning():
    result, _ = planned(row("C", "column", **TOTAL), row("B", "beam", **SOUND))
    assert "What rests on it is not recorded" in by_id(result)["C"]["warnings"][-1]


def test_messages_call_the_column_of_supports_by_its_label():
    rows = [row("C", "column", storey=1, **TOTAL), row("B", "beam", storey=2, **SOUND)]
    result, _ = planned(*rows, row("A", "beam", storey=2, supported_by="A"), lang="uk")
    assert "стовпець «спирається на»" in result["problems"][0]["message"]
    assert "стовпець" not in by_id(result)["C"]["warnings"][-1]
