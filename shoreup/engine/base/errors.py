"""The one exception that users see."""

from shoreup.engine.base.wording import Message, message


class ShoreupError(Exception):
    """Nothing could be done. The text names the file, the place in it and the cause."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason


def at_place(file: str, place: str, why: Message) -> ShoreupError:
    return ShoreupError(message("survey_file.at", file=file, place=place, why=why))
