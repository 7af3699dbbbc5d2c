"""What holds for any text. The draws are seeded."""

import csv
import random

import pytest

import shoreup
from shoreup.engine.base.columns import columns
from shoreup.engine.prose.facts import is_possible
from shoreup.engine.prose.reader import ProseReader
from shoreup.engine.prose.records import Context
from shoreup.engine.prose.words import language_of
from tests.engine.prose.test_rows import ROWS

READER = ProseReader()
TEXTS = [row.split("|")[1].strip() for row in ROWS]
BY_LANGUAGE = [[text for text in TEXTS if language_of(text) == one] for one in ("ru", "uk", "en")]
SCALE = ("unknown", "normal", "serviceable", "limited", "emergency")
DENIALS = (
    (
        ("{} не обнаружено", "{} нет", "без {}", "не выявлено {}", "следов {} не наблюдается"),
        " и ",
        ("трещин", "сколов бетона", "прогибов", "коррозии арматуры", "обрушения", "смещений",
         "разрывов арматуры", "выпучивания кладки", "замачивания", "гнили", "сквозных трещин"),
    ),
    (
        ("{} не виявлено", "{} немає", "без {}", "не зафіксовано {}", "ознак {} не помічено"),
        " та ",
        ("тріщин", "відколів бетону", "прогинів", "корозії арматури", "обвалення", "зміщень",
         "розривів арматури", "випинання кладки", "замокання", "осідання", "наскрізних тріщин"),
    ),
    (
        ("no {}", "no sign of {}", "{} not observed", "free from {}", "no {} was found"),
        " or ",
        ("cracking", "spalling", "deflection", "rebar corrosion", "collapse", "displacement",
         "broken bars", "bulging", "damp", "rot", "section loss"),
    ),
)  # fmt: skip


def kinds(text, material):
    """The member is typed, as "no rusty bars" would rightly show it to be of concrete."""
    reading = READER.read(text, Context(element="wall", material=material))
    return {finding.kind for finding in reading.findings}


def test_a_denial_adds_no_finding_and_takes_none_away():
    draw = random.Random(1)
    for _ in range(300):
        language = draw.randrange(3)
        forms, joint, defects = DENIALS[language]
        denial = draw.choice(forms).format(joint.join(draw.sample(defects, draw.randint(1, 2))))
        text = draw.choice(BY_LANGUAGE[language])
        material = draw.choice(("rc", "masonry", "steel", "timber"))
        assert not kinds(denial, material), denial
        assert kinds(f"{text}; {denial}", material) == kinds(text, material), f"{text}; {denial}"


@pytest.mark.parametrize("member", [("beam", "rc"), ("wall", "masonry"), ("column", "steel")])
def test_a_further_clause_never_lowers_a_category(member, tmp_path):
    draw = random.Random(2)
    pairs = [draw.sample(TEXTS, 2) for _ in range(400)]
    pairs = [pair for pair in pairs if pair[0].isascii() == pair[1].isascii()][:30]
    survey = tmp_path / "register.csv"
    with survey.open("w", encoding="utf-8", newline="") as file:
        rows = csv.writer(file)
        rows.writerow(("id", "element", "material", "description"))
        for number, (first, further) in enumerate(pairs):
            rows.writerow((f"A{number}", *member, first))
            rows.writerow((f"B{number}", *member, f"{first}. {further}"))
    graded = shoreup.assess(survey, sizing=False).to_dict()["elements"]
    step = {element["id"]: SCALE.index(element["category"]) for element in graded}
    assert max(step.values()) == SCALE.index("emergency")
    # A clause that cannot be graded rightly takes back "normal".
    damaged = [n for n in range(len(pairs)) if step[f"A{n}"] > SCALE.index("normal")]
    assert [pairs[n] for n in damaged if step[f"B{n}"] < step[f"A{n}"]] == []


def test_no_text_ends_in_a_traceback_or_an_impossible_value():
    draw = random.Random(3)
    scraps = [word for text in TEXTS for word in text.split()]
    scraps += [*"\n\t()[]:;,.-–—/\\%=<>&\"'×İß\u00ad\u200b\ud800²٣", "то же", "1/0", "9" * 400] * 9
    scraps += ["не", "нет", "no", "без", "с", "and", "0 мм", "1e9 m", "L/", "999 %", "-//-"] * 20
    above = None
    for _ in range(800):
        text, place, size = (
            draw.choice(("", " ", " ", " ")).join(draw.choices(scraps, k=draw.randint(0, most)))
            for most in (14, 3, 2)
        )
        above = READER.read(text, Context(place, name=size, size=size, above=above))
        assert above.findings or above.unread or above.facts or not text.strip()
        for column, value in above.facts.items():
            assert column in columns() and is_possible(column, value), text
        assert all(0 <= span.start < span.end <= len(text) for span in above.spans), text
