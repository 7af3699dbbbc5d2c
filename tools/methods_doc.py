"""Writes docs/reference/methods.md from the catalogue: `python tools/methods_doc.py`."""

from pathlib import Path

from markdown_table import markdown_table

from shoreup.engine.assessment.choice.catalogue import ANY, Method, catalogue, known_needs
from shoreup.engine.base.knowledge import table, tables

PAGE = Path(__file__).resolve().parents[1] / "docs" / "reference/methods.md"

_INTRODUCTION = """\
# Methods

<!-- Written by tools/methods_doc.py from shoreup/knowledge/methods. Edit those, then run it. -->

There are {count} methods. shoreup sizes the {calculated} whose id is in **bold**. Any other
strengthening is a scheme that an engineer has to calculate. The `method` column of a survey takes
an id, or a name in any of the three languages.

A method is offered wherever an element of its kind has a [need](#needs) that it cures, except that
one marked † waits for a rule to name it. [Choice of method](choice.md) has the rules. The steps of
each method are printed in the order of work.
"""
_METHOD_COLUMNS = ("Method", "For", "Cures", "Requires", "Limits", "Source")


def _method_row(method: Method) -> list[str]:
    code = f"**`{method.id}`**" if method.calculated else f"`{method.id}`"
    kinds = "every element" if ANY in method.elements else ", ".join(method.elements)
    materials = "every material" if ANY in method.material else ", ".join(method.material)
    required = [
        said["en"] for name, said in table("words/requirement").items() if name in method.requires
    ]
    return [
        "<br>".join((code + " †" * method.by_rule, *method.name)),
        f"{materials}: {kinds}",
        ", ".join(method.cures),
        ", ".join(required + ["protection of the new steel"] * method.exposed_steel),
        " ".join(limit.en for limit in method.limits),
        method.source,
    ]


def page() -> str:
    methods = catalogue()
    calculated = sum(method.calculated for method in methods.values())
    parts = [_INTRODUCTION.format(count=len(methods), calculated=calculated)]
    for stem, group in tables("methods").items():
        title = stem.partition("_")[2].replace("_", " ").capitalize()
        parts += [
            f"## {title}\n",
            markdown_table(_METHOD_COLUMNS, (_method_row(methods[n]) for n in group)),
        ]
    needs = ((f"`{name}`", *need.name) for name, need in known_needs().items())
    parts += ["## Needs\n", markdown_table(("Need", "English", "Ukrainian", "Russian"), needs)]
    return "\n".join(parts)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
