"""A description, cut into the words that were understood, those that were not, and the rest."""

import itertools
from functools import lru_cache

from shoreup.engine.model.project import Project
from shoreup.engine.prose.reader import ProseReader
from shoreup.engine.prose.records import Context, TextSpan
from shoreup.web.assessment import AssessedRow


def marked(line: AssessedRow, project: Project) -> list[tuple[str, str]]:
    """Each run of text with its role. A finding that has been struck out is no longer marked."""
    entry = line.entry
    text = str(line.cells.get("description", ""))
    if not (entry and entry.told and text):
        return [(text, "")]
    element, material = (
        None if name in entry.told.origins else str(entry.values.get(name, "")) or None
        for name in ("element", "material")
    )
    told = entry.told
    place = str(entry.values.get("location", ""))
    context = Context(place, line.mark, told.section, told.name, told.size, element, material)
    spans, quotes = _read(text, context, tuple(project.lexicon.items()))
    roles = [""] * len(text)

    def paint(start: int, length: int, role: str) -> None:
        if start >= 0:
            roles[start : start + length] = [role] * len(roles[start : start + length])

    for start, end, role in spans:
        paint(start, end - start, role)
    kept = {finding.quote for finding in told.findings}
    for quote in quotes - kept:
        paint(text.find(quote), len(quote), "")
    # The words between, such as "diagonal" or "at the support", were read with the defect.
    for start, quote in ((text.find(quote), quote) for quote in kept if quote in text):
        for at in range(start, start + len(quote)):
            roles[at] = {"": "defect", "member": "member defect"}.get(roles[at], roles[at])
    for clause in told.unread:
        paint(text.find(clause), len(clause), "unread")
    runs = itertools.groupby(zip(text, roles, strict=True), key=lambda pair: pair[1])
    return [("".join(letter for letter, _ in run), role) for role, run in runs]


@lru_cache(maxsize=4096)
def _read(
    text: str, context: Context, own_words: tuple[tuple[str, str], ...]
) -> tuple[tuple[TextSpan, ...], frozenset[str]]:
    reading = _reader(own_words).read(text, context)
    return reading.spans, frozenset(finding.quote for finding in reading.findings)


@lru_cache(maxsize=8)
def _reader(own_words: tuple[tuple[str, str], ...]) -> ProseReader:
    return ProseReader(dict(own_words))
