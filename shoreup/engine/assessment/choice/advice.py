"""What the choice rules that fired have said, sorted by the kind of conclusion."""

from collections.abc import Iterable, Sequence

from shoreup.engine.assessment.choice.catalogue import Method, catalogue, known_needs
from shoreup.engine.base.columns import columns
from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.listing import nearest
from shoreup.engine.base.wording import message
from shoreup.engine.inference.rules import Rule, listed

# The facts that a shortlist is made from. Any other conclusion only links one rule to the next.
OUTPUTS = frozenset(
    {"needs", "main_failure", "offers", "prefers", "whole_load", "excludes", "warns", "asks",
     "concerns", "otherwise"}
)  # fmt: skip


class Advice:
    def __init__(self, fired: Sequence[Rule]) -> None:
        self.fired = fired
        self._saying: dict[tuple[str, object], list[Rule]] = {}
        for rule in fired:
            for fact, value in rule.concludes.items():
                for word in listed(value):
                    self._saying.setdefault((fact, word), []).append(rule)
        if not any(fact == "needs" for fact, _ in self._saying):
            spare = [key for key in self._saying if key[0] == "otherwise"]
            self._saying.update({("needs", key[1]): self._saying[key] for key in spare})

    def saying(self, fact: str, word: object = True) -> list[Rule]:
        return self._saying.get((fact, word), [])

    def needs(self) -> list[str]:
        """The main failure first, and the rest by their rank."""
        found = [str(need) for fact, need in self._saying if fact == "needs"]
        ranks = list(known_needs())
        return sorted(found, key=lambda need: (not self._is_main(need), ranks.index(need)))

    def naming(self, method: Method) -> list[Rule]:
        """The rules that speak for a method, the weightiest first."""
        return self.saying("prefers", method.id) + self.saying("offers", method.id)

    def against(self, method: Method) -> list[Rule]:
        found = {rule for trait in method.traits for rule in self.saying("excludes", trait)}
        return [rule for rule in self.fired if rule in found] if found else []

    def _is_main(self, need: str) -> bool:
        return any("main_failure" in rule.concludes for rule in self.saying("needs", need))


def concerned(rule: Rule, methods: Iterable[Method]) -> tuple[Method, ...]:
    return tuple(m for m in methods if not m.traits.isdisjoint(listed(rule.concludes["concerns"])))


def check_vocabulary(rules: Iterable[Rule]) -> None:
    """A misspelt method or need would make its rule do nothing, so it is an error."""
    methods, needs = set(catalogue()), set(known_needs())
    traits = {trait for method in catalogue().values() for trait in method.traits}
    allowed = {
        **dict.fromkeys(("needs", "otherwise"), needs),
        "asks": set(columns()),
        **dict.fromkeys(("offers", "prefers", "whole_load"), methods),
        **dict.fromkeys(("excludes", "concerns"), traits),
    }
    for rule in rules:
        tested = [(c.fact, c.operand) for c in rule.conditions if c.test != "known"]
        for fact, value in (*tested, *rule.concludes.items()):
            for word in map(str, listed(value)):
                if fact in allowed and word not in allowed[fact]:
                    where = {"file": rule.file, "rule": rule.id, "fact": fact, "word": word}
                    closest = nearest(word, allowed[fact])
                    raise ShoreupError(message("choice.unknown_word", **where, nearest=closest))
