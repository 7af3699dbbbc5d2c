"""What a cell shows is read alike in each format."""

import pytest

from tests.engine.survey.builders import facts, places
from tests.engine.survey.formats.writers import HEADER, WRITERS, Page, Styled, beams

pytestmark = pytest.mark.parametrize("write", WRITERS)


def column(survey, name):
    return [element.facts.get(name) for element in survey.elements]


def test_units_and_thousands_in_a_format(opened, write):
    page = beams(
        "crack_mm n_kn section_loss_pct",
        [Styled(0.25, '_-* 0.0" см"_-'), Styled(-20, '0" тс"'), Styled(0.3, "0%")],
        [Styled("0,4", '@" см"'), Styled(4200, '0.0," кН"'), Styled(3, '0" %"')],
    )
    survey = opened(write(page))
    assert (column(survey, "crack_mm"), column(survey, "section_loss_pct")) == ([2.5, 4], [30, 3])
    assert (column(survey, "n_kn"), survey.problems) == ([-196.133, 4.2], [])


def test_marks_that_differ_only_in_their_zeros_stay_apart(opened, write):
    marks = [Styled(3.2, "#,##0.00"), 3.2, Styled(4, '"К-"00'), Styled(4, '"К-"0')]
    survey = opened(write(Page([HEADER, *([mark, "beam", "rc"] for mark in marks)])))
    assert list(facts(survey)) == ["3.20", "3.2", "К-04", "К-4"]


def test_raised_and_struck_figures(opened, write):
    page = beams(
        "crack_mm",
        [(Styled("3"), Styled("1", font="raised"))],
        [(Styled("8", font="struck"), Styled("4"))],
        [Styled(9, font="struck")],
    )
    survey = opened(write(page))
    assert column(survey, "crack_mm") == [None, 4, None]
    assert places(survey) == [(2, "crack_mm")]
    assert places(survey, "warning") == [(3, "crack_mm"), (4, "crack_mm")]


def test_a_struck_row_is_left_out_and_a_struck_mark_does_not_join_the_row_above(opened, write):
    page = beams("crack_mm", [1])
    struck = [Styled(text, font="struck") for text in ("B2", "beam", "rc", "7")]
    page.rows += [struck, ["B3", "beam", "rc", 2], [*struck[:3], 9]]
    survey = opened(write(page))
    assert {name: one["crack_mm"] for name, one in facts(survey).items()} == {"B1": 1, "B3": 2}
    assert (3, None) in places(survey, "warning")
    assert (5, "id") in places(survey)


def test_cells_merged_across_two_findings(opened, write):
    merges = [(row, 3, row, 4) for row in (1, 2, 3)]
    survey = opened(
        write(beams("crack_mm section_loss_pct", [0.2, 55], [15], ["no"], merges=merges))
    )
    assert column(survey, "crack_mm") == [0.2, None, 0]
    assert column(survey, "section_loss_pct") == [None] * 3
    assert places(survey) == [(3, "crack_mm")]
    assert places(survey, "warning") == [(2, "section_loss_pct")]


def test_a_cell_merged_downwards_holds_for_each_row(opened, write):
    survey = opened(write(beams("crack_mm", [2], [8], [], merges=[(1, 3, 3, 3)])))
    assert column(survey, "crack_mm") == [2, 2, 2]


def test_what_cannot_be_seen_is_read_with_a_warning(opened, write):
    page = beams("crack_mm section_loss_pct", [Styled(3, ";;;")], [None, 35], hidden_columns=[4])
    survey = opened(write(page))
    assert (column(survey, "crack_mm"), column(survey, "section_loss_pct")) == (
        [3, None],
        [None, 35],
    )
    assert places(survey, "warning") == [(2, "crack_mm"), (3, "section_loss_pct")]
