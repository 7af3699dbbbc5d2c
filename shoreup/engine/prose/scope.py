"""The words of damage in a text, and how far a word that governs them reaches."""

from dataclasses import dataclass, field
from typing import Literal

from shoreup.engine.model.survey import Facts
from shoreup.engine.prose.clauses import Clause, NounPhrase
from shoreup.engine.prose.lexicon import DamageState, Thing, kinds
from shoreup.engine.prose.qualifiers import qualifiers
from shoreup.engine.prose.tokens import Token

Modality = Literal["stated", "denied", "threatened", "feared", "suspected", "advised", "absorbed"]

JOINS = frozenset({"and", "with", "in", "near", "because", "of"})


@dataclass(slots=True, eq=False)
class Mention:
    """A word of damage, and what it turns out to mean."""

    clause: Clause
    at: int
    state: DamageState
    qualifiers: frozenset[str] = frozenset()
    modality: Modality = "stated"
    phrase: NounPhrase | None = None
    thing: Thing | None = None
    kinds: tuple[str, ...] = ()
    values: Facts = field(default_factory=dict)
    open_ended: set[str] = field(default_factory=set)
    # The tokens that measure it.
    sizes: list[Token] = field(default_factory=list)

    @property
    def token(self) -> Token:
        return self.clause.tokens[self.at]


class Statement:
    """The mentions of a text by clause, and whether it says that anything is sound."""

    def __init__(self, clauses: list[Clause]) -> None:
        self.clauses = clauses
        self.sound = any("sound" in clause.marks for clause in clauses)
        self.mentions = {
            clause: [
                Mention(clause, at, token.state, qualifiers(clauses, index, at))
                for at, token in enumerate(clause.tokens)
                if token.state
            ]
            for index, clause in enumerate(clauses)
        }
        # For a clause that advises or fears, the token from which it does.
        self.aside: dict[Clause, int] = {}

    def is_all_sound(self) -> bool:
        """Whether it says that something is sound, and fears or advises against nothing."""
        return self.sound and all(
            m.modality in ("stated", "denied", "absorbed") for m in self.all()
        )

    def is_superficial(self, clause: Clause) -> bool:
        """Whether it tells only of what befalls anything, such as damp or soot."""
        mentions = self.mentions[clause]
        return bool(mentions) and all(
            kinds().superficial.issuperset(m.state.kinds.values()) for m in mentions
        )

    def usual_material(self) -> str | None:
        """What its words of damage are most often said of. Concrete rusts too, so it is first."""
        usual = (m.state.usually for m in self.all() if m.modality == "stated")
        return min(filter(None, usual), default=None)

    def all(self) -> list[Mention]:
        return [mention for clause in self.clauses for mention in self.mentions[clause]]

    def is_item(self, clause: Clause) -> bool:
        """Whether it may be an item of a list of nouns: no verb, no measurement, no denial."""
        return not clause.marks & {"not", "no", "absent", "link", "many"} and not any(
            (token.quantity and token.quantity.unit)
            or (token.state and token.form not in ("noun", "other"))
            for token in clause.tokens
            if not (token.form == "adjective" and token is clause.tokens[0])
        )

    def onward(self, index: int, at: int, whole_list: bool = False) -> list[Mention]:
        """The mentions after a word, to the end of the list that it opens."""
        clause = self.clauses[index]
        rest = clause.tokens[at + 1 :]
        stop = next((n for n, t in enumerate(rest, at + 1) if "with" in t.marks), None)
        if whole_list or stop is None or not any(at < m.at < stop for m in self.mentions[clause]):
            stop = len(clause.tokens)
        found = [mention for mention in self.mentions[clause] if at < mention.at < stop]
        if not found or stop < len(clause.tokens) or any("and" in t.marks for t in rest):
            return found
        pending: list[Mention] = []
        # "Отсутствуют трещины, сколы и прогибы" has one verb for them all.
        opening = clause.tokens[at]
        governs = "absent" in opening.marks and opening.form == "verb" and not clause.phrases
        for item in self.clauses[index + 1 :]:
            mentions = self.mentions[item]
            closes = "and" in item.marks and not item.marks & {"not", "no", "absent"}
            plain = self.is_item(item) or (closes and "seen" in item.marks)
            if item.opener != "," or not mentions or not (plain or self._closes_list(item)):
                break
            pending += mentions
            first = mentions[0].token
            if (
                not first.direct
                or (
                    first.genitive
                    and first.action
                    and len(found) > 1
                    and not found[-1].token.direct
                )
                or (closes and self._in_step(first, found[0].token, item))
                or (closes and governs and _is_bare(item))
            ):
                found, pending = found + pending, []
            if closes:
                break
        return found

    def _closes_list(self, item: Clause) -> bool:
        """As "spalling or exposed bars": an "or" that only a denial would use."""
        return "or" in item.marks and not any(token.quantity for token in item.tokens)

    def _in_step(self, item: Token, first: Token, clause: Clause) -> bool:
        if "or" in clause.marks:
            return True
        # "No cracks, damp and mould" may state the damp; only a shared case shows a list.
        return item.genitive and not first.direct


def _is_bare(item: Clause) -> bool:
    """Whether nothing more is said of its nouns, such as where they are or how bad."""
    return item.tokens[-1].form == "noun" and not item.marks & {"in", "near", "with", "seen"}
