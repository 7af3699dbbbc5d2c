"""Templates, which escape every text. Only the report's own blocks go in as markup."""

from collections.abc import Iterable
from urllib.parse import urlencode

import jinja2
from flask import Flask, render_template, request
from markupsafe import Markup

from shoreup.engine.base.wording import Language
from shoreup.engine.reports.content.blocks import Block, Paragraph, Span
from shoreup.engine.reports.content.phrasing import Phrasing, sentence
from shoreup.engine.reports.drawings.svg import definitions
from shoreup.engine.reports.html.body import HtmlBody
from shoreup.engine.reports.markup import printable
from shoreup.engine.survey.formats import limits

# Each in its own words.
_LANGUAGE_NAMES = {"uk": "Українська", "ru": "Русский", "en": "English"}
# What a link within a screen carries along.
_LISTING = ("show", "q", "order", "limit")


def prepare(app: Flask) -> None:
    app.jinja_options = {
        "undefined": jinja2.StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "finalize": lambda value: printable(value) if type(value) is str else value,
    }
    app.add_template_filter(sentence)
    app.add_template_global(link)
    app.add_template_global(here)


def render(template: str, language: Language, **shown: object) -> str:
    say = Phrasing(language)

    def blocks(some: Iterable[Block]) -> Markup:
        return Markup("".join(HtmlBody(say).blocks(some, nested=True)))

    def spans(some: Iterable[Span]) -> Markup:
        return blocks(Paragraph(one) for one in some if one)

    return render_template(
        template,
        say=say,
        blocks=blocks,
        spans=spans,
        languages=_LANGUAGE_NAMES,
        definitions=Markup(definitions()),
        most_megabytes=limits.FILE_BYTES // limits.MEGABYTE,
        **shown,
    )


def link(**changes: object) -> str:
    """This screen with its list as it is, and no row open unless one is named."""
    return _query({name: request.args.get(name) for name in _LISTING} | changes)


def here(**changes: object) -> str:
    """This screen just as it is, but for the changes."""
    return _query({**request.args.to_dict(), "lang": None} | changes)


def _query(values: dict[str, object]) -> str:
    return "?" + urlencode({name: value for name, value in values.items() if value})
