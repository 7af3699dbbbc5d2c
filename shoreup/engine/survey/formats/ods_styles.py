"""What the styles of an ODS file do to the meaning of its cells."""

from xml.etree.ElementTree import Element

from shoreup.engine.survey.formats import limits
from shoreup.engine.survey.formats.runs import PLAIN, Run
from shoreup.engine.survey.formats.xml_parts import attributes, local

STYLES = ("style", "number-style", "currency-style")


class Styles:
    def __init__(self) -> None:
        # Each style's own attributes together with those of its children.
        self._given: dict[str | None, dict[str, str]] = {}
        self._inherited: dict[str | None, dict[str, str]] = {}

    def add(self, style: Element) -> None:
        given: dict[str, str] = {}
        for element in (*style, style):
            # A number style leans on another for its positive numbers.
            if local(element.tag) != "map" or local(style.tag) != "style":
                given |= attributes(element)
        self._given[given.get("name", "")] = given

    def hides(self, name: str | None) -> bool:
        return self._all(name).get("display") == "false"

    def divides(self, name: str | None) -> bool:
        """Whether its number format shows thousands or millions."""
        number_style = self._all(self._all(name).get("data-style-name"))
        return float(number_style.get("display-factor", 1)) > 1

    def font(self, name: str | None, around: Run = PLAIN) -> Run:
        given = self._all(name)
        lines = {given.get(f"text-line-through-{part}") for part in ("style", "type")} - {None}
        if lines:
            around = around._replace(struck="none" not in lines)
        if position := given.get("text-position"):
            lowered = position.startswith(("sub", "-"))
            level = position.partition("%")[0] == "0"
            around = around._replace(raised=not (lowered or level), lowered=lowered)
        return around

    def _all(self, name: str | None) -> dict[str, str]:
        if name not in self._inherited:
            found: dict[str, str] = {}
            parent = name
            for _ in range(limits.NESTING):
                own = self._given.get(parent, {})
                found = own | found
                if not (parent := own.get("parent-style-name") or own.get("apply-style-name")):
                    break
            self._inherited[name] = found
        return self._inherited[name]
