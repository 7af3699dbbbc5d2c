"""A small made-up outcome, put together by hand so that these tests need no other stage."""

from dataclasses import replace
from functools import cache

from shoreup.engine.base.wording import Phrase
from shoreup.engine.model.assessment import (
    Actions,
    Candidate,
    Capacity,
    Exclusion,
    Reason,
    ToCheck,
)
from shoreup.engine.model.building import Building, GroupVerdict
from shoreup.engine.model.categories import Condition, NormTitle, NormVerdict, SafetyMeasure
from shoreup.engine.model.design import Design, Quantities, SecondOpinion
from shoreup.engine.model.outcome import AssessedElement, Outcome, Provenance, RuleBaseStamp
from shoreup.engine.model.plan import Schedule, Step
from shoreup.engine.model.project import Project
from shoreup.engine.model.sketch import Bar, Curve, Diagram, Dimension, Label, Sketch, rectangle
from shoreup.engine.model.survey import Element, Observation, Problem
from shoreup.engine.worksheet.sheet import Sheet

SURVEY_SHA256 = "5a" * 32
_CATEGORIES = {"unknown": "unknown", "none": "normal", "light": "serviceable", "total": "emergency"}


def said(text):
    return Phrase("{text}", "{text}", "{text}")(text=text)


SECTION = Sketch(
    "section",
    shapes=(
        rectangle("old", 0, 0, 300, 600),
        rectangle("lost", 0, 0, 40, 100),
        rectangle("new", 0, 600, 300, 700),
    ),
    bars=(Bar("old", (60, 550), 25), Bar("lost", (240, 550), 25), Bar("new", (150, 660), 20)),
    dimensions=(
        Dimension("top", 0, 300),
        Dimension("left", 0, 700),
        Dimension("left", 0, 600),
        Dimension("left", 600, 700),
    ),
    labels=(Label((150, 660), "1Ø20 A400"),),
)
DIAGRAM = Diagram(
    "curvature",
    (
        Curve("damaged", ((0, 0), (0.005, 150), (0.03, 160))),
        Curve("strengthened", ((0, 0), (0.005, 240), (0.02, 250))),
    ),
    demand_m_knm=200,
    demand_n_kn=0,
)


def overlay(moment=200e6, per="member"):
    """355 MPa × 1200 mm² × 600 mm bears 255.6 kN·m."""
    sheet = Sheet()
    sheet.heading(said("Inputs"))
    sheet.given("M", moment, "N·mm", said("Design moment"), "survey")
    sheet.given("R_s", 355, "MPa", said("Strength of the bars"))
    sheet.given("A_s_new", 1200, "mm²", said("Area of the bars"))
    sheet.step("M_u", "R_s*A_s_new*600", "N·mm", said("Moment borne"), "Textbook 3.1, own reading")
    sheet.check("bending", "M", "M_u", "N·mm", said("Bending strength"), "Textbook 3.1")
    return Design(
        "sized",
        "overlay_tension",
        sheet.checks[0].ratio,
        parameters={"thickness_mm": 100, "bars": "4d20"},
        text=said("100 mm below"),
        governing="bending",
        checks=sheet.checks,
        second_opinion=SecondOpinion(0.8, True, False, said("The model agrees.")),
        quantities=Quantities(per, concrete_m3=0.18, bars_kg=59.5),
        clearance_lost_mm=100,
        assumptions=(said("Long-term load."),),
        to_check=(ToCheck("q_kn", said("Shear is not checked.")),),
        sheet=tuple(sheet.lines),
        sketches=(SECTION,),
        diagram=DIAGRAM,
    )


@cache
def _candidate(method):
    return Candidate(method, said(method), "NIISK 4.29", ("bending",), said("It suits."), True)


def element(name, degree="moderate", action="strengthen", design=None, **more):
    attributes = {"element": "beam", "material": "rc", "storey": 1} | more.pop("attributes", {})
    findings = {} if degree == "unknown" else {"crack_mm": 1.5}
    surveyed = Element(
        name,
        attributes,
        [Observation(2, findings)],
        attributes | findings,
        refused=frozenset(more.pop("refused", ())),
        extra=more.pop("extra", {}),
    )
    reason = Reason("crack", "NIISK table 2", said("A wide crack."), True, (), {"degree": degree})
    category = _CATEGORIES.get(degree, "limited")
    by_norm = {"niisk": NormVerdict(category, degree, "NIISK table 2")} if findings else {}
    assessed = AssessedElement(
        surveyed,
        degree,
        collapse_risk=False,
        trace=(reason,) if findings else (),
        to_check=(),
        methods=(_candidate("overlay_tension"), _candidate("rc_shirt")) if design else (),
        excluded=(Exclusion("rc_jacket", said("Jacket"), said("No room."), "r", "NIISK 4.13"),),
        warnings=(),
        assumptions=(),
        capacity=Capacity(Actions(m_knm=230.0), Actions(m_knm=161.0)),
        action=action,
        course=(design,) if design else (),
        design=design,
        condition=Condition(category, category, by_norm),
    )
    return replace(assessed, **more)


def elements():
    waiting = Design("needs_data", "overlay_tension", missing=("b_mm",), text=said("Give b."))
    column = {"element": "column", "storey": 2, "location": "A/1"}
    return [
        element("B1", design=overlay()),
        element("B2", design=overlay()),
        element("B10", "severe", design=overlay(230e6, "metre"), refused={"span_mm"}),
        element("B4", design=waiting),
        element(
            "C1",
            "total",
            "replace",
            Design("by_detail", "replace"),
            attributes=column,
            collapse_risk=True,
            measures=(SafetyMeasure("cordon", said("Close it off."), "cordon"),),
        ),
        element("W1", "none", "leave", attributes={"element": "wall_panel"}),
        element("B7", "unknown", "inspect", endangered_by=("C1",)),
    ]


def outcome(members=None, **more):
    members = elements() if members is None else members
    plan = []
    for each in (each for each in members if each.action != "leave"):
        for stage, kind in enumerate(("cordon", "repair")[not each.collapse_risk :], 1):
            after = (plan[-1].id,) if stage > 1 else ()
            because = (said("Made safe first."),) * len(after)
            step = (f"{each.id}:{kind}", each.id, kind, after, because, said(f"Do {kind}."), None)
            plan.append(Step(*step, stage, stage - 1.0, 1.0, each.collapse_risk))
    group = GroupVerdict("floors", said("Floors"), True, 5, 40, True, 1, 2.5, "light")
    building = Building("light", False, (5, 15), (group,), said("Light."), (), "NIISK table 1")
    made = Outcome(
        members,
        plan,
        Schedule(2.0, 2, (), (said("Durations are assumed."),)),
        replace(building, norms=(NormTitle("niisk", said("NIISK"), said("NIISK, 1989")),)),
        [Problem(4, "span_mm", said("Not a number."), file="survey.csv", element="B10")],
        Project(name="Made-up shop"),
        Provenance(
            "9.8.7", "survey.csv", SURVEY_SHA256, RuleBaseStamp("firm", "c" * 64, 3), "native", True
        ),
    )
    return replace(made, **more)
