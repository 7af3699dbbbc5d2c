"""Kinds of element that count as a broader kind in every rule, method and count."""

from collections.abc import Mapping

from shoreup.engine.model.survey import Value

BROADER_KINDS = {"lintel": "beam"}
# NIISK's tables cover these. Any other material has a category and no degree.
MATERIALS_WITH_DEGREE = ("rc", "steel")


def kind_of(facts: Mapping[str, Value]) -> str:
    """The kind that an element is calculated and counted as. A masonry lintel is no beam."""
    kind = str(facts["element"])
    return BROADER_KINDS.get(kind, kind) if facts["material"] in ("rc", "steel") else kind
