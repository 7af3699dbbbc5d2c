"""Marks that look the same but are not, such as C1 typed once in each alphabet."""

from shoreup.engine.survey.entries import Entry
from shoreup.engine.survey.spelling import fold
from shoreup.engine.wording import message


def _look(mark: str) -> str:
    return fold(mark).replace(" ", "")


def match_marks(rows_by_id: dict[str, list[Entry]]) -> None:
    """Warn of ids that look alike, and point each support at the one id that it looks like."""
    alike: dict[str, list[str]] = {}
    for mark, entries in rows_by_id.items():
        twins = alike.setdefault(_look(mark), [])
        if twins:
            entries[0].warn("id", message("survey.look_alike", id=mark, other=twins[0]))
        twins.append(mark)

    def resolved(support: str) -> str:
        candidates = () if support in rows_by_id else alike.get(_look(support), ())
        return candidates[0] if len(candidates) == 1 else support

    for entries in rows_by_id.values():
        for entry in entries:
            supports = entry.values.get("supported_by")
            if isinstance(supports, tuple):
                entry.values["supported_by"] = tuple(dict.fromkeys(map(resolved, supports)))
