"""What holds for any element at all."""

import random
import re
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shoreup.engine.assessment.choice.catalogue import catalogue, known_needs
from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.knowledge import table
from shoreup.engine.base.wording import LANGUAGES, speaker
from tests.engine.assessment.choice.builders import choose, chosen, course, excluded, ids
from tests.engine.assessment.grading.builders import (
    FINDINGS,
    attributes,
    from_facts,
    grader,
    rows,
    scale,
)

FORBIDS = {"no_welding": "welding", "no_shutdown": "shutdown", "keep_clearance": "clearance"}
FEATURES = [*FORBIDS, "fire_hazard", "aggressive", "oil_soaked", "piled", "lintel", "space_grid"]
FLAGS = ["over_reinforced", "eccentric"]
FLAGS += [f"short_in_{action}" for action in ("bending", "shear", "axial", "tension")]
NOT_IN_NIISK = set(table("columns/2_signs"))
EVERY_FEATURE = dict.fromkeys(FEATURES, True) | {"load_ratio": 0.7}


def check(member, flags):
    degree, choice = grader().grade(member).degree, choose(member, *flags)
    listed = [catalogue()[name] for name in ids(choice)]
    assert len(set(listed)) == len(listed)
    assert excluded(choice).keys().isdisjoint(ids(choice))
    if "method" in member.attributes:
        assert course(choice)[0] == member.attributes["method"]
    elif degree == "unknown" or (degree == "none" and not flags):
        # Only a finding that NIISK does not grade can call for anything.
        assert not any(known_needs()[need].strength for need in choice.needs)
        assert not choice.needs or any(NOT_IN_NIISK & set(r.findings) for r in member.observations)
    elif degree != "none":
        check_damaged(member, degree, choice, listed)
    if choice.needs:
        assert choice.needs[0] in choice.methods[0].cures
        assert "replace" not in course(choice) or course(choice) == ["replace"]


def check_damaged(member, degree, choice, listed):
    facts = member.attributes
    assert all(method.suits(facts["material"], facts["element"]) for method in listed)
    forbidden = {requirement for limit, requirement in FORBIDS.items() if facts.get(limit)}
    assert all(m.requires.isdisjoint(forbidden) for m in listed if m.id != "replace")
    if degree == "total" or "replace" in choice.needs:
        assert (choice.needs, course(choice)) == (("replace",), ["replace"])
        assert all(method.action != "repair" for method in listed)
        return
    assert course(choice)
    if not any("signs" in row.findings for row in member.observations):
        assert {"surface_repair", "recoating"} & set(course(choice))
    strength = {"axial", "tension", "bending", "shear", "capacity", "connection"} & set(
        choice.needs
    )
    assert strength or degree != "severe"
    if strength:
        assert ids(choice)[-1] == "replace"
        assert strength <= set(choice.methods[-1].cures)


features = st.dictionaries(st.sampled_from(FEATURES), st.booleans(), max_size=4)
own_method = st.just({}) | st.sampled_from([{"method": name} for name in catalogue()])


@given(attributes, features, own_method, rows, st.sets(st.sampled_from(FLAGS), max_size=2))
def test_any_element_gets_one_consistent_course(nature, site, own, findings, flags):
    check(from_facts(nature | site | own, findings), flags)


@given(attributes, features, rows)
def test_the_order_of_rows_does_not_change_the_choice(nature, site, findings):
    forwards, backwards = (from_facts(nature | site, r) for r in (findings, findings[::-1]))
    assert choose(forwards) == choose(backwards)


@pytest.fixture(scope="module")
def sweep():
    """Each finding alone, mild and severe, on each kind of element, then in random company."""
    chance = random.Random(1)
    cells = [
        (name, value) for name in FINDINGS for value in {*scale(name)[1:][:1], scale(name)[-1]}
    ]
    cells += [("steel_damage", value) for value in scale("steel_damage")]
    members = []
    for material, kind, cell in product(["rc", "steel"], scale("element"), sorted(cells)):
        nature = {"material": material, "element": kind}
        site = {name: value for name, value in EVERY_FEATURE.items() if chance.random() < 0.3}
        company = dict([chance.choice(sorted(cells)), cell])
        members.append((from_facts(nature, [dict([cell])]), []))
        members.append((from_facts(nature | site, [company]), chance.sample(FLAGS, 1)))
    return members


def test_every_finding_on_every_kind_gets_one_consistent_course(sweep):
    for member, flags in sweep:
        check(member, flags)


def test_every_method_can_be_reached(sweep):
    choices = [choose(member, *flags) for member, flags in sweep]
    choices += [
        chosen("rc wall_panel lintel=yes rebar_rupture_pct=20"),
        chosen("rc ribbed_slab crack_mm=2"),
        chosen("rc column crack_mm=2", "eccentric"),
        chosen("steel column deflection=1/500"),
        chosen("steel truss space_grid=yes lateral_bow=yes"),
    ]
    choices += [
        chosen(f"{m} beam signs={sign}") for m in ("rc", "other") for (sign,) in scale("signs")
    ]
    choices += [chosen("rc beam crack_mm=2 m_support_knm=90"), chosen("rc column soot=full")]
    choices.append(chosen("rc foundation settlement=1/500 still_moving=yes"))
    of_others = {m.id for m in catalogue().values() if set(m.material) <= {"masonry", "timber"}}
    assert {name for choice in choices for name in ids(choice)} == set(catalogue()) - of_others


def test_everything_said_is_filled_in_for_each_language(sweep):
    said = set()
    for member, flags in sweep:
        choice = choose(member, *flags)
        said.update(choice.warnings, (item.text for item in (*choice.trace, *choice.to_check)))
        said.update(item.reason for item in (*choice.methods, *choice.excluded))
    for language, text in product(LANGUAGES, said):
        assert not re.search(r"[{}]|[a-z]_[a-z]", speaker(language).say(text))


def test_citations_of_the_rules_translate_whole():
    sources = {rule.source for rule in load_rule_base().rules("choice")}
    assert [s for s in sources if re.search("[a-z]", speaker("ru").source(s))] == []


def test_elements_with_the_same_advice_share_its_objects():
    narrow, wide = (
        chosen("rc beam crack_mm=2 no_welding=yes"),
        chosen("rc beam crack_mm=3 no_welding=yes"),
    )
    assert narrow.methods is wide.methods
    assert narrow.excluded is wide.excluded
    assert narrow.trace[0] is wide.trace[0]
