"""Cells that are read as typed, but may well mean something worse."""

import re
from functools import cache

from shoreup.engine.base.wording import Message, message
from shoreup.engine.model.survey import Facts
from shoreup.engine.survey.entries import Entry, Told
from shoreup.engine.survey.headers.header_words import header_words
from shoreup.engine.text.member_names import is_prestressed
from shoreup.engine.text.spelling import any_of, fold

# Causes that take concrete away, and leave no doubt whose section is lost.
_VIOLENT = frozenset(("accident", "earthquake", "fire"))
_CONCRETE = re.compile(any_of(("concrete", "бетон")))
# A precast mark has letters and then two sizes or more, as in ПК 60.15 or 1БДР18-2.
_SIZES = r"[ -]?\d{1,3}[.,-]\d"


def is_loss_ambiguous(headers: list[str], row: Facts) -> bool:
    """`Section loss` may be the bars'. Its code is doubted only beside a sign of rust."""
    if "section_loss_pct" in headers:
        return row.get("crack_type") == "corrosion" or "ageing" in _causes(row)
    return any(not _CONCRETE.search(fold(header)) for header in headers)


def _causes(facts: Facts) -> set[str]:
    cause = facts.get("cause")
    return set(cause) if isinstance(cause, tuple) else set()


@cache
def _often_prestressed() -> re.Pattern[str]:
    return re.compile(rf"(?<![^\W\d_]){any_of(header_words().often_prestressed)}{_SIZES}")


def read_precast_mark(entry: Entry, text: str) -> None:
    """Prestress changes how a crack is graded, and a precast mark may be all that tells of it."""
    if is_prestressed(text):
        if "prestressed" not in entry.values and "prestressed" not in entry.refused:
            entry.told = entry.told or Told()
            entry.values["prestressed"], entry.told.origins["prestressed"] = True, "derived"
            entry.warn("prestressed", message("survey.prestress_in_mark", text=text))
        elif entry.values.get("prestressed") is False:
            entry.warn("prestressed", message("survey.prestress_denied", text=text))
    elif _often_prestressed().search(fold(text)):
        entry.questions += ("prestressed",)


def open_questions(entry: Entry, facts: Facts) -> dict[str, Message]:
    """Those of the row's questions that the element's other cells do not answer."""
    asked = {}
    unanswered = set(entry.questions) - facts.keys() if facts["material"] == "rc" else set()
    if "prestressed" in unanswered:
        asked["prestressed"] = message("survey.ask_prestress")
    if "rebar_corrosion_pct" in unanswered and _may_be_rust(facts):
        loss = entry.values.get("section_loss_pct")
        asked["rebar_corrosion_pct"] = why = message("survey.ask_whose_loss", loss=loss)
        entry.warn("section_loss_pct", why)
    return asked


def _may_be_rust(facts: Facts) -> bool:
    causes = _causes(facts)
    return "ageing" in causes or facts.get("crack_type") == "corrosion" or not causes & _VIOLENT
