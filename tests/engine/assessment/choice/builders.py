"""Choices for elements written as `"rc beam crack_mm=2 load_ratio=0.9"`."""

from functools import cache

from shoreup.engine.assessment.choice.methods import Chooser
from shoreup.engine.assessment.rules.rule_base import load_rule_base, start_engine
from tests.engine.assessment.grading.builders import element, grader


@cache
def chooser():
    return Chooser(start_engine(load_rule_base()))


def choose(member, *calculated, using=None):
    """`calculated` names the flags that the capacity calculation found true."""
    flags = dict.fromkeys(calculated, True)
    return (using or chooser()).choose(member, grader().grade(member), flags)


def chosen(written, *calculated, using=None, **more):
    return choose(element(written, **more), *calculated, using=using)


def ids(choice):
    return [candidate.id for candidate in choice.methods]


def course(choice):
    """What would be built if every first candidate worked."""
    built = []
    for need in choice.needs:
        if not any(need in candidate.cures for candidate in built):
            built.append(next(c for c in choice.methods if need in c.cures))
    return [candidate.id for candidate in built]


def excluded(choice):
    return {exclusion.id: exclusion for exclusion in choice.excluded}


def warnings(choice):
    return " | ".join(map(str, choice.warnings))


def asked(choice):
    return [item.column for item in choice.to_check]
