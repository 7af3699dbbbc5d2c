"""Tokens -> clauses, and the noun phrases in each."""

from dataclasses import dataclass, field
from itertools import dropwhile
from typing import Literal

from shoreup.engine.prose.lexicon import Thing, groups, things
from shoreup.engine.prose.tokens import Token

# `bare` has no preposition. `in` says where the damage is; `near` names only a landmark.
Role = Literal["bare", "in", "near"]

_LANDMARKS = frozenset({"near", "because", "at_support", "offset"})
_CAUSES = frozenset({"fire", "accident", "fragments"})
_RUINS = ("collapse", "destroyed", "lost")
_ENDS_PHRASE = frozenset(
    {"link", "not", "no", "absent", "seen", "with", "spreads", "threat", "purpose", "advice"}
)
# These take their meaning from a finish or a roofing that is named with them.
_GENERAL = frozenset(
    {"cover", "seam", "joint", "mesh", "slab", "wall_panel", "block", "log", "steel", "structure"}
)


@dataclass(slots=True, eq=False)
class NounPhrase:
    """Nouns that belong together, from the one that governs to its dependants."""

    role: Role
    first: int
    last: int
    nouns: list[Token] = field(default_factory=list)
    # The phrase before the "and" that leads to this one.
    beside: "NounPhrase | None" = None
    things: tuple[Thing, ...] = ()
    # What a state is said of: None where there is only a place, a part or an unknown noun.
    head: Thing | None = None
    part: bool = False
    unknown: bool = False
    material: str | None = None


@dataclass(slots=True, eq=False)
class Clause:
    tokens: list[Token]
    sentence: int
    # The punctuation before it, or "but".
    opener: str
    marks: frozenset[str]
    phrases: list[NounPhrase]
    bracketed: bool = False
    unread: bool = False


def clauses(tokens: list[Token], english: bool) -> list[Clause]:
    found: list[Clause] = []
    run: list[Token] = []
    sentence, opener, bracketed = 0, ".", False

    def close() -> None:
        if run:
            _name_causes(run, english)
            marks = frozenset().union(*(token.marks for token in run))
            phrases = _phrases(run, english)
            _name_ruins(run, phrases, english)
            found.append(Clause(run[:], sentence, opener, marks, phrases, bracketed))
            run.clear()

    for at, token in enumerate(tokens):
        if token.punctuation and _leads_to_its_value(tokens, at):
            continue
        if token.punctuation or "but" in token.marks or _starts_anew(tokens, at, run):
            opener_was = opener if not run else ""
            close()
            sentence += token.punctuation == "."
            bracketed = token.punctuation == "(" or (
                bracketed and token.punctuation not in (")", ".")
            )
            opener = "." if opener_was == "." else token.punctuation or "but"
        else:
            run.append(token)
    close()
    return found


def _leads_to_its_value(tokens: list[Token], at: int) -> bool:
    """A colon or dash as in "ширина: 2 мм" and "трещины - нет"."""
    if tokens[at].punctuation not in ":-–—" or at + 1 == len(tokens):
        return False
    rest = tokens[at + 1 : at + 4]
    if rest[0].quantity or rest[0].marks & {"up_to", "over"}:
        # A count opens a statement of its own: "impact: 4 strands severed".
        counts = rest[0].quantity and not rest[0].quantity.unit and any(t.state for t in rest)
        return not (counts and rest[1].thing)
    if at and tokens[at - 1].marks & {"absent", "seen", "advice"}:
        return True
    words = []
    for token in rest:
        if token.punctuation:
            break
        words.append(token)
    return bool(words) and all(word.marks & {"absent", "not", "seen"} for word in words)


def _starts_anew(tokens: list[Token], at: int, run: list[Token]) -> bool:
    """An "and" after a finished statement, before a noun with a verb of its own."""
    if "and" not in tokens[at].marks or not any(token.state for token in run):
        return False
    noun = None
    for token in tokens[at + 1 : at + 8]:
        if token.punctuation or "and" in token.marks:
            break
        if token.state:
            return bool(noun) and token.form != "noun"
        if "absent" in token.marks:
            return bool(noun and noun.group != "member" and any(t.form == "verb" for t in run))
        if token.thing and token.thing.group and not noun:
            if not token.direct:
                break
            noun = token.thing
    return False


def read_within(found: list[Clause], subject: Thing | None, english: bool) -> None:
    """A post is a column, but not where the row or its own phrase is about a railing."""
    for phrase in (phrase for clause in found for phrase in clause.phrases):
        for token in phrase.nouns:
            if not (token.thing and (within := token.thing.within)):
                continue
            around = (*phrase.things, *filter(None, [subject]))
            keys = (key for one in around for key in (one.name, one.group or ""))
            if name := next((within[key] for key in keys if key in within), None):
                token.thing = things()[name]
                _find_head(phrase, english)


def _name_ruins(run: list[Token], phrases: list[NounPhrase], english: bool) -> None:
    """A storey is only a place, until it is what has fallen."""
    if any(token.state and token.state.name in _RUINS for token in run):
        for phrase in phrases if not any(p.head and p.role == "bare" for p in phrases) else ():
            token = phrase.nouns[0]
            if phrase.role == "bare" and token.thing and token.thing.ruined:
                token.thing = things()[token.thing.ruined]
                _find_head(phrase, english)


def _name_causes(run: list[Token], english: bool) -> None:
    """A fire or a blow is a noun like any other, and whatever exploded or struck is no defect."""
    after_cause = False
    for token in run:
        is_cause = bool(token.marks & _CAUSES)
        is_free = token.form == "noun" and not token.thing and not token.state
        if is_free and (is_cause or (after_cause and token.unknown and not english)):
            token.thing, token.unknown = things()["place"], False
        after_cause = is_cause


def _phrases(run: list[Token], english: bool) -> list[NounPhrase]:
    found: list[NounPhrase] = []
    role: Role = "bare"
    current: NounPhrase | None = None
    beside: NounPhrase | None = None
    # Where the next English noun goes: the last of a compound governs it, but not past an "of".
    slot = 0
    for at, token in enumerate(run):
        marks = token.marks
        if token.thing or (token.unknown and token.form == "noun"):
            if current and not english and _stands_apart(token, current):
                current, role = None, "bare"
            if current is None:
                current, slot = NounPhrase(role, at, at, beside=beside), 0
                found.append(current)
            current.nouns.insert(slot if english else len(current.nouns), token)
            current.last, beside = at, None
        elif "of" in marks:
            slot = len(current.nouns) if current else 0
            role = role if current else "in"
        elif "and" in marks and not _joins_attributes(run, at):
            beside, role = current, current.role if current else "bare"
            current = None
        elif "in" in marks or marks & _LANDMARKS or _is_beside(run, at, role):
            inside = "in" in marks and not (current and current.role == "near" and english)
            current, beside, role = None, None, "in" if inside or _sheds(run, at) else "near"
        elif token.state and token.form == "adjective" and not current:
            beside = None
        elif token.state or marks & _ENDS_PHRASE or (token.unknown and token.form == "verb"):
            current, beside, role = None, None, "bare"
        elif token.quantity and token.quantity.unit:
            current, role = None, "bare"
    for phrase in found:
        _find_head(phrase, english)
    return found


def _joins_attributes(run: list[Token], at: int) -> bool:
    """Of one noun, as in "продольной и поперечной стен"."""
    return 0 < at < len(run) - 1 and all(
        word.form == "adjective" and not word.thing and not word.state
        for word in (run[at - 1], run[at + 1])
    )


def _is_beside(run: list[Token], at: int, role: Role) -> bool:
    """As "в стыке с колонной" is, but not "at the joint with bars bowed"."""
    says_more = any(token.state and token.form == "verb" for token in run[at + 1 : at + 4])
    return "with" in run[at].marks and role != "bare" and not (says_more and run[at].form == "noun")


def _sheds(run: list[Token], at: int) -> bool:
    """What paint flakes from is no landmark: it is the member."""
    state = run[at - 1].state if at else None
    return "from" in run[at].marks and state is not None and state.name in ("peel", "flake")


def _stands_apart(token: Token, phrase: NounPhrase) -> bool:
    """A noun that is not in the genitive cannot depend on the noun before it."""
    follows_noun = any(noun.form == "noun" for noun in phrase.nouns)
    if token.form == "adjective":
        return follows_noun and phrase.role != "bare" and token.direct and not token.genitive
    return follows_noun and token.form == "noun" and not token.genitive


def _find_head(phrase: NounPhrase, english: bool) -> None:
    nouns = phrase.nouns
    if not english:
        nouns = _nouns_first(nouns)
    phrase.things = tuple(token.thing for token in nouns if token.thing)
    phrase.material = next((thing.material for thing in phrase.things if thing.material), None)
    for token in nouns:
        if token.thing is None:
            phrase.unknown = True
        elif token.thing.group:
            phrase.head = _exact(token.thing, phrase.things)
            if phrase.head.spare:
                # The "плита" of a false ceiling names no slab.
                replaced = token.thing if token.thing is not phrase.head else None
                phrase.things = tuple(one for one in phrase.things if one is not replaced)
                phrase.material = _material_under(phrase.things)
            return
        elif token.thing.part:
            phrase.part = True


def _nouns_first(words: list[Token]) -> list[Token]:
    """Each noun before its own adjectives: "штукатурного слоя стен" is of plaster, not of walls."""
    ordered: list[Token] = []
    adjectives: list[Token] = []
    for word in words:
        if word.form == "noun":
            ordered += [word, *adjectives]
            adjectives = []
        else:
            adjectives.append(word)
    return ordered + adjectives


def _material_under(named: tuple[Thing, ...]) -> str | None:
    """The steel of "окраска стальных балок" is a member's; that of "стальная дверь" is not."""
    carriers = dropwhile(lambda thing: thing.group not in ("member", "masonry"), named)
    return next((thing.material for thing in carriers if thing.material), None)


def _exact(head: Thing, named: tuple[Thing, ...]) -> Thing:
    if head.name in _GENERAL:
        for thing in named:
            # The slabs of a roof or a ceiling carry it.
            carried = head.group == "member" and thing.name in ("roof_top", "ceiling", "fixture")
            if thing.spare and thing.group != "window" and not carried:
                return thing
    if head.name == "concrete" and things()["cover"] in named:
        return things()["cover"]
    return head


def is_property(thing: Thing | None) -> bool:
    return bool(thing and thing.group and groups()[thing.group].property)
