from struct import pack

import pytest

from tests.engine.survey.builders import facts, places
from tests.engine.survey.formats.writers import HEADER, beams, record, xls, xls_stream

EMPTY = b"\3\0\0\0\0\0\xff\xff"
FOUR_PLUS_ONE = b"\x1e\4\0\x1e\1\0\3"
EMPTY_TEXT = b"\x17\0\0"


def formula(row, result, tokens, flags=0):
    return record(6, pack("<3H8sH4xH", row, 3, 0, result, flags, len(tokens)) + tokens)


@pytest.mark.parametrize(
    ("formulas", "named"),
    [
        (formula(1, EMPTY, FOUR_PLUS_ONE), True),
        (formula(1, bytes(8), FOUR_PLUS_ONE, flags=2), True),
        (formula(1, bytes(8), FOUR_PLUS_ONE), False),
        (formula(1, EMPTY, EMPTY_TEXT) + formula(2, pack("<d", 5), FOUR_PLUS_ONE), False),
    ],
    ids=["empty", "zero to calculate", "zero", "empty text"],
)
def test_a_placeholder_is_told_from_a_result(opened, formulas, named):
    survey = opened(xls(beams("crack_mm", [], []), formulas))
    assert places(survey) == [(2, "crack_mm")] * named


@pytest.mark.parametrize(
    ("page", "character_set", "encoding", "mark", "note"),
    [
        (None, 204, "cp1251", "Ш1", "ф"),
        (1252, 204, "cp1251", "Р-4", "біля стіни"),
        (1252, 0, "cp1251", "Р-4", "біля стіни"),
        (1252, 0, "cp1252", "T4", "Träger, 4Ø25"),
    ],
)
def test_the_alphabet_of_excel_95(opened, page, character_set, encoding, mark, note):
    head = record(0x42, pack("<H", page)) if page else b""
    head += record(0x31, pack("<5H4B", 200, 0, 0x7FFF, 400, 0, 0, 0, character_set, 0) + b"\1A")
    head += record(0xE0, pack("<3H10x", 0, 0, 0xFFF4))
    body = b"".join(
        record(0x204, pack("<4H", row, place, 0, len(text)) + text.encode(encoding))
        for row, texts in enumerate([[*HEADER, "notes"], [mark, "beam", "rc", note]])
        for place, text in enumerate(texts)
    )
    assert facts(opened(xls_stream(0x500, head, body)))[mark]["notes"] == note


def test_half_an_emoji_costs_only_itself(opened):
    survey = opened(xls(beams("notes", ["скол \ud83d"])))
    assert (facts(survey)["B1"]["notes"], survey.problems) == ("скол \ufffd", [])


def test_a_picture_that_cannot_be_fetched_is_reported(opened):
    picture = record(0x5D, pack("<5H12x4x", 0x15, 0x12, 8, 1, 0))
    assert places(opened(xls(beams("photo", []), picture)), "warning") == [(None, "photo")]
