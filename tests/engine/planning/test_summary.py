from shoreup.engine.model.project import Project
from shoreup.engine.model.survey import Survey
from shoreup.engine.planning.summary import measures_by_action, phases
from shoreup.engine.runs.pipeline import Options, Pipeline
from tests.engine.assessment.grading.builders import from_facts


def outcome_of(**members):
    elements = []
    for id_, (kind, findings, more) in members.items():
        elements.append(from_facts({"material": "rc", "element": kind, **more}, [findings]))
        elements[-1].id = id_
    return Pipeline(Project(), Options(sizing=False)).run(Survey("made up", "", elements, []))


def frame():
    return outcome_of(
        A=("slab", {"crack_mm": 0.0}, {"supported_by": ("B",)}),
        B=("beam", {"crack_mm": 0.2}, {"supported_by": ("C",)}),
        C=("column", {"rebar_rupture_pct": 60.0}, {}),
    )


def test_measures_are_grouped_by_action_with_supports_first():
    groups = measures_by_action(frame().elements)
    assert {kind: "".join(e.id for e in group) for kind, group in groups.items()} == {
        "cordon": "CBA",
        "shore": "CBA",
        "unload": "C",
    }


def test_the_phases_cover_the_whole_plan():
    outcome = frame()
    found = {phase.id: phase for phase in phases(outcome.plan)}
    assert list(found) == ["make_safe", "take_down", "repair", "finish"]
    assert found["repair"].methods == {"replace": ("C",), "surface_repair": ("B",)}
    assert (found["make_safe"].start_day, found["finish"].finish_day) == (0, outcome.schedule.days)


def test_danger_puts_what_is_urgent_first_then_what_may_prove_so():
    lowered = {"decided_category": "serviceable", "decided_because": "Opened up"}
    outcome = outcome_of(
        sound=("beam", {"crack_mm": 0.0}, {}),
        limited=("beam", {"crack_mm": 0.4}, {}),
        unmeasured=("beam", {"signs": ("crack",)}, {}),
        lowered=("beam", {"rebar_corrosion_pct": 20.0}, lowered),
        emergency=("beam", {"rebar_corrosion_pct": 20.0}, {}),
        falling=("column", {"buckled_bars": 1}, {}),
    )
    ranked = sorted(outcome.elements, key=lambda element: element.danger, reverse=True)
    assert [e.id for e in ranked] == [
        "falling",
        "emergency",
        "unmeasured",
        "limited",
        "lowered",
        "sound",
    ]
