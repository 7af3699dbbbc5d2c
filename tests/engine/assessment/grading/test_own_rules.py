"""A firm's own rules, and the checker."""

import shutil

import pytest

from shoreup.engine.assessment.grading.degree import Grader
from shoreup.engine.assessment.rules.check import check_rules
from shoreup.engine.assessment.rules.folder import BUILT_IN
from shoreup.engine.assessment.rules.rule_base import load_rule_base, start_engine
from shoreup.engine.base.errors import ShoreupError
from tests.engine.assessment.grading.builders import element, firm, verdict

CRACKED = element("rc beam cause=accident prestressed=no crack_mm=0.4 crack_type=normal")


def one_rule(name="firm.rule", when="crack_mm: {gt: 0.3}", more=""):
    rule = f"{{id: {name}, when: {{{when}}}, then: {{degree: severe}}, source: survey, {more}}}"
    return f"stage: grade\nrules:\n  - {rule}\n"


def edited_copy(folder, old, new):
    shutil.copytree(BUILT_IN, folder, dirs_exist_ok=True)
    path = folder / "grading" / "concrete.yaml"
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    path.write_text(text.replace(old, new), encoding="utf-8")


def findings(folder):
    return [str(finding) for finding in check_rules(folder).findings]


def test_the_built_in_rules_are_clean():
    check = check_rules()
    assert [str(finding) for finding in check.findings] == []
    assert (check.stamp.name, check.stamp.rules) == ("built-in", len(check.rules))


def test_a_firms_rule_is_added_and_stamped(tmp_path):
    grading = firm(tmp_path, one_rule(more="text: 'Over {limit} mm'")).grade(CRACKED)
    assert verdict(grading) == "severe"
    assert [str(r.text) for r in grading.trace[:2]] == [
        "Crack of 0.4 mm, not over 0.5 mm",
        "Over 0.3 mm",
    ]
    stamp, built_in = load_rule_base(tmp_path).stamp, load_rule_base().stamp
    assert (stamp.name, stamp.rules) == (f"built-in + {tmp_path.name}", built_in.rules + 1)
    assert stamp.sha256 != built_in.sha256


def test_one_line_moves_a_threshold_and_marks_the_rules_that_use_it(tmp_path):
    (reason,) = firm(tmp_path, "limits: {crack_light: 0.3}").grade(CRACKED).trace
    assert (reason.concludes, reason.own_reading) == ({"degree": "moderate"}, True)
    assert "over 0.3" in str(reason.text)
    assert findings(tmp_path) == []


def test_an_edited_copy_of_the_built_in_folder_takes_its_place(tmp_path):
    edited_copy(tmp_path, " crack_light: 0.5", " crack_light: 0.3")
    base = load_rule_base(tmp_path)
    assert verdict(Grader(start_engine(base)).grade(CRACKED)) == "moderate"
    assert base.stamp.rules == load_rule_base().stamp.rules
    assert base.stamp.sha256 != load_rule_base().stamp.sha256
    assert findings(tmp_path) == []


def test_a_rule_that_a_copy_no_longer_has_is_gone(tmp_path):
    edited_copy(tmp_path, "id: concrete.crack.light", "id: firm.crack.light")
    assert "concrete.crack.light" not in [rule.id for rule in load_rule_base(tmp_path).rules()]


def test_a_file_that_only_shares_a_name_drops_nothing(tmp_path):
    (tmp_path / "grading").mkdir()
    own = firm(tmp_path, one_rule(), "grading/concrete.yaml")
    assert verdict(own.grade(element("rc beam anchorage_failed=yes"))) == "severe!"


def test_a_rule_is_replaced_only_when_the_file_says_so(tmp_path):
    with pytest.raises(ShoreupError, match="add `replaces: true`"):
        firm(tmp_path, one_rule("concrete.crack.light"))
    own = firm(tmp_path, one_rule("concrete.crack.light", more="replaces: true"))
    assert [r.concludes.get("degree") for r in own.grade(CRACKED).trace] == ["severe", None]


def test_damage_left_without_a_rule_is_not_called_sound(tmp_path):
    grading = firm(tmp_path, "disable: [concrete.crack.light]").grade(CRACKED)
    assert verdict(grading) == "unknown"
    assert "Crack width: 0.4 mm" in str(grading.assumptions[0])


def test_a_firm_may_add_facts_and_stages(tmp_path):
    (tmp_path / "early.yaml").write_text("""
        stages: {grading: [infer, firm, grade, conclude, assume]}
        facts: {wet: {merge: any}}
        stage: firm
        rules: [{id: firm.wet, when: {aggressive: true}, then: {wet: true}, source: survey}]
    """)
    own = firm(tmp_path, one_rule(when="wet: true, spalling: deep"))
    assert verdict(own.grade(element("rc beam aggressive=yes spalling=deep"))) == "severe"


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (one_rule(when="crak_mm: 1"), "rule firm.rule: unknown fact `crak_mm`"),
        (one_rule(when="spalling: bad"), 'rule firm.rule: unknown value "bad"'),
        (one_rule(when="degree: light"), "later stage"),
        (
            one_rule("concrete.crack.lihgt", more="replaces: true"),
            "nearest is concrete.crack.light",
        ),
        ("disable: [concrete.crack.lihgt]", "nearest is concrete.crack.light"),
        ("limits: {crack_lihgt: 0.3}", "nearest other limit is `crack_light`"),
        ("limits: {crack_light: '0,3'}", "must be a number"),
        ("stages: {grading: [grade, infer, conclude, assume]}", "`grading` conflicts"),
        ("stages: {grading: [infer, grade, grade, conclude, assume]}", "`grading` conflicts"),
        ("facts: {degree: {merge: worst, values: [fine, bad]}}", "`degree` conflicts"),
        ("rule: []", "unknown key `rule`"),
        ("- just a list", "key: value"),
        ("rules: [", "line"),
        ("limits: {crack_light: !!python/name:math.pi ''}", "line"),
    ],
)
def test_a_bad_file_is_an_error_and_a_finding(tmp_path, text, told):
    with pytest.raises(ShoreupError) as error:
        firm(tmp_path, text)
    assert "firm.yaml" in str(error.value)
    assert told in str(error.value)
    assert findings(tmp_path) == [str(error.value)]


def test_the_checker_lists_every_fault_at_once(tmp_path):
    for name, when in (("a", "crack_mm: 1"), ("b", "crack_mm: 2")):
        (tmp_path / f"{name}.yml").write_text(one_rule(when=when))
    (tmp_path / "c.yaml").write_text(one_rule("firm.other", "colur: pink"))
    duplicate, unknown = findings(tmp_path)
    assert "b.yml, rule firm.rule: duplicate id, also used in" in duplicate
    assert "unknown fact `colur`" in unknown
    with pytest.raises(ShoreupError, match="Further faults: 1"):
        load_rule_base(tmp_path)


def test_the_checker_finds_an_unreachable_rule(tmp_path):
    (tmp_path / "firm.yaml").write_text(one_rule(when="material: rc, secondary: true"))
    (finding,) = findings(tmp_path)
    assert "rule firm.rule: unreachable, because its test of `secondary`" in finding


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("gt: 0, le: crack_light", "gt: 0, le: 0.3", "`crack_mm` between 0.3 and 0.5"),
        ("gt: 0, le: crack_light", "gt: 0, lt: crack_light", "`crack_mm` of exactly 0.5"),
        ("gt: deflection_none, le", "gt: 1/100, le", "`deflection` between 1/150 and 1/100"),
        ("{gt: section_loss_moderate}", "{gt: 30, le: 80}", "`section_loss_pct` above 80"),
    ],
)
def test_the_checker_finds_a_gap(tmp_path, old, new, told):
    edited_copy(tmp_path, old, new)
    (finding,) = findings(tmp_path)
    assert "concrete.yaml" in finding
    assert told in finding


def test_the_checker_finds_an_unknown_method(tmp_path):
    rule = "{id: firm.rule, when: {fire: true}, then: {excludes: rc_jaket}, source: survey}"
    (tmp_path / "firm.yaml").write_text(f"stage: restrict\nrules: [{rule}]")
    (finding,) = findings(tmp_path)
    assert "rc_jaket" in finding


def test_a_folder_without_rules_is_an_error(tmp_path):
    for folder in (tmp_path, tmp_path / "missing"):
        with pytest.raises(ShoreupError, match="not a folder with rule files"):
            load_rule_base(folder)
