"""The one exception that users see."""

from shoreup.engine.base.wording import Message


class ShoreupError(Exception):
    """Nothing could be done. The text names the file, the place in it and the cause."""

    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason
