from fractions import Fraction

from hypothesis import given, settings
from hypothesis import strategies as st

from shoreup.engine.base.columns import columns
from shoreup.engine.base.wording import speaker
from tests.engine.survey.builders import cell

hundredths = st.integers(1, 9999)
marks = st.sampled_from(".,")
PIECES = [*"0123456789.,-+/:<>%x@ dLe'(٣²", "мм", "до", "over", "Ø", "1/", "A-", "B", "e308", "\0"]
noise = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


def typed(count, mark):
    return f"{count // 100}{mark}{count % 100:02d}"


@given(hundredths, marks, st.sampled_from([("", 1), (" мм", 1), ("cm", 10), (" см", 10)]))
def test_a_number_lands_on_the_nearest_float_in_any_unit(count, mark, unit):
    reading = cell("crack_mm", typed(count, mark) + unit[0])
    assert reading.value == float(Fraction(count * unit[1], 100))


@given(st.integers(1000, 60000), st.sampled_from([" ", "\u00a0", "\u202f", ",", "'"]))
def test_thousands_may_be_grouped(span, separator):
    assert cell("span_mm", f"{span:,}".replace(",", separator)).value == span


@given(hundredths, hundredths, marks, st.sampled_from(["-", " – ", "...", " до ", " to "]))
def test_a_range_gives_its_worse_end(one, other, mark, between):
    text = typed(one, mark) + between + typed(other, mark)
    assert cell("crack_mm", text).value == max(one, other) / 100
    assert cell("h_mm", text).value == min(one, other) / 100


@given(hundredths, marks, st.sampled_from([">", "over ", "понад ", "свыше "]))
def test_over_is_past_its_bound_and_short_of_the_next_hundredth(count, mark, word):
    assert count / 100 < cell("crack_mm", word + typed(count, mark)).value < (count + 1) / 100


@given(st.integers(2, 5000), st.sampled_from(["1/{}", "L/{}", "1:{}", "l / {}"]))
def test_every_way_to_write_a_deflection_agrees(denominator, form):
    assert cell("deflection", form.format(denominator)).value == 1 / denominator
    assert cell("deflection", f"{1 / denominator:.15f}").value == 1 / denominator


@given(
    st.lists(st.tuples(st.integers(1, 20), st.integers(6, 40)), min_size=1, max_size=3),
    st.sampled_from(["d", "Ø", "ф", " Ф ", "⌀"]),
)
def test_bars_keep_their_counts_and_diameters(groups, sign):
    text = " + ".join(f"{count}{sign}{size}" for count, size in groups)
    assert cell("bars", text).value == "+".join(f"{count}d{size}" for count, size in groups)


ONE_OF_EACH_KIND = list({(one.kind, one.unit): name for name, one in columns().items()}.values())


@settings(max_examples=300)
@given(st.one_of(noise, st.text(max_size=12), st.floats()))
def test_anything_gives_a_possible_value_a_blank_or_a_reason(anything):
    for name in ONE_OF_EACH_KIND:
        reading = cell(name, anything)
        bounds = columns()[reading.column or name].possible
        if bounds and reading.value is not None:
            assert bounds[0] <= reading.value <= bounds[1]
        if reading.remark:
            assert speaker("uk").say(reading.remark).encode()
