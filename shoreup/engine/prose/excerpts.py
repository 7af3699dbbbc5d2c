"""The surveyor's own words: those of each finding, those not understood, and where they stand."""

from shoreup.engine.model.survey import Finding
from shoreup.engine.prose.clauses import Clause
from shoreup.engine.prose.labels import IS_LABEL, StatedSize
from shoreup.engine.prose.lexicon import kinds
from shoreup.engine.prose.records import TextSpan
from shoreup.engine.prose.scope import Mention, Statement

_NAMING = IS_LABEL | {"up_to", "over", "in"}


def _quote(text: str, clause: Clause, end: int = 0) -> str:
    return text[clause.tokens[0].start : max(clause.tokens[-1].end, end)]


def findings(found: list[Mention], text: str) -> tuple[Finding, ...]:
    listed: list[Finding] = []
    for mention in found:
        quote = _quote(text, mention.clause, max((size.end for size in mention.sizes), default=0))
        quote += ")" * (quote.count("(") > quote.count(")"))
        for kind in (kinds().reported_as.get(kind, kind) for kind in mention.kinds):
            if (finding := Finding(kind, quote, dict(mention.values))) not in listed:
                listed.append(finding)
    return tuple(listed)


def without(text: str, sizes: list[StatedSize]) -> str:
    """The text less these numbers and the words that name them."""
    for size in sorted(set(sizes), key=lambda size: -size.token.start):
        tokens, first, last = size.clause.tokens, size.at, size.at
        while first and tokens[first - 1].marks & _NAMING and not tokens[first - 1].state:
            first -= 1
        last += any("trailing" in token.marks for token in tokens[last + 1 : last + 2])
        text = text[: tokens[first].start].rstrip(" ,") + text[tokens[last].end :]
    return text.replace(" ()", "")


def unread(statement: Statement, text: str) -> tuple[str, ...]:
    # A call to prop or to clear the place tells of a danger that the findings may not show.
    explained = any(kinds().grave.intersection(mention.kinds) for mention in statement.all())
    clauses_left = (
        clause
        for clause in statement.clauses
        if clause.unread
        or "unjudged" in clause.marks
        or ("alarm" in clause.marks and not explained and "determiner" not in clause.marks)
        or all("ditto" in token.marks for token in clause.tokens)
        or _hides_something(statement, clause)
    )
    return tuple(dict.fromkeys(_quote(text, clause) for clause in clauses_left))


def _hides_something(statement: Statement, clause: Clause) -> bool:
    """Whether an unknown word stands where a defect would: as a verb, or as a noun of its own."""
    end = statement.aside.get(clause, len(clause.tokens))
    mentions = statement.mentions[clause]
    if mentions and all(mention.modality == "denied" for mention in mentions):
        return any(token.unknown and token.form == "verb" for token in clause.tokens[:end])
    if not mentions and {"sound", "only"} <= clause.marks and clause.phrases:
        # "Сохранился только цоколь" is silent about the rest.
        return True
    for at, token in enumerate(clause.tokens[:end]):
        if not token.unknown:
            continue
        phrase = next((p for p in clause.phrases if p.first <= at <= p.last), None)
        if phrase is None:
            describes = any(p.first == at + 1 for p in clause.phrases) or any(
                m.at == at + 1 for m in mentions
            )
            alone = not mentions and any(p.role == "bare" and not p.head for p in clause.phrases)
            if token.action or alone or not (describes or mentions):
                return True
        elif phrase.role == "bare" and (phrase.unknown or token.action):
            # Damp, dirt and the like are the same whatever they lie on.
            lies_on = any(m.state.own and m.kinds and abs(m.at - at) == 1 for m in mentions)
            if token.action or not lies_on:
                return True
    return False


def spans(statement: Statement, start: int, end: int, shift: int) -> tuple[TextSpan, ...]:
    found = {}
    for clause in statement.clauses:
        for token in clause.tokens:
            if token.thing and token.thing.group:
                found[token.start] = TextSpan(token.start, token.end, "member")
        for mention in statement.mentions[clause]:
            token = mention.token
            if mention.kinds:
                found[token.start] = TextSpan(token.start, token.end, "defect")
                found |= {
                    size.start: TextSpan(size.start, size.end, "value") for size in mention.sizes
                }
            elif mention.modality == "denied":
                found[token.start] = TextSpan(token.start, token.end, "denied")
    return tuple(
        TextSpan(span.start - shift, span.end - shift, span.role)
        for _, span in sorted(found.items())
        if start <= span.start and span.end <= end
    )
