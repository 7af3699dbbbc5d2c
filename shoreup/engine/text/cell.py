"""What one cell of a table holds, whatever the file's format."""

import re

# A float is a number that the file itself stores as one. All else is text as the user sees it:
# 35%, 1950-01-01, 1:50, TRUE, #DIV/0!, or =A1*2 for a formula that was never calculated.
Cell = str | float


class Padded(float):
    """A number that is shown with zeros at its end. As a mark, 1.10 is not 1.1."""

    __slots__ = ("text",)
    text: str

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Padded) and self.text == other.text

    def __ne__(self, other: object) -> bool:
        # float has its own, which would compare the numbers.
        return not self == other

    def __hash__(self) -> int:
        return hash(self.text)


class Concealed(float):
    """A number whose format shows nothing."""

    __slots__ = ()


def plain_digits(number: float) -> str:
    """To a spreadsheet's 15 figures, and never like 1.234, which might be read as thousands."""
    text = f"{number:.15g}"
    return f"{text}0" if re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", text) else text
