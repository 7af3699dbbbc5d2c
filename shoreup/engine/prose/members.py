"""Which element a row is about, and what it is made of."""

from collections.abc import Iterable
from typing import NamedTuple

from shoreup.engine.prose.clauses import Clause, NounPhrase, is_property
from shoreup.engine.prose.lexicon import Thing, kinds, things
from shoreup.engine.prose.records import NamedMember, Source, are_alike
from shoreup.engine.prose.scope import Mention

# A steel plate or bolt says little of the member that it is fixed to.
_FITTINGS = ("plate", "fastener", "weld")
_BODIES = ("member", "masonry", "timber")


class Named(NamedTuple):
    """A noun phrase of one of the row's cells."""

    source: Source
    phrase: NounPhrase


class MemberChoice(NamedTuple):
    member: NamedMember
    # The noun that named the element.
    thing: Thing | None


def named_in(source: Source, clauses: Iterable[Clause]) -> list[Named]:
    return [Named(source, phrase) for clause in clauses for phrase in clause.phrases]


def names_one_element(named: list[Named]) -> bool:
    """False for a heading such as "Колонны и балки"."""
    heads = (one.phrase.head for one in named if one.phrase.role == "bare")
    return len({head.element for head in heads if head and head.element and not head.spare}) < 2


def subject_of(named: list[Named]) -> Thing | None:
    """The first thing that the row names."""
    return next((p.head for _, p in named if p.head and p.role != "near"), None)


def speaks_of_another(mention: Mention, member: NamedMember, found: list[Mention]) -> bool:
    """Whether a defect is of a second member or material, and so is graded as what it is not."""
    thing, phrase = mention.thing, mention.phrase
    if not (thing and phrase and bears(mention)) or thing.group not in _BODIES:
        return False
    if member.material and phrase.material not in (None, member.material):
        return member.element != "joint"
    if thing.rank < 3 or not thing.element or thing.part or _is_of(thing, member):
        return False
    if not mention.sizes and kinds().grave.isdisjoint(set(mention.kinds) - {"missing_member"}):
        return False
    return any(bears(m) and m.thing and m.thing.element and _is_of(m.thing, member) for m in found)


def _is_of(thing: Thing, member: NamedMember) -> bool:
    return _akin(thing, member.element) or are_alike(thing.element, member.element)


def bears(mention: Mention) -> bool:
    """Whether the defect touches what carries load."""
    return not set(mention.kinds) <= kinds().spare | kinds().superficial


def choose(named: list[Named], typed: NamedMember, spare: bool = False) -> MemberChoice:
    """The member that `named` speaks of, the surest source first. With `spare`, any item."""
    found = _element(named, spare)
    thing = found[0] if found else None
    element, element_from = typed.element, typed.element_from
    if found and not element:
        element, element_from = found[0].element, found[1].source
    if found and found[0].element != element:
        found = thing = None
    material = (typed.material, typed.material_from) if typed.material else None
    material = material or _material(named, element, found[1] if found else None)
    made_of, material_from = material or (None, None)
    return MemberChoice(NamedMember(element, made_of, element_from, material_from), thing)


def usual_material(named: list[Named], choice: MemberChoice, marks: frozenset[str]) -> str | None:
    """What the things named with the element, or else such an element, are most often made of."""
    # "Block B" among the places is a building.
    named = [n for n in named if n.source in ("name", "text") or n.phrase.head != things()["block"]]
    phrases = [phrase for _, phrase in named if phrase.role != "near"]
    heads = [phrase.head for phrase in phrases if phrase.head]
    heads += (thing for phrase in phrases if is_property(phrase.head) for thing in phrase.things)
    lattice = choice.member.element in ("truss", "truss_member", "bracing")
    for head in heads:
        if head.name == "mortar" and choice.thing and choice.thing.usually:
            continue
        if head.usually and head.group not in ("member", *_FITTINGS):
            # A bar of a truss is one of its members.
            return "steel" if lattice and head.name == "bar" else head.usually
    if lattice and any(head.group in ("plate", "weld") for head in heads):
        return "steel"
    if choice.member.element == "pier" and "bridge" in marks:
        return None
    return choice.thing.usually if choice.thing else None


def _element(named: list[Named], spare: bool) -> tuple[Thing, Named] | None:
    best: tuple[Thing, Named] | None = None
    best_rank = 0.0
    for one in named:
        for thing in one.phrase.things:
            # Only in a cell of its own is "опора" that of a bridge.
            vague = thing.name == "support" and one.source == "text"
            if not thing.element or vague or (thing.spare and not spare):
                continue
            rank = thing.rank / 10 if one.phrase.role == "near" else thing.rank
            # "Стык ригеля с колонной" in a cell of its own names the joint.
            if rank == 2 and thing.element == "joint" and one.source != "text":
                rank += thing is one.phrase.head
            more_exact = best and best[0].element in thing.refines and one.source != "section"
            if best and one.source == best[1].source and one is not best[1]:
                # "Ферма провисла, раскосы погнуты" is still about the truss.
                more_exact = more_exact and best[0].rank < 3
            if rank > best_rank or (rank >= 1 and more_exact):
                best, best_rank = (thing, one), max(rank, best_rank)
    return best


def _akin(thing: Thing, element: str | None) -> bool:
    exact = things().get(element or "")
    return element in (thing.element, *thing.refines) or bool(
        exact and thing.element in exact.refines
    )


def _material(
    named: list[Named], element: str | None, chosen: Named | None
) -> tuple[str, Source] | None:
    candidates = []
    for order, one in enumerate(named):
        phrase = one.phrase
        if not phrase.material:
            continue
        members = [thing for thing in phrase.things if thing.element and thing.rank > 1]
        own = one is chosen or any(_akin(thing, element) for thing in members[:1])
        other = any(thing.rank == 3 for thing in members) and not own
        fitting = phrase.head is not None and phrase.head.group in _FITTINGS
        bars = phrase.head is not None and phrase.head.group == "rebar"
        landmark = phrase.role == "near" and not bars
        if (other and element != "joint") or (fitting and element not in (None, "joint")):
            continue
        candidates.append((landmark, not own, bars, order, phrase.material, one.source))
    return min(candidates)[4:] if candidates else None


def item_named(named: list[Named], choice: MemberChoice) -> Thing | None:
    """The finish, roofing or the like that the row's other cells say it is about."""
    for source, phrase in named:
        head = phrase.head
        if head is None or phrase.role == "near":
            continue
        if source in ("text", "above"):
            if not head.spare and (head.group == "member" or head.material):
                return None
        elif source == "section" and choice.member.element_from == "typed":
            return head if head.spare and choice.member.element == head.element else None
        elif head.spare and (phrase.role == "bare" or not choice.thing):
            return head
        elif head.group == "member":
            return None
    return None


def complete(
    choice: MemberChoice,
    named: list[Named],
    typed: NamedMember,
    usual: str | None,
    found: list[Mention],
) -> NamedMember:
    """The member, with what its defects show of it."""
    member = choice.member
    said = [kind for mention in found for kind in mention.kinds]
    on_items = [m for m in found if m.thing and m.thing.spare and m.thing.group != "coating"]
    bearing = {
        kind
        for m in found
        for kind in m.kinds
        if not (m in on_items and (kind == "may_fall" or (m.thing and m.thing.group == "fixture")))
    } - kinds().spare
    if on_items and not bearing and not typed.element and not typed.material:
        # The apron under the heading "Фундаменты и отмостка" is no foundation.
        own = choose([one for one in named if one.source in ("name", "text")], typed, spare=True)
        if own.thing and own.thing.spare and own.thing.name != "ceiling":
            return own.member._replace(material="other", material_from="defect")
    if bearing <= kinds().superficial and (on_items or not bearing) and not member.material:
        item = choose(named, typed, spare=True)
        roofing = item.member.element == "roof" and "roofing_damage" in said
        roofing = roofing and not (choice.thing and choice.thing.rank == 3)
        falls = "may_fall" in said
        if (
            (item.thing and item.thing.spare)
            or roofing
            or falls
            or (on_items and not item.member.element)
        ):
            element = item.member.element or "other"
            return NamedMember(element, "other", item.member.element_from or "text", "defect")
    if not member.element:
        member = choose(named, typed, spare=True).member if on_items or not bearing else member
    if member.material:
        return member
    # Rusty railings show nothing of the balcony that they stand on.
    said = [kind for m in found if m not in on_items for kind in m.kinds]
    for source, table in (("defect", kinds().material), ("assumed", kinds().usually)):
        shown = next((name for kind in said for name, only in table.items() if kind in only), None)
        fitting = any(m.thing and m.thing.group in ("plate", "fastener", "weld") for m in found)
        if shown and not (shown == "steel" and fitting and usual not in (None, "steel")):
            if source == "defect":
                return member._replace(material=shown, material_from="defect")
            usual = usual or shown
    return member._replace(material=usual, material_from="assumed") if usual else member


def inherit(member: NamedMember, above: NamedMember) -> NamedMember:
    if not member.element and above.element:
        member = member._replace(element=above.element, element_from="above")
    if not member.material and above.material and member.element == above.element:
        source: Source = "assumed" if above.material_from == "assumed" else "above"
        member = member._replace(material=above.material, material_from=source)
    return member
