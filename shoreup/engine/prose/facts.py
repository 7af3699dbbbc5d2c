"""Words that count as values, and the findings of a row as its survey columns."""

from collections.abc import Iterable

from shoreup.engine.base.columns import columns
from shoreup.engine.model.survey import EXTENTS, Facts, Value
from shoreup.engine.prose.clauses import NounPhrase
from shoreup.engine.prose.lexicon import kinds
from shoreup.engine.prose.records import NamedMember
from shoreup.engine.prose.scope import Mention

# From the type that is graded hardest.
_CRACK_TYPES = (
    "inclined",
    "through",
    "longitudinal",
    "transverse",
    "normal",
    "corrosion",
    "shrinkage",
)
# The column that takes the place of a kind's range.
_SETTLES = {"crack": "crack_mm", "spalling": "spalling"}
_ONLY_FOR = {
    "spalling": ("rc",), "delamination": ("rc",), "colour": ("rc",), "crack_type": ("rc", None),
    "steel_scale": ("steel",), "steel_damage": ("steel",), "crack_courses": ("masonry", None),
    "full_height_crack": ("masonry",), "walls_parted": ("masonry",),
    "mortar_crumbles": ("masonry",), "strength_loss_pct": ("rc", None),
}  # fmt: skip
_NEGATING = frozenset({"not", "no", "absent", "threat", "purpose"})
_TORN = ("broken", "crack", "split", "destroyed")
_JUST_PAST = 1e-4


def add_worded_values(mentions: list[Mention], member: NamedMember) -> None:
    for mention in mentions:
        found, marks, values = mention.kinds, mention.clause.marks, mention.values
        if "crack" in found:
            _describe_crack(mention, mentions, member)
        if "spalling" in found:
            _describe_spalling(mention, mentions)
        if mention.state.name == "buckle" and "steel_deformation" in found:
            _describe_buckling(mention, member)
        elif "steel_deformation" in found and "overall" in marks and not _is_local(mention):
            values.setdefault("steel_damage", "long_bend")
        gone = "through" in mention.qualifiers or "wholly" in marks
        if "rot" in found and gone and mention.token.form == "verb":
            values.setdefault("section_loss_pct", 100.0)
        if "collapse" in found:
            values["collapsed"] = True
        if "separation" in found and not (
            mention.thing and mention.thing.name in ("wall", "masonry")
        ):
            values.pop("walls_parted", None)
        sentence = (m.clause for m in mentions if m.clause.sentence == mention.clause.sentence)
        if set(found) & {"low_strength", "mortar_loss"} and any(
            "by_hand" in c.marks for c in sentence
        ):
            values["mortar_crumbles"] = True
        if "at_support" in marks and not set(found) <= kinds().spare | kinds().superficial:
            values["at_support"] = True
        for column in [
            c for c in values if member.material not in _ONLY_FOR.get(c, (member.material,))
        ]:
            del values[column]
    _place_timber_losses(mentions)


def _place_timber_losses(mentions: list[Mention]) -> None:
    """A loss at a support does not count in bending, so all of a row's losses must be there."""
    losses = [m for m in mentions if kinds().material["timber"].intersection(m.kinds)]
    at_ends = [
        "at_support" in m.values or any(t.name == "end" for p in _phrases_of(m) for t in p.things)
        for m in losses
    ]
    for mention in mentions if losses else ():
        mention.values.pop("at_support", None)
        if all(at_ends) and mention in losses and not any(map(_reaches_the_span, losses)):
            mention.values["at_support"] = True


def _reaches_the_span(mention: Mention) -> bool:
    """As “in the span” or “along its length” say. With a figure, those words name a size."""
    tokens = mention.clause.tokens
    return any(
        token.marks & {"in_span", "length"}
        and not any(
            near.quantity and near.quantity.unit != "%" for near in tokens[max(at - 1, 0) : at + 3]
        )
        for at, token in enumerate(tokens)
    )


def _phrases_of(mention: Mention) -> list[NounPhrase]:
    return [*mention.clause.phrases, *filter(None, [mention.phrase])]


def _describe_crack(mention: Mention, mentions: list[Mention], member: NamedMember) -> None:
    marks = set(mention.qualifiers)
    sentence = mention.clause.sentence
    rusty = any("rebar_corrosion" in m.kinds and m.clause.sentence == sentence for m in mentions)
    caused = "longitudinal" in marks or "because" in mention.clause.marks
    if "rebar_corrosion" in mention.kinds or (rusty and caused):
        marks = marks - {"longitudinal"} | {"corrosion"}
    if crack_type := next((one for one in _CRACK_TYPES if one in marks), None):
        mention.values["crack_type"] = crack_type
    partition = mention.thing is not None and mention.thing.name == "partition"
    if "full_height" in marks and member.element in ("wall", "pier", "column") and not partition:
        mention.values["full_height_crack"] = True


def _describe_spalling(mention: Mention, mentions: list[Mention]) -> None:
    marks = mention.qualifiers
    corners = any(t.name == "corner" for p in mention.clause.phrases for t in p.things)
    if "deep" in marks:
        mention.values["spalling"] = "deep"
    elif any("rebar_exposed" in m.kinds for m in mentions):
        mention.values.pop("spalling", None)
    elif corners or "surface" in marks:
        mention.values["spalling"] = "corners" if corners else "surface"


def _is_local(mention: Mention) -> bool:
    thing = mention.thing
    piece = thing and (thing.part or thing.group not in ("member", "steel"))
    plate = mention.phrase and (mention.phrase.part or piece)
    return bool(plate) or "local" in mention.clause.marks


def _describe_buckling(mention: Mention, member: NamedMember) -> None:
    if _is_local(mention):
        return
    mention.values["steel_damage"] = "long_bend"
    # Only a member in compression buckles.
    if member.element in ("truss", "truss_member"):
        mention.values["unsteady"] = True


def facts_of_the_whole(
    mentions: list[Mention], member: NamedMember, marks: frozenset[str]
) -> Facts:
    """The columns that no one finding fills."""
    found = [mention for mention in mentions if mention.kinds]
    if member.material == "masonry" and found:
        return _masonry_facts(mentions, marks)
    ruined = any(m.state.name == "destroyed" and "roofing_damage" in m.kinds for m in found)
    if member.material == "other" and ruined and marks & {"wholly", "accident", "fire"}:
        return {"collapsed": True}
    return {}


def _masonry_facts(mentions: list[Mention], marks: frozenset[str]) -> Facts:
    """What it is built of, and whether a tell-tale has broken or a crack is said to grow."""
    facts: Facts = {}
    if marks & {"other_unit", "silicate"}:
        facts["masonry_unit"] = "other" if "other_unit" in marks else "silicate"
    for mention in mentions:
        said = mention.clause.marks
        torn = mention.thing and mention.thing.name == "telltale" and mention.state.name in _TORN
        grows = "crack" in mention.kinds and "change" in said
        if mention.modality == "stated" and (torn or (grows and not said & _NEGATING)):
            facts["still_moving"] = True
    return facts


def row_facts(mentions: list[Mention], marks: frozenset[str]) -> tuple[Facts, frozenset[str]]:
    """The worst of each column, and the columns whose true value may be worse still."""
    facts: Facts = {}
    open_ended: set[str] = set()
    for mention in mentions:
        spare = set(mention.kinds) <= kinds().spare
        for column, value in mention.values.items():
            if spare and column not in EXTENTS:
                continue
            if column in mention.open_ended and isinstance(value, float):
                value = _just_past(column, value)
                open_ended.add(column)
            facts[column] = _worse(column, facts[column], value) if column in facts else value
    for kind, column in _SETTLES.items():
        if column in facts and any(_is_unmeasured(m, kind, column, mentions) for m in mentions):
            open_ended.add(column)
    untyped = any(
        "crack" in m.kinds and "crack_type" not in m.values and "crack_mm" in m.values
        for m in mentions
    )
    if untyped and facts.get("crack_type") in ("corrosion", "shrinkage"):
        del facts["crack_type"]
    found = {kind for mention in mentions for kind in mention.kinds}
    if found:
        facts["signs"] = _in_order("signs", found)
    if causes := _causes(found, marks):
        facts["cause"] = causes
    if "steel_damage" in facts and columns()["steel_damage"].kind == "choices":
        facts["steel_damage"] = (str(facts["steel_damage"]),)
    return facts, frozenset(open_ended)


def is_possible(column: str, value: Value) -> bool:
    bounds = columns()[column].possible
    return not bounds or not isinstance(value, int | float) or bounds[0] <= value <= bounds[1]


def _is_unmeasured(mention: Mention, kind: str, column: str, mentions: list[Mention]) -> bool:
    """A later "раскрытие трещин 2 мм" measures the cracks that were named before it."""
    if kind not in mention.kinds or column in mention.values:
        return False
    later = mentions[mentions.index(mention) + 1 :]
    return not any(
        column in m.values and any("width" in t.marks for t in m.clause.tokens[: m.at])
        for m in later
    )


def _just_past(column: str, value: float) -> float:
    past = float(f"{value * (1 + _JUST_PAST):.12g}")
    return past if is_possible(column, past) else value


def _worse(column: str, one: Value, other: Value) -> Value:
    if column == "crack_type":
        return min(str(one), str(other), key=_CRACK_TYPES.index)
    if isinstance(one, int | float) and isinstance(other, int | float):
        return max(one, other)
    return _in_order(column, (str(one), str(other)))[-1]


def _in_order(column: str, chosen: Iterable[str]) -> tuple[str, ...]:
    wanted = set(chosen)
    return tuple(option for option in columns()[column].options if option in wanted)


def _causes(found: set[str], marks: frozenset[str]) -> tuple[str, ...]:
    if not found:
        return ()
    causes = set(marks & {"fire", "accident", "earthquake"})
    if found & {"soot", "charring", "heat_damage"}:
        causes.add("fire")
    if "fragment_damage" in found or "fragments" in marks:
        causes.add("accident")
    if "settlement" in found:
        causes.add("settlement")
    if not causes and found <= kinds().ageing | kinds().superficial:
        causes.add("ageing")
    return _in_order("cause", causes)
