"""Reading the description of one row.

tokens.py finds the words, clauses.py their noun phrases, hedges.py and denials.py what is not
stated, members.py the element, attachment.py each defect's noun, meanings.py its kind, sizes.py
its numbers, sections.py the member's size, and facts.py the row's columns.
"""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache

from shoreup.engine.base.wording import Language
from shoreup.engine.model.survey import Facts
from shoreup.engine.prose import excerpts
from shoreup.engine.prose import own_words as own
from shoreup.engine.prose.clauses import Clause, clauses, read_within
from shoreup.engine.prose.defects import Defects
from shoreup.engine.prose.denials import Denials
from shoreup.engine.prose.facts import add_worded_values, facts_of_the_whole, is_possible, row_facts
from shoreup.engine.prose.hedges import Hedges
from shoreup.engine.prose.meanings import RowContext
from shoreup.engine.prose.members import (
    Named,
    bears,
    choose,
    complete,
    inherit,
    item_named,
    named_in,
    names_one_element,
    speaks_of_another,
    subject_of,
    usual_material,
)
from shoreup.engine.prose.notes import is_grave, may_be_grave
from shoreup.engine.prose.records import Context, NamedMember, ProseReading, Source
from shoreup.engine.prose.scope import Mention, Statement
from shoreup.engine.prose.sections import section
from shoreup.engine.prose.sizes import SizeReader
from shoreup.engine.prose.tokens import tokens
from shoreup.engine.prose.words import ProseVocabulary, language_of

# The noun phrases of a cell, and the marks of its words.
_Cell = tuple[list[Named], frozenset[str]]
_NO_CONTEXT = Context()
_DITTO_SIGN = re.compile(
    r"""\s*(?:[-–—\s]*(?://|["«»“”„〃]+|''|,,)[-–—\s]*(?=$|[,.;(])|[-–—] ?(?://|["«»“”]) ?[-–—])"""
)
_HAS_SIZE = re.compile(r"\d\d ?[xх×*мmсc]")
_AFTER_DITTO = frozenset({"with", "in", "near", "but", "and", "up_to", "width", "length", "no"})
# The time of a reading grows faster than its length, so the rest of a longer text is left unread.
_LONGEST_TEXT = 4000
_LONGEST_CELL = 300
_REMEMBERED_CELLS = 4096


@cache
def _shipped(language: Language) -> ProseVocabulary:
    return ProseVocabulary(language, {})


class ProseReader:
    """Reads the rows of one survey. `own_words` maps a firm's phrases to what they stand for."""

    def __init__(self, own_words: Mapping[str, str] | None = None) -> None:
        self._own_words = dict(own_words or {})
        own.check(self._own_words)
        self._vocabulary = cache(self._with_own_words) if own_words else _shipped
        self._cell = lru_cache(_REMEMBERED_CELLS)(self._read_cell)

    def read(self, text: str, context: Context = _NO_CONTEXT) -> ProseReading:
        said, own_from, shift = self._follow_ditto(text, context.above)
        whole = said[:_LONGEST_TEXT]
        length = len(whole)
        if context.size:
            whole = f"{whole}; {context.size[:_LONGEST_CELL]}"
        language = language_of(said, f"{context.name} {context.location} {context.section}")
        english = language == "en"
        parsed = self._clauses(whole, language)
        cells = self._cells(context, language)
        own_cells = (one for source in ("name", "location") for one in cells.get(source, ((),))[0])
        read_within(parsed, subject_of([*own_cells, *named_in("text", parsed)]), english)
        statement = _scoped(parsed)
        if own_from:
            _withdraw(statement, own_from)
        named, marks = _named(statement, cells, own_from)
        typed = NamedMember(
            context.element,
            context.material,
            "typed" if context.element else None,
            "typed" if context.material else None,
        )
        choice = choose(named, typed)
        usual = usual_material(named, choice, marks)
        likely = "masonry" if choice.member.element == "wall" else None
        material = choice.member.material or usual or likely or statement.usual_material()
        Defects(
            statement, RowContext(choice, material, marks), item_named(named, choice), english
        ).settle()
        sizes = SizeReader(statement, own_from or length, english)
        sizes.assign()
        if own_from and context.above and sizes.replaced:
            above = replace(context.above, text=excerpts.without(said[:own_from], sizes.replaced))
            return self.read(text, context._replace(above=above))
        found = [mention for mention in statement.all() if mention.kinds]
        member = complete(choice, named, typed, usual, found)
        if own_from and context.above:
            member = inherit(member, context.above.member)
        found = _checked(found, member)
        add_worded_values(found, member)
        facts, open_ended = row_facts(found, marks)
        facts |= facts_of_the_whole(statement.all(), member, marks)
        facts |= self._section(parsed, whole, context.name, member)
        unread = excerpts.unread(statement, whole)
        unread += tuple(getattr(context, s) for s, cell in cells.items() if "unjudged" in cell[1])
        if said[length:].strip():
            unread += (said[length:].strip(),)
        if not found and not unread and said.strip():
            if statement.is_all_sound():
                facts["signs"] = ()
            else:
                unread = (said.strip(),)
        spans = excerpts.spans(statement, own_from, length, shift)
        findings = excerpts.findings(found, whole)
        return ProseReading(member, findings, unread, facts, open_ended, spans, said)

    def member(self, text: str) -> NamedMember:
        """The element and material that a section row or a name cell speaks of."""
        named = self._cell(text, "name", language_of(text))[0]
        if not names_one_element(named):
            return NamedMember()
        choice = choose(named, NamedMember())
        if not choice.member.element:
            choice = choose(named, NamedMember(), spare=True)
        if choice.thing and choice.thing.spare:
            return choice.member._replace(material="other", material_from="name")
        return choice.member

    def tells_of_grave_damage(self, text: str) -> bool:
        """Whether a note states damage that could be an emergency."""
        if not may_be_grave(text, self._own_words):
            return False
        return any(is_grave(finding) for finding in self.read(text).findings)

    def _with_own_words(self, language: Language) -> ProseVocabulary:
        return ProseVocabulary(language, own.terms(self._own_words))

    def _clauses(self, text: str, language: Language) -> list[Clause]:
        return clauses(tokens(text, self._vocabulary(language)), language == "en")

    def _section(self, parsed: list[Clause], text: str, name: str, member: NamedMember) -> Facts:
        found = section(parsed[0], member, text) if parsed else {}
        if not found and _HAS_SIZE.search(name):
            for clause in self._clauses(name[:_LONGEST_CELL], language_of(name, text))[:1]:
                return section(clause, member, name)
        return found

    def _read_cell(self, text: str, source: Source, language: Language) -> _Cell:
        if (written_in := language_of(text)) != "ru" or language == "en":
            language = written_in
        found = self._clauses(text[:_LONGEST_CELL], language)
        read_within(found, None, language == "en")
        return named_in(source, found), frozenset().union(*(clause.marks for clause in found))

    def _cells(self, context: Context, language: Language) -> dict[str, _Cell]:
        sources: tuple[Source, ...] = ("name", "location", "mark", "section")
        return {
            source: self._cell(text, source, language)
            for source in sources
            if (text := getattr(context, source))
        }

    def _follow_ditto(self, text: str, above: ProseReading | None) -> tuple[str, int, int]:
        """The text with "То же" spelt out, where its own words start, and how far they moved."""
        if above is None or not 0 < len(above.text) <= _LONGEST_TEXT:
            return text, 0, 0
        end = sign.end() if (sign := _DITTO_SIGN.match(text)) else 0
        if not end:
            first = tokens(text[:40], self._vocabulary(language_of(text)))[:3]
            if not first or "ditto" not in first[0].marks:
                return text, 0, 0
            end = first[0].end
            for token in first[1:2]:
                if token.quantity and not token.quantity.unit:
                    end = token.end
                elif not (token.punctuation or token.quantity or token.marks & _AFTER_DITTO):
                    return text, 0, 0
        rest = text[end:].lstrip(" ,.;:\n")
        start = above.text.rstrip(" .;,")
        if not rest:
            return start, len(start), 0
        return f"{start}, {rest}", len(start), len(start) + 2 - (len(text) - len(rest))


def _named(
    statement: Statement, cells: dict[str, _Cell], own_from: int
) -> tuple[list[Named], frozenset[str]]:
    """The row's noun phrases from the surest source down, and the marks of its words."""
    told = [c for c in statement.clauses if statement.aside.get(c) != 0]
    marks = frozenset().union(*(_stated_marks(statement, clause) for clause in told))
    # In "высолы на стенах, плита упала" the slab matters more.
    told.sort(key=statement.is_superficial)
    by_source: dict[str, list[Named]] = {
        "name": [],
        "text": named_in("text", (c for c in told if c.tokens[0].start >= own_from)),
        "location": [],
        "mark": [],
        "above": named_in("above", (c for c in told if c.tokens[0].start < own_from)),
    }
    for source, (named, cell_marks) in cells.items():
        marks |= cell_marks & {"fire", "other_unit", "silicate", "bridge"}
        if source != "section" or names_one_element(named):
            by_source[source] = named
    asides = named_in("text", (c for c in statement.clauses if c not in told))
    return [one for named in (*by_source.values(), asides) for one in named], marks


def _scoped(found: list[Clause]) -> Statement:
    statement = Statement(found)
    hedges, denials = Hedges(statement), Denials(statement)
    for index in range(len(found)):
        hedges.apply(index)
        denials.apply(index)
    return statement


def _stated_marks(statement: Statement, clause: Clause) -> frozenset[str]:
    """A fire that is denied or feared is no cause."""
    if clause.marks & {"no", "absent", "not"} and not any(
        m.modality == "stated" for m in statement.mentions[clause]
    ):
        return frozenset()
    end = statement.aside.get(clause)
    return (
        clause.marks if end is None else frozenset().union(*(t.marks for t in clause.tokens[:end]))
    )


def _withdraw(statement: Statement, own_from: int) -> None:
    """Take back what the row above stated, as "То же, без оголения арматуры" does."""
    mentions = statement.all()
    denied = {
        m.state.name for m in mentions if m.modality == "denied" and m.token.start >= own_from
    }
    for mention in mentions:
        if mention.token.start < own_from and mention.state.name in denied:
            mention.modality = "denied"


def _checked(found: list[Mention], member: NamedMember) -> list[Mention]:
    """Leave unread an impossible value, another member's defect, and plaster that may fall."""
    for mention in found:
        mention.clause.unread |= speaks_of_another(mention, member, found)
        for column in [c for c, value in mention.values.items() if not is_possible(c, value)]:
            del mention.values[column]
            mention.clause.unread = True
        # What was seen is graded, though a part was not.
        if "not_inspected" in mention.kinds and any(bears(other) for other in found):
            mention.kinds, mention.clause.unread = (), True
        spare = mention.thing is not None and mention.thing.spare
        if "may_fall" in mention.kinds and spare and member.material != "other":
            mention.kinds, mention.clause.unread = (), True
    return [mention for mention in found if mention.kinds]
