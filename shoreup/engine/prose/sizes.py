"""What each number measures, and which defect it belongs to."""

from shoreup.engine.prose.clauses import is_property
from shoreup.engine.prose.labels import IS_LABEL, StatedSize, labelled
from shoreup.engine.prose.lexicon import kinds
from shoreup.engine.prose.quantities import Quantity
from shoreup.engine.prose.scope import Mention, Statement
from shoreup.engine.prose.shortfalls import compare

_CRACKS = frozenset({"crack", "split", "corrosion_crack"})
_NO_DEFECT = frozenset({"opened", "visible", "yellow", "exposed"})
# With no word for it, a larger figure beside a crack is its length.
_WIDEST_UNNAMED_MM = 100
# No length, level or spacing is this small, so beside a crack it is the width.
_SURELY_WIDTH_MM = 10
# A larger share of rusty steel, with no word for it, is likelier a share of its surface.
_LIKELY_LOSS_PCT = 25
_COUNTS = ("pieces", "crack_courses", "buckled_bars")
_METRE = 1000


class SizeReader:
    """Gives the mentions their values. A size from `own_from` on replaces an earlier one."""

    def __init__(self, statement: Statement, own_from: int, english: bool) -> None:
        self._statement = statement
        self._own_from = own_from
        self._english = english
        self._inherited: dict[tuple[Mention, str], list[StatedSize]] = {}
        self.replaced: list[StatedSize] = []

    def assign(self) -> None:
        statement = self._statement
        sizes = [
            size
            for clause in statement.clauses
            for size in labelled(clause)
            if size.at < statement.aside.get(clause, size.at + 1)
        ]
        compared = compare(statement, sizes)
        mentions = [
            m
            for m in statement.all()
            if m.modality != "absorbed" and (m.kinds or m.state.name not in _NO_DEFECT)
        ]
        for size in sizes:
            if size not in compared and size.label != "against":
                self._assign(size, mentions)

    def _assign(self, size: StatedSize, mentions: list[Mention]) -> None:
        owner = self._owner(size, mentions)
        if owner is None:
            return
        quantity = size.quantity
        if size.label == "courses":
            crack = _last_crack(size, mentions)
            if crack and owner is crack and not quantity.unit:
                self._set(crack, "crack_courses", int(quantity.value), size)
        elif "deflection" in owner.kinds and _is_span(size):
            self._set(owner, "span_mm", quantity.value, size)
        elif quantity.unit in ("mm", ""):
            self._length(size, owner, mentions)
        elif quantity.unit == "%":
            self._percent(size, owner, mentions)
        elif quantity.unit == "ratio":
            if set(owner.kinds) & {"deflection", "bulging"} and quantity.value < 0.1:
                self._set(owner, "deflection", quantity.value, size)
            elif quantity.value > 0.1:
                share = Quantity((round(100 * quantity.value, 1),), "%")
                self._percent(size._replace(quantity=share, placed=True), owner, mentions)
        elif quantity.unit in ("m2", "m3", "pieces"):
            column = "pieces" if quantity.unit == "pieces" else f"extent_{quantity.unit}"
            self._set(_stated(owner, size, mentions), column, quantity.value, size)

    def _owner(self, size: StatedSize, mentions: list[Mention]) -> Mention | None:
        start = size.token.start
        here = [m for m in mentions if m.clause is size.clause]
        before = [m for m in here if m.at < size.at]
        after = next((m for m in here if m.at > size.at), None)
        if after:
            between = size.clause.tokens[size.at + 1 : after.at]
            adjoins = not any(
                t.quantity or t.marks & {"and", "with", "in", "near"} for t in between
            )
            is_member_size = len(size.quantity.sides) > 1 and not self._english
            leads = self._english and all(is_property(t.thing) for t in between)
            if adjoins and not is_member_size and (not before or leads):
                return after
        earlier = [m for m in mentions if m.token.start < start and (m.kinds or m in before)]
        own = [m for m in earlier if not _is_cause(m)] or earlier
        if not own:
            return after if size.label == "width" else None
        # Of the kinds that one word gave, the crack has the width.
        return next((m for m in own if m.token is own[-1].token and "crack" in m.kinds), own[-1])

    def _length(self, size: StatedSize, owner: Mention, mentions: list[Mention]) -> None:
        quantity, label = size.quantity, size.label
        if crack := self._cracked(size, owner, mentions):
            self._set(crack, "crack_mm", min(quantity.sides), size)
        elif label == "count" and not quantity.unit:
            self._set(_stated(owner, size, mentions), "pieces", quantity.value, size)
        elif "buckled_bars" in owner.kinds and _counts_bars(size):
            self._set(owner, "buckled_bars", quantity.value, size)
        elif not quantity.unit or label == "other_number" or _is_offset(size):
            return
        elif "hole" in owner.kinds and label in ("", "size", "diameter"):
            if label or len(quantity.sides) > 1 or not size.placed:
                self._set(owner, "hole_mm", quantity.value, size)
        elif len(quantity.sides) == 2:
            # The sides of a chipped corner are those of its section.
            is_corner = any(t.name == "corner" for p in size.clause.phrases for t in p.things)
            if owner.state.name not in _CRACKS and not (is_corner and not quantity.in_metres):
                area = quantity.sides[0] * quantity.sides[1] / _METRE**2
                self._set(owner, "extent_m2", round(area, 6), size)
        elif label == "length" or (quantity.in_metres and not label and _has_no_size(owner)):
            self._set(_stated(owner, size, mentions), "extent_m", quantity.value / _METRE, size)
        elif label in ("", "size", "depth") and not (quantity.in_metres and owner.sizes):
            for column in filter(None, map(kinds().size.get, owner.kinds)):
                self._set(owner, column, quantity.value, size)

    def _cracked(self, size: StatedSize, owner: Mention, mentions: list[Mention]) -> Mention | None:
        """The crack whose width this is, if it is one."""
        quantity, label = size.quantity, size.label
        crack = owner if owner.state.name in _CRACKS else _last_crack(size, mentions)
        width = min(quantity.sides)
        if crack is None or not width:
            return None
        small = width <= _SURELY_WIDTH_MM
        if label == "width":
            sized = set(owner.kinds) & {"spalling", "hole", "unit_decay", "damp", "finish_damage"}
            takes_it = owner is not crack and (sized or owner.state.name == "gap") and not small
            too_wide = width > (5 if quantity.unit else 0.5) * _WIDEST_UNNAMED_MM
            return (
                None if takes_it or too_wide or (not owner.kinds and owner.state.vague) else crack
            )
        if owner is not crack or quantity.in_metres or width > _WIDEST_UNNAMED_MM:
            return None
        named = "crack_mm" in crack.values and (crack, "crack_mm") not in self._inherited
        if named and not (small and not label):
            return None
        if len(quantity.sides) > 1:
            return crack if quantity.unit and quantity.value >= 20 * width and small else None
        before = size.clause.tokens[size.at - 1] if size.at else None
        if not quantity.unit:
            bounded = before is not None and ("up_to" in before.marks or before.state is not None)
            return crack if small and not label and bounded and not quantity.whole else None
        if label in ("depth", "diameter") or self._sizes_a_thing(size):
            return None
        plain = label in ("", "size", "breadth") and not size.placed and not _is_offset(size)
        return crack if small or plain else None

    def _sizes_a_thing(self, size: StatedSize) -> bool:
        """As in "a 100 mm slab" and "стержень 12 мм"."""
        tokens = size.clause.tokens
        beside = tokens[size.at + 1 : size.at + 2] if self._english else []
        return any(token.thing and token.thing.group for token in beside)

    def _percent(self, size: StatedSize, owner: Mention, mentions: list[Mention]) -> None:
        tokens = size.clause.tokens
        after = [t for t in tokens[size.at + 1 : size.at + 4] if t.thing or t.marks & IS_LABEL][:1]
        of_section = any(t.thing and t.thing.group == "section" for t in tokens)
        if "crack" not in owner.kinds:
            # "На 1/2 диаметра" and "на треть толщины" are shares of the section too.
            beside = tokens[size.at + 1 : size.at + 2]
            of_section = of_section or any(t.marks & {"diameter", "thickness"} for t in beside)
        worded = bool(size.token.marks & {"half", "third"})
        # "30 % поверхности" and "half of the joists" say how far it has spread.
        counted = any(t.thing.group != "section" if t.thing else not worded for t in after)
        placed = size.placed and not worded
        spread = size.label in ("area", "length") or (not of_section and (counted or placed))
        found = set(owner.kinds)
        if (
            spread
            and not _precedes_loss(size)
            and not found & {"low_strength", "short_bearing", "section_loss"}
        ):
            return
        rusts = [m for m in mentions if set(m.kinds) & {"rebar_corrosion", "steel_corrosion"}]
        value = size.quantity.value
        if found & {"rebar_corrosion", "steel_corrosion", "section_loss"}:
            if not of_section and found == {"steel_corrosion"} and value > _LIKELY_LOSS_PCT:
                return
            rust = next((m for m in reversed(rusts) if m.token.start <= owner.token.start), None)
            bars = any("rebar_corrosion" in m.kinds for m in ([rust] if rust else rusts))
            owner.kinds = tuple(dict.fromkeys((*owner.kinds, "section_loss")))
            self._set(owner, "rebar_corrosion_pct" if bars else "section_loss_pct", value, size)
        elif columns := [kinds().percent[kind] for kind in owner.kinds if kind in kinds().percent]:
            self._set(owner, columns[0], value, size)
        elif of_section or worded:
            self._set(_stated(owner, size, mentions), "section_loss_pct", value, size)

    def _set(self, mention: Mention, column: str, value: float, size: StatedSize) -> None:
        inherited = size.token.start < self._own_from
        known = mention.values.get(column)
        if not inherited and (mention, column) in self._inherited:
            self.replaced += self._inherited.pop((mention, column))
            known = None
        elif inherited:
            self._inherited.setdefault((mention, column), []).append(size)
        if not isinstance(known, int | float) or value >= known:
            mention.values[column] = int(value) if column in _COUNTS else value
            mention.open_ended.discard(column)
            if size.over and not column.startswith(("extent", "pieces", "span")):
                mention.open_ended.add(column)
        mention.sizes.append(size.token)


def _is_span(size: StatedSize) -> bool:
    """As in "при пролете 6 м" and "over 3.6m span"."""
    beside = size.clause.tokens[max(size.at - 1, 0) : size.at + 2]
    return size.quantity.in_metres and any("span" in token.marks for token in beside)


def _precedes_loss(size: StatedSize) -> bool:
    """As in "25% web loss"."""
    return any(t.state and t.state.name == "lost" for t in size.clause.tokens[size.at :][:3])


def _counts_bars(size: StatedSize) -> bool:
    noun = next((t.thing for t in size.clause.tokens[size.at + 1 : size.at + 3] if t.thing), None)
    is_count = size.quantity.whole and not size.quantity.unit and not size.label and not size.placed
    return is_count and noun is not None and noun.group == "rebar"


def _is_offset(size: StatedSize) -> bool:
    return any("offset" in token.marks for token in size.clause.tokens[size.at + 1 : size.at + 2])


def _is_cause(mention: Mention) -> bool:
    before = mention.clause.tokens[: mention.at]
    return any("because" in token.marks for token in before) or any(
        "offset" in token.marks for token in before[-1:]
    )


def _has_no_size(mention: Mention) -> bool:
    return not any(kind in kinds().size for kind in mention.kinds)


def _last_crack(size: StatedSize, mentions: list[Mention]) -> Mention | None:
    cracks = [m for m in mentions if m.state.name in _CRACKS and m.kinds]
    earlier = [m for m in cracks if m.token.start < size.token.start]
    return earlier[-1] if earlier else next((m for m in cracks if m.clause is size.clause), None)


def _stated(owner: Mention, size: StatedSize, mentions: list[Mention]) -> Mention:
    """The owner, or the defect before it where the owner is no defect of its own."""
    if owner.kinds or owner.modality != "stated":
        return owner
    stated = [mention for mention in mentions if mention.kinds]
    earlier = [mention for mention in stated if mention.token.start < size.token.start]
    return earlier[-1] if earlier else stated[0] if stated else owner
