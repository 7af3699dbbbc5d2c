"""One written word -> the keys under which the lexicon may list it, and its part of speech."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, Literal, NamedTuple

from shoreup.engine.base.wording import Language
from shoreup.engine.prose.lexicon import Node, Term, phrase_tree, plain

Form = Literal["noun", "verb", "adjective", "infinitive", "other"]

_FORMS: dict[str, Form] = {
    "NOUN": "noun", "VERB": "verb", "PRTS": "verb", "ADJS": "verb", "GRND": "verb",
    "PRTF": "adjective", "ADJF": "adjective", "INFN": "infinitive",
}  # fmt: skip
_LATIN, _CYRILLIC = "aeopcyxikmtbh", "аеорсухікмтвн"
_TO_CYRILLIC, _TO_LATIN = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)
_HAS_CYRILLIC = re.compile("[а-яіїєґё]", re.IGNORECASE)
_UKRAINIAN = re.compile(r"[іїєґ]|\w['’ʼ][яюєї]|(?:нн|тт)я\b|\b(?:та|з|що)\b(?!/с)", re.IGNORECASE)
_RUSSIAN = re.compile(r"[ыэъё]|\b(?:и|с|из|от)\b|(?:ие|ия|ая|ое|ой)\b", re.IGNORECASE)
_APOSTROPHES = str.maketrans(dict.fromkeys("’ʼ`‘´", "'"))
# Verbs, participles and nouns of action: an unknown one may well tell of damage.
_ACTION = re.compile(r"(?:[нт]и[еяюи]|[нт]ием|нн[яюі]|нням|ed|ing|ion|ure|age)$")
_ENGLISH_ADJECTIVE = re.compile(r"\w{3}(?:(?<!m)ent|ant|[ai]ble|ous|ive|al|ic|[lu]ar|ful|ish)$")
_SHORTEST_TYPO = 5
_SURE_STEM = 8
_LONG_ENGLISH = 9
_DOUBLED = re.compile(r"(.)(?=\1)|c(?=k)")
_ENDINGS = ("", "s", "ng", "e", "es", "ed", "ing", "ion", "sion", "ded", "ment")
_SHORTEST_ABBREVIATION = 3
_LONGEST_WORD = 40
_REMEMBERED = 50_000


class Word(NamedTuple):
    keys: tuple[str, ...]
    term: Term | None
    form: Form = "other"
    # The cases that a noun may be in. An English noun may be in any.
    direct: bool = True
    genitive: bool = True
    in_dictionary: bool = False
    action: bool = False


def language_of(text: str, nearby: str = "") -> Language:
    """`nearby` decides between Ukrainian and Russian where the text does not."""
    if not _HAS_CYRILLIC.search(text):
        return "en"
    for written in (text, nearby):
        if lead := len(_UKRAINIAN.findall(written)) - len(_RUSSIAN.findall(written)):
            return "uk" if lead > 0 else "ru"
    return "ru"


@cache
def _dictionary(language: Language) -> Any:
    from pymorphy3 import MorphAnalyzer

    return MorphAnalyzer(lang=language)


def lemmas(word: str, language: Language) -> list[str]:
    """The dictionary forms that a word may have."""
    if not _HAS_CYRILLIC.search(word):
        singular = (word[:-1], word[:-2], f"{word[:-3]}y") if word.endswith("s") else ()
        return [form for form in singular if len(form) > 2]
    return [plain(parse.normal_form) for parse in _dictionary(language).parse(word)]


class ProseVocabulary:
    """The words of one language, and those of a firm."""

    def __init__(self, language: Language, own: Mapping[tuple[str, ...], Term]) -> None:
        self.language = language
        self.root = phrase_tree(language, own)
        self._keys = set(_keys_under(self.root))
        self.word = lru_cache(_REMEMBERED)(self._word)
        self.completed = lru_cache(_REMEMBERED)(self._completed)

    def _word(self, written: str) -> Word:
        spelt = written.lower().translate(_APOSTROPHES).replace("\u00ad", "")
        if len(spelt) > _LONGEST_WORD:
            return Word((), None, action=True)
        if _HAS_CYRILLIC.search(spelt) and plain(spelt).translate(_TO_LATIN) != "acrc":
            word = self._slavic(spelt.translate(_TO_CYRILLIC))
        else:
            word = self._english(plain(spelt).translate(_TO_LATIN))
        if word.keys or word.in_dictionary or len(spelt) < _SHORTEST_TYPO:
            return word
        return self._corrected(plain(spelt)) or word

    def _english(self, word: str) -> Word:
        keys = self._listed(word, lemmas(word, "en"))
        term = self._term(keys)
        verb = word.endswith("ed") or bool(term and "participle" in term.marks)
        form: Form = "verb" if verb else "other" if word.endswith("ly") else "noun"
        if not keys and _ENGLISH_ADJECTIVE.search(word):
            form = "adjective"
        return Word(keys, term, form, action=bool(_ACTION.search(word)))

    def _slavic(self, word: str) -> Word:
        first: Language = "uk" if self.language == "uk" else "ru"
        second: Language = "ru" if first == "uk" else "uk"
        known = next((one for one in (first, second) if _dictionary(one).word_is_known(word)), None)
        parses = _dictionary(known or first).parse(word)
        # Nobody gives orders in a description: Ukrainian "сколи" only looks like a Russian one.
        if "impr" in str(parses[0].tag) and _dictionary(second).word_is_known(word):
            known, parses = second, _dictionary(second).parse(word)
        keys = self._listed(plain(word), [plain(parse.normal_form) for parse in parses])
        if known != second and not self._term(keys):
            keys = tuple(dict.fromkeys(keys + self._listed(plain(word), lemmas(word, second))))
        # Of a word's readings, those that the lexicon lists are the trade's.
        parses = [parse for parse in parses if plain(parse.normal_form) in keys] or parses
        tags = [set(re.split("[ ,]", str(parse.tag))) for parse in parses]
        form = _form(word, tags) if known or len(word) >= _SHORTEST_TYPO else "other"
        cases = set().union(*tags) if known and form in ("noun", "adjective") else {"nomn", "gent"}
        if not known and word.endswith("ов") and keys:
            # The dictionary takes the trade's "высолов" for a gerund.
            form, cases = "noun", {"gent"}
        if known == "uk" and form == "noun" and word.endswith("а") and _is_russian_genitive(word):
            cases = cases | {"gent"}
        action = form == "verb" or bool(tags and tags[0] & {"PRTF", "pssv", "actv"})
        return Word(
            keys,
            self._term(keys),
            form,
            direct=bool(cases & {"nomn", "accs"}),
            genitive="gent" in cases,
            in_dictionary=bool(known),
            action=action or (not known and form != "adjective") or bool(_ACTION.search(word)),
        )

    def _listed(self, word: str, forms: list[str]) -> tuple[str, ...]:
        # A lemma has the stem that a form such as "воронок" hides.
        spellings = (word, *forms[:1])
        stems = (f"{one[:end]}*" for one in spellings for end in range(len(one), 1, -1))
        return tuple(key for key in dict.fromkeys((word, *forms, *stems)) if key in self._keys)

    def _term(self, keys: tuple[str, ...]) -> Term | None:
        """The meaning of the closest key, with the marks of those that agree with it."""
        nodes = (self.root.following.get(key) for key in keys)
        terms = [node.term for node in nodes if node and node.term]
        if not terms:
            return None
        terms.sort(
            key=lambda term: term.marks == {"participle"} and not term.state and not term.thing
        )
        marks = (term.marks for term in terms[1:] if not term.thing and not term.state)
        found = terms[0].marks.union(*marks)
        # "Joint" begins as "joins" does, but is no verb.
        return terms[0]._replace(marks=found - {"link"} if terms[0].thing else found)

    @cached_property
    def _single(self) -> list[str]:
        return sorted(key for key, node in self.root.following.items() if node.term)

    @cached_property
    def _by_initial(self) -> dict[str, list[tuple[str, bool]]]:
        """The stems that a misspelt word is compared with, and whether any ending may follow."""
        found = defaultdict(list)
        for key in sorted(self._keys):
            is_open = key[-1] in "*аяьео" or not key.isascii()
            stem = key[:-1] if key[-1] in "*аяьео" else key
            if len(stem) >= _SHORTEST_TYPO:
                found[key[0]].append((stem, is_open))
        return found

    def _corrected(self, written: str) -> Word | None:
        """The listed word that one slip of the hand would turn into this one."""
        from rapidfuzz.distance import OSA, Prefix

        english = written.isascii()
        meant = []
        for stem, is_open in self._by_initial.get(written[0], ()):
            for size in (len(stem), len(stem) + 1, len(stem) - 1) if is_open else (len(written),):
                if OSA.distance(stem, written[:size], score_cutoff=1) > 1:
                    continue
                if english and _may_be_another_word(stem, written[:size], len(written)):
                    continue
                spelt = stem + written[size:]
                word = self._english(spelt) if english else self._slavic(spelt)
                # With no English dictionary, only a usual ending shows that this is the word.
                real = written[size:] in _ENDINGS if english else word.in_dictionary
                shared = Prefix.similarity(stem, written)
                if (real or len(stem) >= _SURE_STEM) and (not english or shared > 1):
                    meant.append(
                        ((real, english and bool(word.term and word.term.state), len(stem)), word)
                    )
        return max(meant, key=lambda one: one[0])[1] if meant else None

    def _completed(self, written: str) -> Word | None:
        """What a word cut short stands for. It is unknown if it may be damage or something else."""
        start = plain(written)
        if len(start) < _SHORTEST_ABBREVIATION:
            return None
        low, high = (bisect_left(self._single, bound) for bound in (start, f"{start}\uffff"))
        keys = tuple(self._single[low:high])
        terms = [self._term((key,)) for key in keys]
        same = terms and all(term == terms[0] for term in terms)
        if same:
            return Word(keys, terms[0])
        return Word((), None, action=True) if any(term and term.state for term in terms) else None

    def unglued(self, written: str) -> int | None:
        """Where a space is missing between two words."""
        for cut in range(len(written) - 3, 2, -1):
            if plain(written[cut:]) in self._keys or f"{plain(written[cut:])}*" in self._keys:
                left = self.word(written[:cut])
                if left.term and left.in_dictionary:
                    return cut
        return None


def _keys_under(node: Node) -> Iterator[str]:
    for key, following in node.following.items():
        yield key
        if following.following:
            yield from _keys_under(following)


def _may_be_another_word(one: str, other: str, length: int) -> bool:
    """Short English words lie one letter apart, and long ones one consonant, as "overhead" does."""
    if length < _LONG_ENGLISH:
        return sorted(_DOUBLED.sub("", one)) != sorted(_DOUBLED.sub("", other))
    changed = [a + b for a, b in zip(one, other, strict=False) if a != b]
    return len(one) == len(other) and len(changed) == 1 and not set(changed[0]) <= set("aeiouy")


def _is_russian_genitive(word: str) -> bool:
    """A common slip of Ukrainian reports is "бетона" for "бетону"."""
    return bool(_dictionary("ru").parse(word)[0].tag.case == "gent")


def _form(word: str, tags: list[set[str]]) -> Form:
    forms = [_FORMS[part] for tag in tags for part in tag if part in _FORMS]
    if not forms or "Abbr" in tags[0]:
        return "other"
    infinitive = forms[0] == "infinitive" or "infn" in tags[0]
    if infinitive or (forms[0] == "verb" and word.endswith(("ти", "тися", "тись"))):
        return "noun" if "noun" in forms else "infinitive"
    return forms[0]
