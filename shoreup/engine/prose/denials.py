"""Defects that are said not to be there, and things that are said to be missing."""

from shoreup.engine.prose.clauses import Clause, NounPhrase
from shoreup.engine.prose.lexicon import states
from shoreup.engine.prose.scope import JOINS, Mention, Statement
from shoreup.engine.prose.tokens import Token


class Denials:
    def __init__(self, statement: Statement) -> None:
        self._statement = statement

    def apply(self, index: int) -> None:
        clause = self._statement.clauses[index]
        if index and (clause.bracketed or "example" in clause.marks):
            self._examples(index)
        if index and clause.opener == "but":
            self._exception(index)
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
        self._statement.sound = True
        clause = self._statement.clauses[index]
        mentions = self._statement.mentions[clause]
        if not mentions and index and clause.opener != ".":
            mentions = self._statement.mentions[self._statement.clauses[index - 1]]
        for mention in mentions:
            if mention.state.name in ("sag", "lean", "deviation", "deformed", "lost"):
                mention.modality = "denied"

    def _negation(self, index: int, at: int) -> None:
        clause = self._statement.clauses[index]
        for place, token in enumerate(clause.tokens[at + 1 : at + 5], at + 1):
            if token.state or token.marks & {"threat", "advice"}:
                if token.state and token.state.name == "visible" and "offset" not in clause.marks:
                    self._set_denied(self._back(index, at))
                if token.state and token.state.vague:
                    # "Гнилью не поражена" names the agent first.
                    agents = (m for m in self._statement.mentions[clause] if m.at == at - 1)
                    self._set_denied([m for m in agents if not m.token.direct])
                feared = [m for m in self._statement.mentions[clause] if m.modality == "threatened"]
                self._set_denied(self._statement.onward(index, at) + feared * (not token.state))
                return
            if "change" in token.marks:
                return
            if token.marks & {"seen", "fitted"}:
                self._absence(index, at, place, unseen="fitted" not in token.marks)
                return
            if "spreads" in token.marks:
                # It is there, but not in the place now named.
                earlier = {
                    m.state.name
                    for c in self._statement.clauses[:index]
                    for m in self._statement.mentions[c]
                }
                self._set_denied(
                    [m for m in self._statement.mentions[clause] if m.state.name in earlier]
                )
                return
            if "through" in token.marks:
                for mention in self._statement.mentions[clause]:
                    mention.qualifiers -= {"through"}
                return
            if "sound" in token.marks or not token.marks & {"link", "filler"}:
                break
        clause.unread = clause.unread or clause not in self._statement.aside

    def _absence(
        self, index: int, at: int, last: int, onward_only: bool = False, unseen: bool = False
    ) -> None:
        """No defect, or else no thing: "трещин нет" denies, and "болтов нет" states."""
        clause = self._statement.clauses[index]
        onward = self._statement.onward(index, last)
        noun = next((p for p in clause.phrases if p.first > last and p.head), None)
        if noun and (noun.role != "bare" or _parted(clause.tokens[last + 1 : noun.first])):
            noun = None
        opens = "determiner" in clause.tokens[at].marks and at + 1 < len(clause.tokens)
        # "Замачивание из-за отсутствия ухода" denies no damp.
        opens = opens or any("because" in token.marks for token in clause.tokens[:at][-2:])
        if at and "and" in clause.tokens[at - 1].marks and not onward and not noun:
            # "Випиляні й відсутні" says two things of one noun.
            self._missing(clause, at, None, unseen)
            return
        governs = noun is None
        if onward and noun:
            # In "no bars exposed" the noun belongs to the state; in "missing bolts rusted" not.
            joined = not _parted(clause.tokens[noun.last + 1 : onward[0].at])
            governs = onward[0].at < noun.first or (
                joined and "determiner" in clause.tokens[at].marks
            )
        if self._is_of_change(clause):
            return
        if not (onward or noun) and (self._past_aside(index) or self._answers(index, unseen)):
            return
        if onward and governs and not _parted(clause.tokens[last + 1 : onward[0].at]):
            self._set_denied(onward)
        elif not noun and not (onward_only or opens) and (back := self._back(index, at)):
            self._set_denied(back)
        elif noun or not (onward_only or opens):
            self._missing(clause, at, noun, unseen)

    def _is_of_change(self, clause: Clause) -> bool:
        """The crack is there in "развития трещин нет" and "причина трещин не установлена"."""
        marks = [token.marks for token in clause.tokens]
        for mention in self._statement.mentions[clause]:
            before = frozenset().union(*marks[: mention.at][-2:])
            definite = mention.at and "definite" in marks[mention.at - 1]
            is_crack = mention.state.name == "crack"
            if "aspect" in before or (is_crack and (definite or "change" in clause.marks)):
                return True
        return False

    def _past_aside(self, index: int) -> bool:
        """Deny the defects of "трещин, влияющих на прочность, нет" across what is inserted."""
        clauses, mentions = self._statement.clauses, self._statement.mentions
        clause = clauses[index]
        # "Трещины (ось А), ухода нет" denies something else.
        has_noun = any(p.head or p.role == "bare" for p in clause.phrases)
        has_noun = has_noun or bool(clause.marks & {"change", "width", "command"})
        if clause.opener not in ",)" or mentions[clause] or has_noun:
            return False
        host = index - 1
        while host > 0 and _is_inserted(clauses[host]):
            host -= 1
        found = self._back(host, len(clauses[host].tokens)) if 0 <= host < index - 1 else []
        for inserted in clauses[host + 1 : index] if found else ():
            self._set_denied(found + mentions[inserted])
            self._statement.aside[inserted] = 0
        return bool(found)

    def _answers(self, index: int, unseen: bool) -> bool:
        """Past a pause: "checked for rot, none found", "трещин в стенах, сводах не было"."""
        statement, clause = self._statement, self._statement.clauses[index]
        if not index or statement.mentions[clause]:
            return False
        host = index - 1
        while host and not statement.mentions[statement.clauses[host]] and unseen:
            if statement.clauses[host].opener != ",":
                break
            host -= 1
        asked = statement.clauses[host]
        sought = "sought" in asked.marks and not clause.phrases and "seen" in clause.marks
        goes_on = unseen and clause.opener == "," and not _opens_in_genitive(clause)
        listed = goes_on and "in" in asked.marks and _opens_in_genitive(asked)
        if answered := statement.is_item(asked) and (sought or listed):
            self._set_denied(statement.mentions[asked])
        return answered

    def _examples(self, index: int) -> None:
        """What spells out a denied word is denied too: "no distress (cracks, spalls)"."""
        statement, clause = self._statement, self._statement.clauses[index]
        earlier = statement.mentions[statement.clauses[index - 1]][-1:]
        if not (earlier and earlier[0].modality == "denied" and statement.is_item(clause)):
            return
        goes_on = clause.opener == "," and earlier[0].clause in statement.aside
        opens = clause.opener == "(" and earlier[0].state.vague
        listed = clause.bracketed and (opens or goes_on) and not clause.marks & {"in", "near"}
        if listed or "example" in clause.tokens[0].marks:
            self._set_denied(statement.mentions[clause] + statement.onward(index, -1))
            statement.aside[clause] = 0

    def _exception(self, index: int) -> None:
        """As "трещин нет, кроме усадочных до 0,1 мм", which names no defect of its own."""
        mentions, clause = self._statement.mentions, self._statement.clauses[index]
        before = self._statement.clauses[index - 1]
        cleared = "sound" in before.marks or any(m.modality == "denied" for m in mentions[before])
        if cleared and not mentions[clause]:
            clause.unread |= not clause.marks & {"sound", "advice", "which"}

    def _missing(self, clause: Clause, at: int, noun: NounPhrase | None, unseen: bool) -> None:
        if clause in self._statement.aside and self._statement.aside[clause] < at:
            self._statement.sound = self._statement.sound or "threat" in clause.marks
            return
        bare = [phrase for phrase in clause.phrases if phrase.role == "bare"]
        bare.sort(key=lambda phrase: not phrase.head)
        named = noun or next((p for p in bare if p.last < at or not p.head), None)
        if not named and clause.marks & {"width", "change"}:
            return
        if named and not named.head and not named.part:
            # "Нет доступа" lacks no member, and "сколов нет" with an unknown word denies it.
            clause.unread = clause.unread or named.unknown
            return
        if unseen and not (named and named.head and named.head.spare):
            clause.unread = True
            return
        mention = Mention(clause, at, states()["missing"], phrase=noun)
        self._statement.mentions[clause] = sorted(
            [*self._statement.mentions[clause], mention], key=lambda m: m.at
        )

    def _back(self, index: int, at: int) -> list[Mention]:
        """The mentions that a closing denial reaches."""
        clause = self._statement.clauses[index]
        found: list[Mention] = []
        end = at
        for mention in reversed([m for m in self._statement.mentions[clause] if m.at < at]):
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
            joined = not between or any(t.marks & JOINS - {"in"} for t in between[-3:])
            apart = found and found[-1].token.form == "noun" and not joined and token.direct
            if apart and (not found[-1].token.direct or any(t.thing for t in between)):
                return found
            found.append(mention)
            end = mention.at
        return found + (self._list_before(index, found[-1]) if found else [])

    def _list_before(self, index: int, last: Mention) -> list[Mention]:
        found: list[Mention] = []
        closed = "and" in self._statement.clauses[index].marks
        while index and self._statement.clauses[index].opener == ",":
            index -= 1
            item = self._statement.clauses[index]
            mentions = self._statement.mentions[item]
            if not mentions or not self._statement.is_item(item):
                break
            # The case of its first noun, as in "следов замачивания", tells a list from a statement.
            nouns = [t for t in item.tokens[: mentions[0].at] if _is_noun(t)]
            first, governed = next(iter(nouns), mentions[0].token), any(t.direct for t in nouns)
            if not governed and not _opens_in_genitive(item):
                first = mentions[0].token
            agrees = first.genitive or last.token.direct
            bare = not item.marks & {"in", "near", "with"}
            if (first.direct or not first.genitive) and not (closed and agrees and bare):
                break
            found += mentions
        return found

    def _set_denied(self, mentions: list[Mention]) -> None:
        self._statement.sound = True
        for mention in mentions:
            if mention.state.name != "missing":
                mention.modality = "denied"


def _is_inserted(clause: Clause) -> bool:
    first = clause.tokens[0]
    leads = first.form == "adjective" or bool(first.marks & {"which", "because", "example"})
    return clause.bracketed or clause.opener == "but" or (clause.opener == "," and leads)


def _is_noun(token: Token) -> bool:
    return token.form == "noun" and not (token.several and "filler" in token.marks)


def _opens_in_genitive(clause: Clause) -> bool:
    """As "следов замачивания" does, which only a denial can govern."""
    first = next((t for t in clause.tokens if _is_noun(t) or t.marks & JOINS), None)
    return bool(first and first.form == "noun" and first.genitive and not first.direct)


def _parted(between: list[Token]) -> bool:
    return any((t.marks & JOINS - {"of"} or t.state) and "no" not in t.marks for t in between)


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
