"""Two values that reach the reports unformatted: an angle's name, and a model's utilisation."""

import re

from shoreup.engine.wording import Language, Message, Speaker, phrase

# The whole text must be an angle, or its label on a drawing, so that a mark like L1.5 is left be.
_ANGLE = re.compile(r"\d?L\d+(?:x\d+)?x\d+\.\d(?:, l = [\d.]+)?")


class Diction(Speaker):
    """A speaker that gives L80x5.5 the language's decimal mark, and an opinion two decimals."""

    def __init__(self, language: Language) -> None:
        super().__init__(language)
        self._opinions = {phrase("staged.passes"), phrase("staged.fails")}

    def say(self, said: object) -> str:
        if isinstance(said, str):
            with_comma = "." in said and self.language != "en" and _ANGLE.fullmatch(said)
            return said.replace(".", ",") if with_comma else said
        if isinstance(said, Message) and said.values and said.phrase in self._opinions:
            values = dict(said.values)
            if isinstance(ratio := values["utilisation"], float):
                said = said.phrase(**values | {"utilisation": self.number(ratio, 2)})
        return super().say(said)
