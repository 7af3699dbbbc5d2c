"""Defects that are only feared, suspected, named in a recommendation, or mended since."""

from shoreup.engine.prose.clauses import Clause
from shoreup.engine.prose.scope import JOINS, Mention, Modality, Statement

_HEDGES: tuple[tuple[str, Modality], ...] = (
    ("purpose", "feared"),
    ("threat", "threatened"),
    ("maybe", "suspected"),
    ("advice", "advised"),
)
_MARKS = frozenset({"command", *(mark for mark, _ in _HEDGES)})
_RUINS = ("collapse", "destroyed", "broken", "crush", "buckle")


class Hedges:
    def __init__(self, statement: Statement) -> None:
        self._statement = statement

    def apply(self, index: int) -> None:
        clause = self._statement.clauses[index]
        if "mended" in clause.marks and not clause.marks & (_MARKS | {"not", "local"}):
            self._set_past(clause)
        if not clause.marks & _MARKS and all(token.form != "infinitive" for token in clause.tokens):
            return
        for at, token in enumerate(clause.tokens):
            modality = next((then for mark, then in _HEDGES if mark in token.marks), None)
            if (
                modality is None
                and clause not in self._statement.aside
                and self._commands(clause, at)
            ):
                modality = "advised"
            if modality is None or (modality == "suspected" and self._names_cause(clause, at)):
                continue
            if modality != "suspected":
                self._statement.aside.setdefault(clause, at)
            within = self._statement.onward(index, at, whole_list=True)
            if modality == "advised":
                within += self._rest_of_advice(index)
            elif not within and modality != "feared":
                within = self._just_before(clause, at)
            for mention in within:
                if modality in ("feared", "suspected") and "threat" in token.marks:
                    falls = mention.state.name == "collapse" and mention.modality == "stated"
                    mention.modality = "threatened" if falls else modality
                elif mention.modality in ("stated", "advised", "suspected"):
                    mention.modality = modality

    def _set_past(self, clause: Clause) -> None:
        """The break of "сломанная балка заменена" is no alarm, but is left to be read."""
        tokens = clause.tokens
        at = max(n for n, token in enumerate(tokens) if "mended" in token.marks)
        is_verb = tokens[at].form == "verb" or at == len(tokens) - 1
        if not (at and is_verb) or any("and" in token.marks for token in tokens):
            return
        # Anything more, such as "временно" or a second noun, may mean that it is broken still.
        subject = next((p for p in clause.phrases if p.last < at), None)
        between = tokens[subject.last + 1 : at] if subject else []
        if not subject or not all(token.marks == {"link"} for token in between):
            return
        for mention in self._statement.mentions[clause]:
            after = mention.at > at and "near" in tokens[mention.at - 1].marks
            past = after if mention.token.form == "noun" else mention.at + 1 == subject.first
            if past and mention.state.name in _RUINS:
                mention.modality = "suspected"

    def _commands(self, clause: Clause, at: int) -> bool:
        token = clause.tokens[at]
        opens = all(t.marks & {"filler", "alarm"} for t in clause.tokens[:at])
        opens = opens or "and" in clause.tokens[at - 1].marks
        if token.form == "infinitive":
            return opens and "link" not in token.marks
        if "command" not in token.marks or not opens:
            return False
        # "Repair mortar has cracked" reports; "repair cracked mortar" advises.
        later = [
            m for m in self._statement.mentions[clause] if m.at > at and m.token.form == "verb"
        ]
        return all(any(p.first == m.at + 1 for p in clause.phrases) for m in later)

    def _names_cause(self, clause: Clause, at: int) -> bool:
        later = [
            mention.state.name for mention in self._statement.mentions[clause] if mention.at > at
        ]
        return "because" in clause.marks or later == ["settle"]

    def _just_before(self, clause: Clause, at: int) -> list[Mention]:
        """As in "collapse is imminent"."""
        before = [m for m in self._statement.mentions[clause] if m.at < at][-1:]
        return [
            m
            for m in before
            if m.token.form == "noun"
            and not any(t.marks & JOINS - {"of"} or t.quantity for t in clause.tokens[m.at : at])
            and (m.state.name == "collapse" or at == len(clause.tokens) - 1)
        ]

    def _rest_of_advice(self, index: int) -> list[Mention]:
        found = []
        for clause in self._statement.clauses[index + 1 :]:
            if clause.opener != "," or not self._statement.is_item(clause):
                break
            self._statement.aside.setdefault(clause, 0)
            found += self._statement.mentions[clause]
        return found
