"""A text -> its words, phrases, numbers and punctuation, each with what it stands for."""

import re
from dataclasses import dataclass

from shoreup.engine.prose.lexicon import DamageState, Node, Term, Thing
from shoreup.engine.prose.quantities import PATTERN, Quantity, quantity
from shoreup.engine.prose.words import Form, ProseVocabulary, Word

_LETTERS = r"[^\W\d_](?:[^\W\d]|\u00ad|['’ʼ`‘´](?=[^\W\d]))*"
_TOKEN = re.compile(
    # A level, a grid reference or a member's mark holds digits that measure nothing.
    r"(?P<code>(?<![\w)%] )(?<![\w)%])[-−]\d+[.,]\d{3}|[+±]\d+[.,]\d+"
    r"|(?:[№#ø⌀∅]|no\.?|(?-i:Bents?)) ?\d+(?: ?[мm]{2})?"
    r"|\d+(?:-\d+)?/(?![мm]\b)[^\W\d]\b(?:-\w\b)?|\d+-(?:го|й|м|х|ом|ому|ий|ой|я)\b|\d+(?:st|nd|rd|th)\b"
    r"|(?-i:(?![BВCСMМ]\d\d|L/\d|ДО)[A-ZА-ЯІЄ]{1,2}(?:-[A-ZА-ЯІЄ])?[-/]?\d+(?:[-/.xх]\d+)*))"
    r"(?![.,]?\d| ?[мmсc]?[мm]\b)"
    rf"|(?P<number>{PATTERN})"
    r"|(?P<symbol>[^\W\d_]\w{0,5}\.? ?[=≈])"
    r"|(?P<short>[^\W\d_]{1,2}(?:[/\\][^\W\d_]{1,3}|\.[^\W\d_])(?![^\W_]))"
    rf"|(?P<word>{_LETTERS})"
    r"|(?P<stop>[.;!?•]|\n(?=\s*(?-i:[-–—\dA-ZА-ЯІЄЇ])))"
    r"|(?P<pause>[,:()\[\]]|(?<=\s)[-–—](?=\s)|[–—])"
    r"|(?P<sign>[&+<>≤≥/@])",
    re.IGNORECASE,
)
_SIGNS = {
    "&": "and", "+": "and", "/": "and", "@": "in", "<": "up_to", "≤": "up_to", ">": "over",
    "≥": "over",
}  # fmt: skip
_BROKEN_WORD = re.compile(rf"[-‐‑\u00ad]\s*({_LETTERS})")
_NEXT_LETTER = re.compile(r"\s*(.?)", re.DOTALL)
_NOTHING: frozenset[str] = frozenset()
_FILLER = Term(marks=frozenset({"filler"}))
_LONGEST_ABBREVIATION = 4


@dataclass(slots=True, eq=False)
class Token:
    start: int
    end: int
    thing: Thing | None = None
    state: DamageState | None = None
    marks: frozenset[str] = _NOTHING
    form: Form = "other"
    direct: bool = True
    genitive: bool = True
    quantity: Quantity | None = None
    # "." for the end of a sentence, or the sign that parts two clauses.
    punctuation: str = ""
    unknown: bool = False
    action: bool = False
    # It is a phrase of several words.
    several: bool = False


_Piece = tuple[int, int, Word] | Token


def tokens(text: str, vocabulary: ProseVocabulary) -> list[Token]:
    pieces = _pieces(text, vocabulary)
    found = []
    at = 0
    while at < len(pieces):
        piece = pieces[at]
        if isinstance(piece, Token):
            found.append(piece)
            at += 1
            continue
        _, count, term = _longest(vocabulary.root, pieces, at, 0)
        if count > 1:
            words = [one for one in pieces[at : at + count] if not isinstance(one, Token)]
            found.append(_token(piece[0], words[-1][1], _chief(words, text, term), term))
            found[-1].several = True
        else:
            found.append(_token(*piece, term or piece[2].term))
        at += max(count, 1)
    return found


def _token(start: int, end: int, word: Word, term: Term | None) -> Token:
    if term is None and (end - start < 3 or (word.form == "other" and not word.action)):
        term = _FILLER
    if term is None:
        grammar = (word.form, word.direct, word.genitive)
        return Token(start, end, None, None, _NOTHING, *grammar, unknown=True, action=word.action)
    return Token(start, end, *term, word.form, word.direct, word.genitive, action=word.action)


def _chief(words: list[tuple[int, int, Word]], text: str, term: Term | None) -> Word:
    """The word that gives a phrase its part of speech."""
    first = words[0][2]
    if first.form == "other" and first.term and first.term.marks & {"in", "near", "with"}:
        return first
    # The participle of "сжатая зона" only describes its noun.
    acts = first.action and not (term and term.thing)
    for form in ("verb", "noun") if first.form != "noun" or text.isascii() else ():
        for _, _, word in words:
            if word.form == form or (form == "verb" and acts):
                return word
    return first


def _longest(node: Node, pieces: list[_Piece], at: int, depth: int) -> tuple[int, int, Term | None]:
    """The longest phrase from here: the words that it matches, those that it uses up, its term."""
    best: tuple[int, int, Term | None] = (0, 0, None)
    if at == len(pieces) or isinstance(piece := pieces[at], Token):
        return best
    for key in piece[2].keys:
        if (following := node.following.get(key)) is None:
            continue
        if depth and not best[0]:
            if following.term:
                best = (depth + 1, depth + 1, following.term)
            elif following.before:
                best = (depth + 1, depth, following.before)
        if following.following:
            longer = _longest(following, pieces, at + 1, depth + 1)
            if longer[0] > best[0]:
                best = longer
    return best


def _pieces(text: str, vocabulary: ProseVocabulary) -> list[_Piece]:
    pieces: list[_Piece] = []
    at = 0
    while found := _TOKEN.search(text, at):
        start, at = found.span()
        written = found[0]
        match found.lastgroup:
            case "word":
                at = _add_word(pieces, text, start, at, vocabulary)
            case "number":
                pieces.append(Token(start, at, quantity=quantity(written)))
                at += written[-1].isalpha() and _shortens(text, at)
            case "symbol":
                name = written.rstrip("=≈. ")
                word = vocabulary.word(f"{name}=")
                pieces.append((start, at, word if word.term else vocabulary.word(name)))
            case "short":
                word = vocabulary.word(re.sub(r"[.\\]", "/", written))
                pieces.append((start, at, word if word.term else Word((), _FILLER)))
                at += _shortens(text, at)
            case "stop":
                pieces.append(Token(start, at, punctuation="."))
            case "pause":
                pieces.append(Token(start, at, punctuation=written))
            case "sign" if text[start - 2 : at].lower() != " w/":
                pieces.append(Token(start, at, marks=frozenset({_SIGNS[written]})))
    return pieces


def _add_word(pieces: list[_Piece], text: str, start: int, end: int, words: ProseVocabulary) -> int:
    """Add the word that starts here, however it is broken or cut short. Returns where it ends."""
    written = text[start:end]
    word = words.word(written)
    after = text[end : end + 1]
    if after in "-‐‑" and (rest := _BROKEN_WORD.match(text, end)):
        whole, tail = words.word(written + rest[1]), words.word(rest[1])
        apart = word.keys and (tail.keys or len(rest[1]) < 3)
        if (
            whole.term
            and (whole.in_dictionary or not apart)
            and (whole.keys != word.keys or not tail.term)
        ):
            pieces.append((start, rest.end(), whole))
            return rest.end()
    if after == ".":
        meant = None
        if not word.term and not (word.in_dictionary and _ends_sentence(text, end)):
            meant = words.completed(written)
            word = meant or word
        cut_short = len(written) <= _LONGEST_ABBREVIATION or not word.in_dictionary
        if cut_short and _shortens(text, end):
            pieces.append((start, end, meant or word._replace(form="other", action=False)))
            return end + 1
    if not (word.in_dictionary or word.term or written.isascii()) and (
        cut := words.unglued(written)
    ):
        pieces.append((start, start + cut, words.word(written[:cut])))
        return start + cut
    pieces.append((start, end, word))
    return end


def _ends_sentence(text: str, at: int) -> bool:
    following = _NEXT_LETTER.match(text, at + 1)
    return not following or not following[1] or following[1].isupper()


def _shortens(text: str, at: int) -> bool:
    """Whether a full stop stands here that only closes an abbreviation."""
    return text[at : at + 1] == "." and not _ends_sentence(text, at)
