"""A bearing, a strength, a cover or a section that is less than it should be, or than it was."""

from shoreup.engine.prose.labels import StatedSize
from shoreup.engine.prose.lexicon import kinds, states
from shoreup.engine.prose.scope import Mention, Statement

# The project's own reading: a bearing this short is too short for any member.
_SHORT_BEARING_MM = 50
_AMPLE_BEARING_MM = 120
_THINNED = frozenset({"section_loss", "rebar_corrosion", "steel_corrosion"})


def compare(statement: Statement, sizes: list[StatedSize]) -> list[StatedSize]:
    """Adds each shortfall to the statement, and returns the sizes that it has used."""
    used = []
    for size in sizes:
        quantity = size.quantity
        if quantity.unit == "%" and (kind := _share_of_design(statement, size)):
            _shortfall(statement, size, kind, quantity.value, 100)
            used.append(size)
        if size.label == "against" or quantity.unit not in ("mm", "mpa", "class"):
            continue
        designed = (
            other.quantity.value
            for other in sizes
            if other.label == "against"
            and other.quantity.unit in (quantity.unit, "")
            and other.clause.sentence == size.clause.sentence
        )
        value, wanted = quantity.value, next(designed, None)
        if quantity.fell_to is not None:
            value, wanted = quantity.fell_to, value
        stated = [m for m in statement.mentions[size.clause] if m.kinds]
        thinned = [m for m in stated if _THINNED.intersection(m.kinds)]
        if thinned and wanted and value < wanted and quantity.unit == "mm":
            _thinning(statement, thinned[-1], size, value / wanted)
        elif kind := _kind(size, stated):
            _shortfall(statement, size, kind, value, wanted)
        else:
            continue
        used.append(size)
    return used


def _share_of_design(statement: Statement, size: StatedSize) -> str | None:
    """As in "прочность 62 % от проектной", where no word says that it is the share lost."""
    after = size.clause.tokens[size.at + 1 : size.at + 4]
    if statement.mentions[size.clause] or not any("against" in token.marks for token in after):
        return None
    groups = {thing.group for phrase in size.clause.phrases for thing in phrase.things}
    return "low_strength" if "strength" in groups else None


def _kind(size: StatedSize, stated: list[Mention]) -> str | None:
    if size.quantity.unit != "mm":
        return "low_strength"
    groups = {thing.group for p in size.clause.phrases if p.role != "near" for thing in p.things}
    kind = "short_bearing" if "bearing" in groups else "thin_cover" if "cover" in groups else None
    return kind if all(kind in mention.kinds for mention in stated) else None


def _thinning(statement: Statement, mention: Mention, size: StatedSize, left: float) -> None:
    """A bar is measured across, so its area goes as the square."""
    bars = any("rebar_corrosion" in m.kinds for m in statement.all())
    column, left = ("rebar_corrosion_pct", left**2) if bars else ("section_loss_pct", left)
    mention.kinds = tuple(dict.fromkeys((*mention.kinds, "section_loss")))
    _record(mention, column, left, size)


def _shortfall(
    statement: Statement, size: StatedSize, kind: str, value: float, wanted: float | None
) -> None:
    clause = size.clause
    mention = next((m for m in statement.all() if kind in m.kinds), None)
    short = value < wanted if wanted else "only" in clause.marks
    if not wanted and kind == "short_bearing":
        short = short or value <= _SHORT_BEARING_MM
        clause.unread |= not short and not mention and value < _AMPLE_BEARING_MM
    if short and not mention:
        mention = Mention(clause, size.at, states()["reduced"], kinds=(kind,))
        statement.mentions[clause].append(mention)
    if mention and wanted and short and kind in kinds().percent:
        _record(mention, kinds().percent[kind], value / wanted, size)


def _record(mention: Mention, column: str, left: float, size: StatedSize) -> None:
    lost, known = round(100 * (1 - left), 1), mention.values.get(column)
    if not isinstance(known, float) or lost > known:
        mention.values[column] = lost
    mention.sizes.append(size.token)
