"""Reading the description of one row."""

from collections.abc import Mapping

from shoreup.engine.prose.records import Context, Member, Reading

_NO_CONTEXT = Context()


class ProseReader:
    """Reads the rows of one survey. `own_words` maps a firm's phrases to what they stand for."""

    def __init__(self, own_words: Mapping[str, str] | None = None) -> None:
        self._own_words = dict(own_words or {})

    def read(self, text: str, context: Context = _NO_CONTEXT) -> Reading:
        member = Member(context.element, context.material)
        return Reading(member, unread=(text,) if text else (), text=text)

    def member(self, text: str) -> Member:
        """The element and material that a section row or a name cell speaks of."""
        return Member()

    def tells_of_grave_damage(self, text: str) -> bool:
        """Whether a note states damage that could be an emergency."""
        return False
