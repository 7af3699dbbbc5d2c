"""Which noun a word of damage is said of."""

from collections.abc import Iterator
from typing import NamedTuple

from shoreup.engine.prose.clauses import Clause, NounPhrase, is_property
from shoreup.engine.prose.lexicon import Thing, kinds
from shoreup.engine.prose.members import MemberChoice
from shoreup.engine.prose.scope import Mention, Statement

_STOPS = frozenset({"because", "with", "link", "no", "absent", "not"})
_FINISHES = ("finish", "paint")
_JOINTS = ("seam", "panel_joint", "weld")


class Target(NamedTuple):
    """With no `thing` it is the row's own member, or a `part` of it."""

    thing: Thing | None
    phrase: NounPhrase | None = None
    part: bool = False
    # The noun stands in another clause.
    carried: bool = False


class Attachment:
    """Follows a statement clause by clause. `item` is the finish or the like that the row names."""

    def __init__(
        self, statement: Statement, choice: MemberChoice, item: Thing | None, english: bool
    ) -> None:
        self._statement = statement
        self._item = item
        self._names_member = bool(choice.thing and choice.thing.rank == 3)
        self._english = english
        self._topic: NounPhrase | None = None
        # Whether the topic is a heading, so that any defect after it is its own.
        self._topic_leads = False
        # Phrases that follow a noun of damage, and so are no subject for the next one.
        self._objects: set[NounPhrase] = set()

    def leave(self, clause: Clause) -> None:
        """Take note of what the clause was about."""
        mentions = self._statement.mentions[clause]
        named = [m.phrase for m in mentions if m.phrase] or [
            phrase for phrase in clause.phrases if phrase.head and phrase.role != "near"
        ][:1]
        if named and not is_property(head := named[-1].head):
            self._topic = named[-1]
            alone = all(m.state.vague or m.state.name == "dangerous" for m in mentions)
            self._topic_leads = alone or (
                not self._names_member and bool(head and head.group not in _FINISHES)
            )

    def targets(self, mention: Mention) -> Iterator[Target]:
        """What the state may be said of, the likeliest first."""
        part = False
        for phrase in self._candidates(mention):
            part = part or phrase.part
            # The bond or strength of plaster is not the member's.
            of_item = is_property(phrase.head) and any(one.spare for one in phrase.things[1:2])
            if (phrase.head or phrase.unknown) and not of_item:
                if phrase.first > mention.at and mention.token.form == "noun":
                    self._objects.add(phrase)
                yield Target(phrase.head, phrase, part)
            if is_property(phrase.head):
                owners = [one for one in phrase.things if one.group and not is_property(one)]
                yield from (Target(owner, phrase, part) for owner in owners[:1])
        carried = self._carried(mention)
        leads = carried and carried.head and carried.head.spare
        for shared in None if leads else self._shared(mention), carried:
            if shared:
                yield Target(shared.head, shared, part or shared.part, carried=True)
        item, state = self._item, mention.state
        # A window or a roof in the place's name may be only where the crack is.
        if item and not (item.group == "window" and (state.bodily or state.name == "crack")):
            yield Target(item, None, part, carried=True)
        yield Target(None, None, part)

    def partners(self, mention: Mention, phrase: NounPhrase) -> Iterator[NounPhrase]:
        """The nouns that "and" joins to the state's own."""
        tokens = mention.clause.tokens
        for other in mention.clause.phrases:
            head = other.head
            if other.beside is phrase and phrase.first > mention.at:
                # In "штукатурки стен и колонн" the columns only share the plaster.
                shares = len(phrase.things) > 1 and head and head.element and head.rank > 1
                has_state = any(token.state for token in tokens[other.last + 1 : other.last + 2])
                if not shares and not (has_state and self._english):
                    yield other
                    phrase = other
            elif phrase.beside is other and other.last < mention.at and other not in self._objects:
                # So does the wall in "wall and ceiling plaster".
                shares = self._english and len(phrase.things) > len(other.things)
                if not (shares and head and head.group == "member"):
                    yield other

    def _carried(self, mention: Mention) -> NounPhrase | None:
        topic, state = self._topic, mention.state
        if topic is None or topic.head is None:
            return None
        if state.name in ("collapse", "dangerous") and mention.token.form == "noun":
            # It speaks of the whole row, unless the row has told of nothing but a finish.
            said = {kind for earlier in self._statement.all() for kind in earlier.kinds}
            return (
                topic if topic.head.spare and said <= kinds().spare | kinds().superficial else None
            )
        if topic.head.spare and self._topic_leads and not state.bodily:
            return topic
        verbal = mention.token.form != "noun" or state.name == "missing"
        superficial = topic.head.group in (*_FINISHES, "coating", "mortar", "seam")
        return topic if (verbal or state.follows) and not (state.bodily and superficial) else None

    def _shared(self, mention: Mention) -> NounPhrase | None:
        """The noun at the end of a list, as in "вздутие, отслоение краски"."""
        clauses, state = self._statement.clauses, mention.state
        is_noun = mention.token.form == "noun"
        if mention.clause.phrases or (state.bodily if is_noun else self._topic):
            return None
        for clause in clauses[clauses.index(mention.clause) + 1 :][:5]:
            mentions = self._statement.mentions[clause]
            opens = bool(mentions) and not any(p.first < mentions[0].at for p in clause.phrases)
            if clause.opener not in ",()" or not (opens or clause.opener == ")"):
                return None
            if clause.phrases:
                phrase = clause.phrases[0]
                # "Трещины, отслоение штукатурки" may well be cracks in the wall itself.
                listed = mention.token.action or mention.token.form != "noun" or len(mentions) > 1
                if phrase.head is None or phrase.role == "near" or not listed:
                    return None
                bars = phrase.head.group in ("rebar", "mesh", "fastener", "weld", "plate")
                return None if bars and state.name not in ("exposed", "rust") else phrase
        return None

    def _candidates(self, mention: Mention) -> list[NounPhrase]:
        clause, at, token = mention.clause, mention.at, mention.token
        if mention.phrase:
            return [mention.phrase]
        # "Осадочные трещины" tell of the ground, whatever is cracked.
        describes = token.form != "verb" and any(t.state for t in clause.tokens[at + 1 : at + 3])
        if describes and mention.state.name == "settle" and "and" not in clause.marks:
            return []
        lost = [p for p in clause.phrases if p.head and p.head.group == "section" and p.first > at]
        if lost and mention.state.name == "lost":
            return lost
        before = [p for p in reversed(clause.phrases) if p.last < at]
        subjects = [p for p in before if p.role == "bare"][:2]
        subjects.sort(key=lambda phrase: not clause.tokens[phrase.first].direct)
        places = [p for p in before if p.role == "in" and p not in self._objects][:2]
        places = [place for place in places if not _is_only_a_place(place, mention)]
        direct, inside = self._following(mention)
        if token.form == "noun" and mention.state.name != "missing":
            if any("because" in t.marks for t in clause.tokens[:at]):
                return direct + inside
            subjects = [p for p in subjects if mention.state.follows or p not in self._objects]
            head = subjects[0].head if subjects else None
            specific = head and (head.spare or (self._english and head.group != "member"))
            if specific and self._english and subjects[0].last == at - 1:
                return subjects + direct + inside
            return direct + (subjects + inside if specific else inside + subjects) + places
        if self._names_member and not before and not self._topic and mention.state.name == "broken":
            # A brace that is "torn at its welds" is itself broken.
            return direct
        governed = not subjects or not clause.tokens[subjects[0].first].direct
        attribute = self._english or not token.direct or governed
        if direct and (attribute or is_property(direct[0].head) or subjects[0] in self._objects):
            return direct + subjects + places
        return subjects + direct + places + (inside if not self._topic or not token.direct else [])

    def _following(self, mention: Mention) -> tuple[list[NounPhrase], list[NounPhrase]]:
        """The phrases that the state governs, and those that say where it is."""
        clause = mention.clause
        direct: list[NounPhrase] = []
        inside: list[NounPhrase] = []
        at = mention.at + 1
        lines = ("rebar",) if mention.state.name == "rust" else _JOINTS
        for phrase in clause.phrases:
            if phrase.first < at:
                continue
            if self._is_cut_off(mention, at, phrase):
                break
            along = any("longitudinal" in t.marks for t in clause.tokens[at : phrase.first])
            if phrase.first == mention.at + 1 and mention.token.form == "adjective":
                direct.append(phrase)
            elif _is_only_a_place(phrase, mention):
                pass
            elif phrase.role == "in" or (along and phrase.head and phrase.head.group in lines):
                inside.append(phrase)
            elif phrase.role == "bare" and not inside and not _is_subject(phrase, mention):
                direct.append(phrase)
            at = phrase.last + 1
        return direct, inside

    def _is_cut_off(self, mention: Mention, at: int, phrase: NounPhrase) -> bool:
        between = mention.clause.tokens[at : phrase.first]
        stops = (t for t in between if t.form != "noun" or self._english)
        # "Cracked and missing render" says both of the render.
        listed = self._english and not mention.at and mention.token.form == "verb"
        if any(token.marks & (_STOPS - {"absent", "no"} if listed else _STOPS) for token in stops):
            return True
        measured = any(token.quantity and token.quantity.unit for token in between)
        first = mention.clause.tokens[phrase.first]
        if measured and phrase.role == "bare" and first.direct and mention.token.form == "noun":
            return True
        # "Трещина заделана раствором", "washed out below leaking pipe": the noun is not its own.
        placed = self._english and any("near" in token.marks for token in between)
        governs = any(t.form == "verb" and "filler" in t.marks for t in between)
        if phrase.role == "bare" and (placed or (governs and not self._english)):
            return True
        joined = any("and" in token.marks for token in between)
        forms = {token.form for token in between if token.state}
        # The bars of "edge broken away exposing bars" are not broken.
        has_subject = any(p.last < mention.at for p in mention.clause.phrases)
        if at > mention.at + 1 or (self._english and has_subject and forms and not joined):
            return joined or bool(forms)
        # "Трещины и отслоившаяся штукатурка": the noun is the second state's alone.
        verb = "verb" in forms and (joined or not self._english)
        if mention.token.form == "noun" and (verb or (joined and "adjective" in forms)):
            return True
        # Nor is the noun after an "and" its own, unless a second state shares it.
        last = next((t for t in reversed(between) if t.state or t.marks & {"and", "absent"}), None)
        return last is not None and "and" in last.marks and (last is between[-1] or self._english)


def _is_only_a_place(phrase: NounPhrase, mention: Mention) -> bool:
    """A crack at a window is in the wall, and what falls onto a pavement is no part of it."""
    if mention.state.name in ("collapse", "dropped_out") and phrase.first > mention.at:
        leading = mention.clause.tokens[mention.at + 1 : phrase.first]
        return any("onto" in token.marks for token in leading)
    opening = phrase.head is not None and phrase.head.name == "opening"
    return opening and mention.state.name in ("crack", "chip", "exposed", "bulge", "sag", "erode")


def _is_subject(phrase: NounPhrase, mention: Mention) -> bool:
    """Whether the phrase opens a statement of its own, where a comma was left out."""
    clause = mention.clause
    following = clause.tokens[phrase.last + 1 : phrase.last + 2]
    has_verb = any(token.state and token.form == "verb" for token in following)
    return has_verb and any(p.role == "bare" and p.last < mention.at for p in clause.phrases)
