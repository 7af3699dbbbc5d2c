import ast
import re

import pytest
import yaml

from shoreup.engine.base.knowledge import KNOWLEDGE, PACKAGE, table
from shoreup.engine.base.wording import LANGUAGES, PLACEHOLDER, Phrase, message, speaker

DATA_FILES = sorted([*KNOWLEDGE.rglob("*.yaml"), *(PACKAGE / "rules").rglob("*.yaml")])
AREAS = {path.stem for path in (KNOWLEDGE / "words").glob("*.yaml")}


def phrases_in(data, place=""):
    """Every mapping that has a key for any of the languages."""
    if isinstance(data, dict) and data.keys() & set(LANGUAGES):
        yield place, data
    elif isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from phrases_in(item, f"{place}/{key}")


def faults_of(phrase):
    if set(phrase) != set(LANGUAGES):
        yield f"has the keys {sorted(map(str, phrase))}"
    elif not all(isinstance(text, str) and text.strip() for text in phrase.values()):
        yield "has an empty text"
    elif len({frozenset(PLACEHOLDER.findall(text)) for text in phrase.values()}) > 1:
        yield "has different placeholders"
    elif len(re.findall(r"\b[a-z]{3,}\b", PLACEHOLDER.sub("", phrase["en"]))) > 1:
        yield from (f"is not in {x}" for x in ("uk", "ru") if not re.search("[а-я]", phrase[x]))


@pytest.mark.parametrize("path", DATA_FILES, ids=lambda path: path.relative_to(PACKAGE).as_posix())
def test_every_phrase_is_in_all_three_languages(path):
    data = yaml.load(
        path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )
    faults = [f"{place} {fault}" for place, text in phrases_in(data) for fault in faults_of(text)]
    assert faults == []


@pytest.mark.parametrize(
    "phrase",
    [
        {"en": "a wide crack", "uk": "широка тріщина"},
        {"en": "a wide crack", "uk": "a wide crack", "ru": "широкая трещина"},
        {"en": "crack {width}", "uk": "тріщина", "ru": "трещина {width}"},
    ],
)
def test_a_missing_translation_is_found(phrase):
    assert list(faults_of(phrase))


def test_every_key_that_the_code_names_exists():
    missing = []
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            text = node.value if isinstance(node, ast.Constant) else None
            key = re.fullmatch(r"(\w+)\.(\w*[a-z0-9])", text) if isinstance(text, str) else None
            if key and key[1] in AREAS and key[2] not in ("csv", "html", "json", "xlsx", "docx"):
                missing += [f"{path.name}: {text}"] * (key[2] not in table(f"words/{key[1]}"))
    assert missing == []


def test_users_text_is_not_read_as_a_template():
    said = Phrase("{a} and {b}", "", "")(a="{b}", b="{a.__class__}")
    assert speaker("en").say(said) == "{b} and {a.__class__}"


@pytest.mark.parametrize(
    ("language", "value", "decimals", "text"),
    [
        ("en", 0.51, None, "0.51"),
        ("uk", 0.51, None, "0,51"),
        ("ru", 1234.5, None, "1234,5"),
        ("en", 123456.7, None, "123\u00a0457"),
        ("en", 100.0, None, "100"),
        ("uk", -0.001, 1, "0,0"),
    ],
)
def test_numbers_take_the_format_of_the_language(language, value, decimals, text):
    assert speaker(language).number(value, decimals) == text


def test_messages_nest_and_citations_and_units_are_translated():
    say = speaker("uk")
    assert say("cli.assumed", text=message("common.degree_light")) == "Припущення: слабкий"
    assert say.source("NIISK table 2, own reading") == "НДІБК табл. 2, власне тлумачення"
    assert say.unit("kN·m") == "кН·м"
