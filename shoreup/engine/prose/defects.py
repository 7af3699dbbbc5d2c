"""Giving each word of damage its kinds, and marking the clauses that are left in doubt."""

from dataclasses import replace

from shoreup.engine.prose.attachment import Attachment, Target
from shoreup.engine.prose.clauses import Clause, NounPhrase, is_property
from shoreup.engine.prose.lexicon import Thing, kinds
from shoreup.engine.prose.meanings import RowContext, meaning
from shoreup.engine.prose.scope import Mention, Statement

_FALLS = frozenset({"collapse", "dropped_out", "destroyed", "failed", "buckle", "broken"})
_FALLEN = frozenset({"collapse", "member_rupture", "unit_loss", "steel_deformation", "bulging"})
_ITEMS = ("roofing", "drainage", "window", "fixture")
_LOSSES = frozenset(
    {"rot", "insect_damage", "charring", "spalling", "unit_decay", "hole", "crushing"}
)
_RUST = frozenset({"rebar_corrosion", "steel_corrosion"})


class Defects:
    def __init__(
        self, statement: Statement, setting: RowContext, item: Thing | None, english: bool
    ) -> None:
        self._statement = statement
        self._setting = setting
        self._english = english
        self._attachment = Attachment(statement, setting.choice, item, english)
        self._doubted: set[Mention] = set()

    def settle(self) -> None:
        previous: Mention | None = None
        for clause in self._statement.clauses:
            mentions = self._statement.mentions[clause]
            for mention in mentions[:]:
                self._settle(mention)
            if clause.phrases and (last := mentions[-1] if mentions else previous):
                self._carry_on(clause, last)
            previous = mentions[-1] if mentions else None
            self._absorb(clause)
            self._attachment.leave(clause)
        for mention in self._doubted:
            mention.clause.unread = True
        self._add_implied(self._statement.all())

    def _settle(self, mention: Mention) -> None:
        unknown = False
        for target in self._attachment.targets(mention):
            if target.phrase and target.phrase.unknown:
                unknown = True
                if not target.thing:
                    continue
            entry = meaning(mention, target, self._setting)
            if entry is None and (is_property(target.thing) or target.carried):
                continue
            mention.phrase, mention.thing = target.phrase, target.thing
            if unknown and self._is_small_part(mention, target):
                unknown = False
                for phrase in mention.clause.phrases:
                    phrase.unknown = False
            self._take(mention, entry, unknown)
            if target.carried:
                # "Штукатурка отслоилась, обрушение" may be of the plaster or of the wall.
                falls = mention.state.name == "collapse" and mention.token.form == "noun"
                if falls and mention.clause.opener != "(" and kinds().spare & set(mention.kinds):
                    self._doubted.add(mention)
            elif target.phrase:
                for other in self._attachment.partners(mention, target.phrase):
                    self._repeat(mention, mention.clause, mention.at, other)
            return

    def _is_small_part(self, mention: Mention, target: Target) -> bool:
        """What is unknown in a row about a door or a gutter is a piece of it."""
        item = target.carried and target.thing and target.thing.group in _ITEMS
        grave = mention.state.bodily or mention.state.name in ("collapse", "destroyed")
        return bool(item) and not grave and not self._setting.choice.thing

    def _take(self, mention: Mention, entry: str | None, unknown: bool = False) -> None:
        found = tuple(filter(None, (entry or "").rstrip("?").split("+")))
        grave = not kinds().grave.isdisjoint(found)
        if mention.modality != "stated":
            self._hedged(mention, found, grave)
            return
        if entry is None or entry.endswith("?") or (unknown and not mention.state.own):
            self._doubted.add(mention)
        # What is gone or ruined may be anything, if its noun is unknown.
        vague = mention.state.name in ("missing", "destroyed", "damaged")
        if unknown and (grave or (vague and not kinds().spare.issuperset(found))):
            return
        mention.kinds = found
        for kind in found:
            mention.values |= mention.state.values.get(kind, {})

    def _hedged(self, mention: Mention, found: tuple[str, ...], grave: bool) -> None:
        state, modality = mention.state.name, mention.modality
        if modality == "threatened" and state in _FALLS:
            spare = bool(mention.thing and mention.thing.spare)
            if _FALLEN.intersection(found) or (spare and state != "destroyed"):
                mention.kinds = ("may_fall",)
            elif state != "destroyed" or not mention.thing or mention.thing.group == "member":
                self._doubted.add(mention)
        elif mention.token.form == "infinitive" or state == "removed":
            return
        elif modality == "suspected" or (grave and modality != "denied"):
            self._doubted.add(mention)

    def _repeat(self, mention: Mention, clause: Clause, at: int, phrase: NounPhrase) -> None:
        """The same state, said of one more noun."""
        if not phrase.head or phrase.unknown:
            return
        entry = meaning(mention, Target(phrase.head, phrase, phrase.part), self._setting)
        if entry and entry.rstrip("?") not in mention.kinds:
            again = replace(mention, clause=clause, at=at, phrase=phrase, thing=phrase.head)
            again.kinds, again.values, again.open_ended, again.sizes = (), {}, set(), []
            self._take(again, entry)
            mentions = self._statement.mentions[clause]
            mentions.insert(sum(one.at <= at for one in mentions), again)

    def _carry_on(self, clause: Clause, last: Mention) -> None:
        """A state runs on into "с выходом в стенку", and into a list of nouns in the genitive."""
        if "spreads" in clause.marks and "not" not in clause.marks:
            at = next(n for n, token in enumerate(clause.tokens) if "spreads" in token.marks)
            onto = next((p for p in clause.phrases if p.first > at and p.role == "in"), None)
            if onto and last.state.name == "crack":
                self._repeat(last, clause, at, onto)
        elif last.clause is not clause and clause.opener == "," and last.token.form == "noun":
            if self._english or any(token.form == "verb" for token in clause.tokens):
                return
            for phrase in clause.phrases:
                listed = (phrase.first == 0 or phrase.beside) and "sound" not in clause.marks
                member = phrase.head and phrase.head.group == "member"
                if listed and clause.tokens[phrase.first].genitive and not member:
                    self._repeat(last, clause, phrase.first, phrase)

    def _absorb(self, clause: Clause) -> None:
        """A word adds nothing to a more exact one beside it, as in "поражено гнилью"."""
        mentions = self._statement.mentions[clause]
        for mention in mentions:
            others = [
                m
                for m in mentions
                if m is not mention and (m.kinds or m.modality not in ("stated", "absorbed"))
            ]
            unsure = mention in self._doubted or mention.kinds in ((), ("soiling",))
            explained = any(
                mention.phrase in (None, other.phrase) or other.phrase is None for other in others
            )
            vague = mention.state.vague and unsure and mention.modality == "stated"
            if any(_is_symptom(mention, other) for other in others) or (
                vague and (explained or self._is_heading(mention))
            ):
                mention.kinds, mention.modality = (), "absorbed"
                self._doubted.discard(mention)

    def _is_heading(self, mention: Mention) -> bool:
        """As "повреждения: ...", or "gap 12 mm" after the defect that it belongs to."""
        clauses = self._statement.clauses
        at = clauses.index(mention.clause)
        if at + 1 < len(clauses) and clauses[at + 1].opener in ":(":
            return bool(self._statement.mentions[clauses[at + 1]])
        earlier = (m for clause in clauses[:at] for m in self._statement.mentions[clause])
        # "..., что не соответствует нормам" only comments on it.
        comments = mention.clause.opener in ("but", "(") and not any(
            p.head for p in mention.clause.phrases
        )
        return (comments or mention.state.name == "gap") and any(m.kinds for m in earlier)

    def _add_implied(self, mentions: list[Mention]) -> None:
        """Kinds that only the row as a whole shows."""
        found = {kind for mention in mentions for kind in mention.kinds}
        for mention in mentions:
            if "crack" in mention.kinds and "through" in mention.qualifiers:
                mention.kinds += ("through_crack",)
            if "rebar_rupture" in mention.kinds and mention.thing and mention.thing.name == "mesh":
                mention.kinds = ("mesh_rupture",)
            if "section_loss" in mention.kinds and not found & _RUST:
                self._name_thinning(mention, mentions)
            if mention.kinds and mention.state.name == "pitted" and "fragment_damage" in found:
                mention.kinds = ("fragment_damage",)

    def _name_thinning(self, mention: Mention, mentions: list[Mention]) -> None:
        """Only rust is `section_loss`. Any other loss is the size of the defect that caused it."""
        named = mention.phrase.things if mention.phrase else ()
        before = [m for m in mentions if m.token.start < mention.token.start and m.kinds][-1:]
        bared = any("rebar_exposed" in m.kinds and m.clause is mention.clause for m in before)
        if bared or any(thing.group == "rebar" for thing in named):
            mention.kinds += ("rebar_corrosion",)
        elif any(_LOSSES.intersection(m.kinds) for m in mentions):
            mention.kinds = ()
        elif self._setting.material in (None, "steel"):
            mention.kinds += ("steel_corrosion",)


def _is_symptom(mention: Mention, other: Mention) -> bool:
    if mention.state.name not in other.state.absorbs or "rebar_rupture" in mention.kinds:
        return False
    first, last = sorted((mention.at, other.at))
    if mention.state.name == "cut" and "member_rupture" in mention.kinds and last - first > 1:
        # A beam that was cut to make an opening is severed all the same.
        return False
    if mention.state.name == "streak":
        return not any(t.marks & {"and", "with"} for t in mention.clause.tokens[first:last])
    return other.phrase is mention.phrase or last - first == 1 or mention.state.own
