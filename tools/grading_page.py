"""Write docs/reference/grading.md from the built-in rule base: `python tools/grading_page.py`."""

from pathlib import Path

from markdown_table import markdown_table

from shoreup.engine.assessment.rules.rule_base import load_rule_base
from shoreup.engine.base.columns import columns
from shoreup.engine.inference.rules import BOUNDS, Premise, Rule, listed
from shoreup.engine.model.assessment import DEGREES
from shoreup.engine.model.survey import Value

PAGE = Path(__file__).resolve().parent.parent / "docs" / "reference/grading.md"
INTRODUCTION = Path(__file__).with_name("grading_introduction.md")

# By rule file, in the order of the page. A file that is not named here comes last.
TITLES = {
    "inference/fire.yaml": "Signs of fire",
    "inference/fire_signs.yaml": "Further signs of fire",
    "inference/members.yaml": "How a member works",
    "grading/any_element.yaml": "Any element",
    "grading/concrete.yaml": "Concrete, whatever the cause",
    "grading/concrete_after_fire.yaml": "Concrete after fire, in addition",
    "grading/computed_heat.yaml": "Bars whose temperature is computed",
    "grading/wall_panels.yaml": "Wall panels",
    "grading/roofs.yaml": "Roofs",
    "grading/steel.yaml": "Steel: mechanical damage",
    "grading/steel_after_fire.yaml": "Steel after fire",
    "grading/steel_bow.yaml": "Steel: residual bow",
    "choice/grading.yaml": "Findings that decide between methods",
    "grading/later_findings.yaml": "Findings that only later norms measure",
    "grading/signs.yaml": "Signs with no number",
    "grading/without_degree.yaml": "Materials that have no degree",
    "inference/collapse_risk.yaml": "Risk of collapse",
    "inference/capacity.yaml": "What the calculations are told",
    "safety/write_off.yaml": "How far a member is relied on",
    "inference/assumptions.yaml": "Assumptions",
}
SIGNS = {"is": "=", "in": "=", "not": "≠", "gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


def page() -> str:
    rules = load_rule_base().rules("grading")
    by_file: dict[str, list[Rule]] = {name: [] for name in TITLES}
    for rule in sorted(rules, key=_place):
        by_file.setdefault(rule.file.removeprefix("shoreup/rules/"), []).append(rule)
    own = sum(rule.own_reading for rule in rules)
    lines = [INTRODUCTION.read_text(encoding="utf-8").format(rules=len(rules), own=own)]
    for name, listed_rules in by_file.items():
        if not listed_rules:
            continue
        lines += [f"## {TITLES.get(name, name)}", "", f"`shoreup/rules/{name}`", ""]
        lines.append(_table(listed_rules))
    return "\n".join(lines)


def _place(rule: Rule) -> tuple[str, int]:
    """The bands of one finding together, the mildest first."""
    return rule.id.rpartition(".")[0], DEGREES.index(rule.concludes.get("degree", "total"))


def _table(rules: list[Rule]) -> str:
    assumptions = all("assumed" in rule.concludes for rule in rules)
    rows = []
    for rule in rules:
        name = f"`{rule.id}`" + " †" * rule.own_reading
        when = "; ".join(_tests(fact, rule) for fact in rule.reads)
        then = ", ".join(_conclusion(*item) for item in rule.concludes.items())
        outcome = [rule.text.en] if assumptions and rule.text else [then, rule.source]
        rows.append([name, when, *outcome])
    last = ["The result says"] if assumptions else ["Then", "Source"]
    return markdown_table(["Rule", "When", *last], rows)


def _tests(fact: str, rule: Rule) -> str:
    return f"`{fact}` " + " and ".join(_test(c) for c in rule.conditions if c.fact == fact)


def _test(condition: Premise) -> str:
    if condition.test == "known":
        return "recorded" if condition.operand else "blank"
    fraction = condition.test in BOUNDS and columns()[condition.fact].kind == "fraction"
    values = (_value(value, fraction=fraction) for value in listed(condition.operand))
    return f"{SIGNS.get(condition.test, condition.test)} {', '.join(values)}"


def _value(value: Value, *, fraction: bool = False) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"1/{1 / value:g}" if fraction and isinstance(value, float) else str(value)


def _conclusion(fact: str, value: Value) -> str:
    if fact == "degree":
        return f"**{value}**"
    return f"`{fact}`" if value is True else f"`{fact}` {_value(value)}"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
