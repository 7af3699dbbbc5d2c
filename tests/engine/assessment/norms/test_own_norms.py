"""A firm's own norm, its changes to ours, and its copy of an earlier release's rules."""

import shutil
from pathlib import Path

import pytest
import yaml

import shoreup
from shoreup.engine.assessment.rules.check import check_rules
from shoreup.engine.assessment.rules.folder import BUILT_IN, BUILT_IN_FOLDER
from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.knowledge import checked
from shoreup.engine.inference.copies import copied_rules
from shoreup.engine.inference.schema import Release
from tests.surveys import assess, project_file, row

TOY = """
norm:
  name: Toy
  citation: A made-up standard
  covers: {material: timber}
  grades:
    green: {category: normal}
    amber: {category: limited}
    red: {category: emergency}
facts:
  sag_of_depth: {ratio: [deflection_mm, h_mm]}
source: Toy 1
rules:
  - id: sag
    table:
      sag_of_depth: {green: to 1/20, amber: to 1/10 †, red: over 1/10}
"""
JOIST = row("J", "beam", "timber", h_mm=200, span_mm=6000)


def write(folder, name, text):
    path = folder / "rules" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return folder / "rules"


@pytest.mark.parametrize(
    ("sag", "native", "category"),
    [(10, "green", "normal"), (20, "amber", "limited"), (21, "red", "emergency")],
)
def test_a_norm_is_added_by_a_folder_alone(tmp_path, sag, native, category):
    rules = write(tmp_path, "norms/toy/norm.yaml", TOY)
    result = assess(JOIST | {"deflection_mm": sag}, rules=rules, norms=["toy"], sizing=False)
    [element] = result["elements"]
    assert element["categories"]["toy"]["native"] == native
    assert element["categories"]["external_signs"]["category"] == "normal"
    assert element["category"] == result["building"]["categories"]["toy"]["category"] == category
    assert [n["id"] for n in result["building"]["norms"]][2:] == ["calculation", "toy"]
    assert result["provenance"]["rule_base"]["sha256"] != load_rule_base().stamp.sha256
    assert check_rules(rules).findings == ()


def test_the_project_names_the_sets_and_the_caller_overrides_it(tmp_path):
    def sets(**options):
        return [n["id"] for n in assess(JOIST, sizing=False, **options)["building"]["norms"]]

    always = ["niisk", "external_signs", "calculation"]
    project = project_file(tmp_path, "norms: [bre251]")
    assert sets() == [*always, "sp329"]
    assert sets(project=project) == [*always, "bre251"]
    assert sets(project=project, norms=["external_signs"]) == always
    with pytest.raises(shoreup.ShoreupError, match=r"sp330.*niisk.*sp329.*sp454"):
        sets(norms=["sp330"])


def test_a_firm_changes_one_of_our_norms(tmp_path):
    rule = "{id: wall, replaces: true, source: Firm, table: {crack_mm: {1: to 2, 5: over 2}}}"
    rules = write(tmp_path, "norms/bre251/firm.yaml", f"rules: [{rule}]")
    result = assess(row("W", "wall", "masonry", crack_mm=3), rules=rules, norms=["bre251"])
    assert result["elements"][0]["categories"]["bre251"]["native"] == "5"


def test_an_unchanged_copy_of_everything_is_no_change(tmp_path):
    shutil.copytree(BUILT_IN, tmp_path, dirs_exist_ok=True)
    ours, copied = (assess(JOIST, sizing=False, rules=rules) for rules in (None, tmp_path))
    assert copied["provenance"]["rule_base"]["sha256"] == ours["provenance"]["rule_base"]["sha256"]


def test_a_folder_called_norms_may_still_hold_rules_of_the_base(tmp_path):
    rule = "{id: firm.rule, when: {crack_mm: {gt: 0}}, then: {degree: total}, source: Firm}"
    rules = write(tmp_path, "norms/ours/norm.yaml", f"stage: grade\nrules: [{rule}]")
    assert assess(row("B", "beam", crack_mm=0.1), rules=rules)["elements"][0]["degree"] == "total"


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("to 1/20", "upto 1/20", 'the cell "upto 1/20"'),
        ("amber: to 1/10 †, red: over", "amber: over 1/10, red: to", 'the cell "to 1/10"'),
        ("amber: to", "ambre: to", 'unknown value "ambre"'),
        ("[deflection_mm, h_mm]", "[deflection_mm, depth]", "`depth` is not one"),
        ("{category: limited}", "{category: bad}", "grades.amber.category"),
        ("red: {category: emergency}", "red: {category: normal}", "mildest category"),
        ("{material: timber}", "{crack_mm: 1}", "differs between the rows"),
        ("    table:", "    then: {degree: total}\n    table:", "`degree`"),
    ],
)
def test_a_slip_in_a_norm_stops_the_run_and_is_listed(tmp_path, old, new, told):
    rules = write(tmp_path, "norms/toy/norm.yaml", TOY.replace(old, new))
    with pytest.raises(shoreup.ShoreupError) as error:
        assess(row("B", "beam"), rules=rules, norms=["toy"])
    assert "toy/norm.yaml" in str(error.value)
    assert told in str(error.value)
    assert [str(finding) for finding in check_rules(rules).findings] == [str(error.value)]


def test_the_checker_finds_a_gap_in_a_norm(tmp_path):
    rules = write(tmp_path, "norms/toy/norm.yaml", TOY.replace("over 1/10", "over 1/5"))
    [finding] = check_rules(rules).findings
    assert "`sag_of_depth` between 0.1 and 0.2" in str(finding)


def released_roofs(folder, change):
    """Release 0.1.1 had the same rules in this file, but for any material."""
    content = yaml.safe_load((BUILT_IN / "grading" / "roofs.yaml").read_text(encoding="utf-8"))
    del content["when"]
    change(content)
    return write(folder, "grading/roofs.yaml", yaml.safe_dump(content))


def test_a_copy_of_released_rules_hides_no_later_correction(tmp_path):
    rules = released_roofs(tmp_path, lambda content: None)
    assert load_rule_base(rules).stamp.sha256 == load_rule_base().stamp.sha256


def test_what_a_firm_changed_in_such_a_copy_holds(tmp_path):
    def change(content):
        light, _, *rest = content["rules"]
        content["rules"] = [light | {"then": {"degree": "severe"}}, *rest]

    holes = [row("R1", "roof", hole_mm=100), row("R2", "roof", hole_mm=500)]
    wall = row("W", "wall", "masonry", hole_mm=2000)
    result = assess(*holes, wall, rules=released_roofs(tmp_path, change), sizing=False)
    assert [element["degree"] for element in result["elements"]] == ["severe", "unknown", "unknown"]


def test_a_copy_of_any_one_file_drops_no_rule():
    """Rules have moved between files since the release, and a copy of today's lacks those."""
    files = BUILT_IN_FOLDER.base_files([])
    homes = {entry.id: file.name for file in files for entry in file.rules}
    for file in files:
        copied = copied_rules([file], homes, checked("released_rules", Release))
        assert copied & homes.keys() == {entry.id for entry in file.rules}, file.name


def test_the_norm_in_the_manual_works(tmp_path):
    manual = (Path(__file__).parents[4] / "docs" / "guides/rules.md").read_text(encoding="utf-8")
    [example] = [block for block in manual.split("```") if block.startswith("yaml\nnorm:")]
    rules = write(tmp_path, "norms/sag/norm.yaml", example.removeprefix("yaml"))
    result = assess(JOIST | {"deflection": "1/99"}, rules=rules, norms=["sag"], sizing=False)
    assert result["elements"][0]["categories"]["sag"]["native"] == "red"
