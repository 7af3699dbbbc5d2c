"""What a paragraph of a Word document shows: its text, its pictures and its automatic number."""

import re
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element

from shoreup.engine.survey.formats.runs import Run
from shoreup.engine.survey.formats.xml_parts import local

# Content controls and the like, which stand between an element and its children.
_WRAPPERS = ("sdt", "sdtContent", "customXml", "ins", "moveTo", "smartTag")
# A drawing comes twice, the second time for older programs. Moved text stands at its new place.
_UNSHOWN = ("Fallback", "moveFrom", "pPr", "rPr", "sdtPr")
_SIGNS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# The Symbol font's own codes.
_SYMBOLS = {
    "A3": "≤", "B3": "≥", "B0": "°", "B1": "±", "B4": "×", "B8": "÷", "BB": "≈", "BC": "…",
    "C6": "Ø", "2D": "-", "3C": "<", "3E": ">", "44": "Δ", "64": "δ",
}  # fmt: skip
_LEVELS = 9


def children(parent: Element | None, *names: str) -> Iterator[Element]:
    """Those with one of these names, or all."""
    for one in parent if parent is not None else ():
        name = local(one.tag)
        if name in names or not names:
            yield one
        elif name in _WRAPPERS:
            yield from children(one, *names)


def child(parent: Element | None, name: str) -> Element | None:
    return next(children(parent, name), None)


def attribute(element: Element | None, name: str) -> str | None:
    pairs = element.items() if element is not None else ()
    return next((text for own, text in pairs if local(own) == name), None)


def value(parent: Element | None, name: str) -> str | None:
    return attribute(child(parent, name), "val")


def whole(text: str | None) -> int:
    found = re.match("[0-9]{1,9}", text or "")
    return int(found[0]) if found else 0


def _is_on(properties: Element | None, *names: str) -> bool:
    flags = children(properties, *names)
    return any(attribute(flag, "val") not in ("0", "false", "off") for flag in flags)


def runs(parent: Element, look: Run = Run("")) -> Iterator[Run]:  # noqa: B008 - a tuple
    """Deleted and hidden text comes as struck out."""
    for one in parent:
        name = local(one.tag)
        if name in ("t", "delText"):
            yield look._replace(text=one.text or "")
        elif name in _SIGNS:
            yield look._replace(text=_SIGNS[name])
        elif name == "sym":
            yield look._replace(text=_SYMBOLS.get((attribute(one, "char") or "")[-2:].upper(), " "))
        elif name == "r":
            font = child(one, "rPr")
            height = value(font, "vertAlign")
            struck = look.struck or _is_on(font, "strike", "dstrike", "vanish")
            yield from runs(one, Run("", height == "superscript", height == "subscript", struck))
        elif name == "p":  # In a text box.
            yield from (Run(" "), *runs(one, look), Run(" "))
        elif name not in _UNSHOWN:
            yield from runs(one, look._replace(struck=True) if name == "del" else look)


def picture_ids(parent: Element) -> Iterator[str]:
    for one in parent:
        name = local(one.tag)
        if name in ("blip", "imagedata"):
            yield attribute(one, "embed") or attribute(one, "id") or ""
        elif name not in (*_UNSHOWN, "del", "object"):
            yield from picture_ids(one)


class Numbering:
    """Counts the numbered paragraphs, which must be given in the document's order."""

    def __init__(self, definitions: Iterable[Element], styles: Iterable[Element]) -> None:
        self._abstract: dict[str | None, dict[int, Element]] = {}
        self._lists: dict[str | None, Element] = {}
        for one in definitions:
            if local(one.tag) == "num":
                self._lists[attribute(one, "numId")] = one
            else:
                levels = {whole(attribute(level, "ilvl")): level for level in children(one, "lvl")}
                self._abstract[attribute(one, "abstractNumId")] = levels
        self._styles = {
            attribute(one, "styleId"): (child(child(one, "pPr"), "numPr"), value(one, "basedOn"))
            for one in styles
        }
        self._counts: dict[str | None, dict[int, int]] = {}
        self._begun: set[tuple[str | None, int]] = set()

    def label(self, paragraph: Element) -> str:
        """Empty for a bullet, and for a paragraph with no number."""
        own = self._setting(child(paragraph, "pPr"))
        number, depth = value(own, "numId"), whole(value(own, "ilvl"))
        shared = value(self._lists.get(number), "abstractNumId")
        levels = self._abstract.get(shared, {})
        if depth not in levels or value(levels[depth], "numFmt") in ("bullet", "none"):
            return ""
        counts = self._counts.setdefault(shared, {})

        def start(level: int) -> int:
            return whole(value(levels.get(level), "start") or "1")

        counts[depth] = counts[depth] + 1 if depth in counts else start(depth)
        if (number, depth) not in self._begun:
            self._begun.add((number, depth))
            for override in children(self._lists[number], "lvlOverride"):
                again = value(override, "startOverride")
                if again and whole(attribute(override, "ilvl")) == depth:
                    counts[depth] = whole(again)
        for deeper in range(depth + 1, _LEVELS):
            counts.pop(deeper, None)
        return re.sub(
            "%([1-9])",
            lambda found: str(counts.get(int(found[1]) - 1, start(int(found[1]) - 1))),
            value(levels[depth], "lvlText") or "",
        )

    def _setting(self, properties: Element | None) -> Element | None:
        own, style = child(properties, "numPr"), value(properties, "pStyle")
        for _ in range(_LEVELS):
            if own is not None or style not in self._styles:
                break
            own, style = self._styles[style]
        return own
