from shoreup.engine.base.wording import speaker
from shoreup.engine.reports.terminal.explanation import designs
from shoreup.engine.reports.terminal.triage import triage
from tests.engine.reports.builders import element, outcome, overlay, said

EN = speaker("en")


def test_a_ratio_just_over_one_never_reads_as_one():
    # The overlay bears 255.6 kN·m.
    beam = element("B1", design=overlay(255.6e6 * 1.0004))
    assert "utilisation 1.0004)" in "\n".join(triage(outcome([beam]), EN))
    assert "  Governing check: Bending strength (1.0004)" in designs(beam, EN)


def test_the_triage_row_marks_damage_that_was_not_graded():
    beam = element("B1", "light", "repair")
    beam.surveyed.unread_damage = (said("NOT GRADED: crushed"),)
    assert "  B1  beam  light, DAMAGE NOT GRADED; serviceable" in triage(outcome([beam]), EN)
