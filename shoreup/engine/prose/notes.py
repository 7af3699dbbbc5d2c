"""A cheap first look at a note, so that a typed survey loads no dictionary."""

import re
from collections.abc import Mapping
from functools import cache

from shoreup.engine.base.knowledge import checked
from shoreup.engine.model.survey import Finding
from shoreup.engine.prose.lexicon import kinds, plain


@cache
def _alarming() -> re.Pattern[str]:
    listed = checked("lexicon/alarming", dict[str, str]).values()
    starts = (re.escape(start.strip()) for words in listed for start in plain(words).split(","))
    return re.compile(rf"\b(?:{'|'.join(starts)})")


def may_be_grave(text: str, own_words: Mapping[str, str]) -> bool:
    """False only where the text has no word that could tell of grave damage."""
    written = plain(text)
    own = any(plain(phrase).rstrip("*")[:4] in written for phrase in own_words)
    return own or bool(_alarming().search(written))


def is_grave(finding: Finding) -> bool:
    """By its kind, or by a value that it has."""
    measured = ((finding.values.get(name), least) for name, least in kinds().grave_from.items())
    return (
        finding.kind in kinds().grave
        or finding.values.get("steel_damage") == "long_bend"
        or any(isinstance(value, float) and value >= least for value, least in measured)
    )
