"""Rule folders that were written for release 0.1.1, before today's names were taken."""

import pytest
import yaml

from shoreup.engine.assessment.rules.folder import BUILT_IN
from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.knowledge import checked
from shoreup.engine.inference.schema import Release
from tests.surveys import BEAM, assess, row

FIRST = """
stages: {{grading: [infer, {stage}, grade, conclude, assume]}}
facts: {{{fact}: {{merge: any}}}}
limits: {{{limit}: 0.3}}
stage: {stage}
rules:
- {{id: firm.first, when: {{crack_mm: {{gt: {limit}}}}}, then: {{{fact}: true}}, source: ours}}
"""
SECOND = """
stage: grade
rules:
- {{id: {rule}, when: {{{fact}: true}}, then: {{degree: moderate}}, source: ours,
   text: "It is {{{fact}}}"}}
"""
NAMES = {"stage": "firm", "fact": "suspect", "limit": "firm_crack", "rule": "firm.second"}
WITNESSES = (
    BEAM | {"crack_mm": 0.4},
    row("C", "column", collapsed="yes"),
    row("W", "wall", "masonry", crack_mm=2),
    row("P", "pier", "masonry", crack_courses=1),
)


def verdicts(rules):
    keys = ("degree", "category", "course", "capacity")
    result = assess(*WITNESSES, rules=rules)
    found = [[one[key] for key in keys] for one in result["elements"]], result["plan"]
    return found, result["elements"][0]


def written(folder, **names):
    for name, text in (("first.yaml", FIRST), ("second.yaml", SECOND)):
        (folder / name).write_text(text.format(**NAMES | names), encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def with_names_apart(tmp_path_factory):
    return verdicts(written(tmp_path_factory.mktemp("rules")))[0]


@pytest.mark.parametrize(
    "names",
    [
        {"fact": "written_off", "limit": "masonry_crack_to_grout"},
        {"fact": "at_support", "rule": "cordon.collapse_risk"},
        {"fact": "short_of_demand", "rule": "compressed.masonry", "stage": "secure"},
    ],
)
def test_a_name_that_has_since_been_taken_keeps_both_meanings(tmp_path, with_names_apart, names):
    found, beam = verdicts(written(tmp_path, **names))
    assert found == with_names_apart
    assert beam["degree"] == "moderate"
    assert (NAMES | names)["rule"] in [reason["rule"] for reason in beam["trace"]]


def test_a_new_limit_can_still_be_moved(tmp_path):
    (tmp_path / "firm.yaml").write_text("limits: {masonry_crack_to_grout: 1}")
    assert "masonry_stitching" in assess(WITNESSES[2], rules=tmp_path)["elements"][0]["course"]


def test_a_copy_of_todays_files_changes_nothing(tmp_path):
    for name in ("condition_facts.yaml", "choice/facts.yaml", "safety/masonry_and_timber.yaml"):
        (tmp_path / name.replace("/", "_")).write_bytes((BUILT_IN / name).read_bytes())
    assert load_rule_base(tmp_path).stamp.sha256 == load_rule_base().stamp.sha256


def test_a_copy_of_the_whole_released_base_still_gets_the_safety_measures(tmp_path):
    """The copy is today's files, cut down to the rules that the release had."""
    release = checked("released_rules", Release)
    for name, ids in release.rules.items():
        content = yaml.safe_load((BUILT_IN / name).read_text(encoding="utf-8"))
        content["rules"] = [rule for rule in content["rules"] if rule["id"] in ids]
        for part, known in (("facts", release.facts), ("limits", release.limits)):
            content[part] = {k: v for k, v in content.get(part, {}).items() if k in known}
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(yaml.safe_dump(content), encoding="utf-8")
    steps = {step["id"] for step in assess(*WITNESSES, rules=tmp_path, sizing=False)["plan"]}
    assert {"cordon:C", "shore:C"} <= steps
