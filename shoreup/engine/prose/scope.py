"""Which words of damage are stated, and which are denied, feared or only recommended against."""

from dataclasses import dataclass, field
from typing import Literal

from shoreup.engine.model.survey import Facts
from shoreup.engine.prose.clauses import Clause, Phrase
from shoreup.engine.prose.lexicon import State, Thing, states
from shoreup.engine.prose.qualifiers import qualifiers
from shoreup.engine.prose.tokens import Token

Standing = Literal["stated", "denied", "threatened", "feared", "suspected", "advised", "absorbed"]

_JOINS = frozenset({"and", "with", "in", "near", "because", "of"})
_HEDGES: tuple[tuple[str, Standing], ...] = (
    ("purpose", "feared"),
    ("threat", "threatened"),
    ("maybe", "suspected"),
    ("advice", "advised"),
)
_SCOPED = frozenset(
    {"not", "no", "absent", "within_limits", "purpose", "threat", "maybe", "advice", "command"}
)


@dataclass(slots=True, eq=False)
class Mention:
    """A word of damage, and what it turns out to mean."""

    clause: Clause
    at: int
    state: State
    qualifiers: frozenset[str] = frozenset()
    standing: Standing = "stated"
    phrase: Phrase | None = None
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
        for index, clause in enumerate(clauses):
            if clause.marks & _SCOPED or any(t.form == "infinitive" for t in clause.tokens):
                self._hedge(index)
                self._deny(index)

    def is_all_sound(self) -> bool:
        """Whether it says that something is sound, and fears or advises against nothing."""
        return self.sound and all(
            m.standing in ("stated", "denied", "absorbed") for m in self.all()
        )

    def all(self) -> list[Mention]:
        return [mention for clause in self.clauses for mention in self.mentions[clause]]

    def _hedge(self, index: int) -> None:
        clause = self.clauses[index]
        for at, token in enumerate(clause.tokens):
            standing = next((then for mark, then in _HEDGES if mark in token.marks), None)
            if standing is None and clause not in self.aside and self._commands(clause, at):
                standing = "advised"
            if standing is None or (standing == "suspected" and self._names_cause(clause, at)):
                continue
            if standing != "suspected":
                self.aside.setdefault(clause, at)
            within = self._onward(index, at, whole_list=True)
            if standing == "advised":
                within += self._rest_of_advice(index)
            elif not within and standing != "feared":
                within = self._just_before(clause, at)
            for mention in within:
                if standing in ("feared", "suspected") and "threat" in token.marks:
                    falls = mention.state.name == "collapse" and mention.standing == "stated"
                    mention.standing = "threatened" if falls else standing
                elif mention.standing in ("stated", "advised", "suspected"):
                    mention.standing = standing

    def _commands(self, clause: Clause, at: int) -> bool:
        token = clause.tokens[at]
        opens = all(t.marks & {"filler", "alarm"} for t in clause.tokens[:at])
        opens = opens or "and" in clause.tokens[at - 1].marks
        if token.form == "infinitive":
            return opens and "link" not in token.marks
        if "command" not in token.marks or not opens:
            return False
        # "Repair mortar has cracked" reports; "repair cracked mortar" advises.
        later = [m for m in self.mentions[clause] if m.at > at and m.token.form == "verb"]
        return all(any(p.first == m.at + 1 for p in clause.phrases) for m in later)

    def _names_cause(self, clause: Clause, at: int) -> bool:
        later = [mention.state.name for mention in self.mentions[clause] if mention.at > at]
        return "because" in clause.marks or later == ["settle"]

    def _just_before(self, clause: Clause, at: int) -> list[Mention]:
        """As in "collapse is imminent"."""
        before = [m for m in self.mentions[clause] if m.at < at][-1:]
        return [
            m
            for m in before
            if m.token.form == "noun"
            and not any(t.marks & _JOINS - {"of"} or t.quantity for t in clause.tokens[m.at : at])
            and (m.state.name == "collapse" or at == len(clause.tokens) - 1)
        ]

    def _rest_of_advice(self, index: int) -> list[Mention]:
        found = []
        for clause in self.clauses[index + 1 :]:
            if clause.opener != "," or not self._is_item(clause):
                break
            self.aside.setdefault(clause, 0)
            found += self.mentions[clause]
        return found

    def _is_item(self, clause: Clause) -> bool:
        """Whether it may be an item of a list of nouns: no verb, no measurement, no denial."""
        return not clause.marks & {"not", "no", "absent", "link"} and not any(
            (token.quantity and token.quantity.unit) or (token.state and token.form != "noun")
            for token in clause.tokens
            if not (token.form == "adjective" and token is clause.tokens[0])
        )

    def _onward(self, index: int, at: int, whole_list: bool = False) -> list[Mention]:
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
        for item in self.clauses[index + 1 :]:
            mentions = self.mentions[item]
            closes = "and" in item.marks and not item.marks & {"not", "no", "absent"}
            plain = self._is_item(item) or (closes and "seen" in item.marks)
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

    def _deny(self, index: int) -> None:
        clause = self.clauses[index]
        for at, token in enumerate(clause.tokens):
            if "within_limits" in token.marks:
                self._excuse(index)
            elif "no" in token.marks:
                self._absence(index, at, at, onward_only=True)
            elif "absent" in token.marks:
                self._absence(index, at, at)
            elif "not" in token.marks:
                self._negation(index, at)

    def _excuse(self, index: int) -> None:
        """A sag or lean within its limit is no defect."""
        self.sound = True
        clause = self.clauses[index]
        mentions = self.mentions[clause]
        if not mentions and index and clause.opener != ".":
            mentions = self.mentions[self.clauses[index - 1]]
        for mention in mentions:
            if mention.state.name in ("sag", "lean", "deviation", "deformed", "lost"):
                mention.standing = "denied"

    def _negation(self, index: int, at: int) -> None:
        clause = self.clauses[index]
        for place, token in enumerate(clause.tokens[at + 1 : at + 5], at + 1):
            if token.state or token.marks & {"threat", "advice"}:
                if token.state and token.state.name == "visible" and "offset" not in clause.marks:
                    self._set_denied(self._back(index, at))
                self._set_denied(self._onward(index, at))
                return
            if "change" in token.marks:
                return
            if token.marks & {"seen", "fitted"}:
                self._absence(index, at, place, unseen="fitted" not in token.marks)
                return
            if "spreads" in token.marks:
                # It is there, but not in the place now named.
                earlier = {m.state.name for c in self.clauses[:index] for m in self.mentions[c]}
                self._set_denied([m for m in self.mentions[clause] if m.state.name in earlier])
                return
            if "through" in token.marks:
                for mention in self.mentions[clause]:
                    mention.qualifiers -= {"through"}
                return
            if "sound" in token.marks or not token.marks & {"link", "filler"}:
                break
        clause.unread = clause.unread or clause not in self.aside

    def _absence(
        self, index: int, at: int, last: int, onward_only: bool = False, unseen: bool = False
    ) -> None:
        """No defect, or else no thing: "трещин нет" denies, and "болтов нет" states."""
        clause = self.clauses[index]
        onward = self._onward(index, last)
        noun = next((p for p in clause.phrases if p.first > last and p.head), None)
        if noun and (noun.role != "bare" or _parted(clause.tokens[last + 1 : noun.first])):
            noun = None
        opens = "determiner" in clause.tokens[at].marks and at + 1 < len(clause.tokens)
        governs = noun is None
        if onward and noun:
            # In "no bars exposed" the noun belongs to the state; in "missing bolts rusted" not.
            joined = not _parted(clause.tokens[noun.last + 1 : onward[0].at])
            governs = onward[0].at < noun.first or (
                joined and "determiner" in clause.tokens[at].marks
            )
        if self._is_of_change(clause) or (not onward and not noun and self._past_aside(index)):
            return
        if onward and governs and not _parted(clause.tokens[last + 1 : onward[0].at]):
            self._set_denied(onward)
        elif not noun and not (onward_only or opens) and (back := self._back(index, at)):
            self._set_denied(back)
        elif noun or not (onward_only or opens):
            self._missing(clause, at, noun, unseen)

    def _is_of_change(self, clause: Clause) -> bool:
        """ "Развития трещин нет" and "no sign that the crack is recent" leave the crack there."""
        marks = [token.marks for token in clause.tokens]
        return any(
            mention.state.name == "crack" and marks[mention.at - 1] & {"change", "definite"}
            for mention in self.mentions[clause]
            if mention.at
        )

    def _past_aside(self, index: int) -> bool:
        """Deny the defects of "трещин, влияющих на прочность, нет" across the inserted clause."""
        clause = self.clauses[index]
        if index < 2 or self.mentions[clause] or any(phrase.head for phrase in clause.phrases):
            return False
        named, inserted = self.clauses[index - 2 : index]
        first = inserted.tokens[0]
        opens = (
            first.form == "adjective"
            or first.marks & {"which", "because"}
            or inserted.opener in ("but", "(")
        )
        found = self._back(index - 2, len(named.tokens)) if opens and clause.opener in ",)" else []
        if found:
            self._set_denied(found + self.mentions[inserted])
            self.aside[inserted] = 0
        return bool(found)

    def _missing(self, clause: Clause, at: int, noun: Phrase | None, unseen: bool) -> None:
        if clause in self.aside and self.aside[clause] < at:
            self.sound = self.sound or "threat" in clause.marks
            return
        named = noun or next((p for p in clause.phrases if p.last < at and p.role == "bare"), None)
        if named and not named.head and not named.part:
            # "Нет доступа" lacks no member, and "сколов нет" with an unknown word denies it.
            clause.unread = clause.unread or named.unknown
            return
        if unseen and not (named and named.head and named.head.spare):
            clause.unread = True
            return
        mention = Mention(clause, at, states()["missing"], phrase=noun)
        self.mentions[clause] = sorted([*self.mentions[clause], mention], key=lambda m: m.at)

    def _back(self, index: int, at: int) -> list[Mention]:
        """The mentions that a closing denial reaches."""
        clause = self.clauses[index]
        found: list[Mention] = []
        end = at
        for mention in reversed([m for m in self.mentions[clause] if m.at < at]):
            token = mention.token
            between = clause.tokens[mention.at + 1 : end]
            leads = any(p.first == mention.at + 1 for p in clause.phrases)
            is_verb = token.form == "verb" and not (
                leads and (not mention.at or "or" in clause.marks)
            )
            if is_verb or mention.state.name == "missing" or _measured(between):
                return found
            if not found and _has_own_subject(clause, mention, at):
                return found
            joined = not between or any(t.marks & _JOINS - {"in"} for t in between[-3:])
            apart = found and found[-1].token.form == "noun" and not joined and token.direct
            if apart and (not found[-1].token.direct or any(t.thing for t in between)):
                return found
            found.append(mention)
            end = mention.at
        return found + (self._list_before(index, found[-1]) if found else [])

    def _list_before(self, index: int, last: Mention) -> list[Mention]:
        found: list[Mention] = []
        closed = "and" in self.clauses[index].marks
        while index and self.clauses[index].opener == ",":
            index -= 1
            item = self.clauses[index]
            mentions = self.mentions[item]
            if not mentions or not self._is_item(item):
                break
            # The case of its first noun, as in "следов замачивания", tells a list from a statement.
            first = next((t for t in item.tokens if t.form == "noun"), mentions[0].token)
            agrees = first.genitive or last.token.direct
            bare = not item.marks & {"in", "near", "with"}
            if (first.direct or not first.genitive) and not (closed and agrees and bare):
                break
            found += mentions
        return found

    def _set_denied(self, mentions: list[Mention]) -> None:
        self.sound = True
        for mention in mentions:
            if mention.state.name != "missing":
                mention.standing = "denied"


def _parted(between: list[Token]) -> bool:
    return any(token.marks & _JOINS - {"of"} or token.state for token in between)


def _measured(between: list[Token]) -> bool:
    """A defect that has a size is there, unless the size is a floor: "шире 0,3 мм нет"."""
    has_size = any(token.quantity and token.quantity.unit for token in between)
    return has_size and not any("over" in token.marks for token in between)


def _has_own_subject(clause: Clause, mention: Mention, at: int) -> bool:
    """Whether a thing stands between the state and the denial as the thing that is not there."""
    for phrase in clause.phrases:
        if mention.at + 1 < phrase.first < at and phrase.head and phrase.role == "bare":
            first = clause.tokens[phrase.first]
            if first.direct and (not first.genitive or phrase.head.group == "fastener"):
                return True
    return False
