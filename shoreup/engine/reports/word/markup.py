"""Paragraphs, runs, links and fields in WordprocessingML. Every text passes through `escaped`."""

from functools import lru_cache

from shoreup.engine.reports.markup import escaped

KEEP = "<w:keepNext/>"
_TEXT = '<w:t xml:space="preserve">'


def paragraph(content: str, style: str, marks: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{marks}</w:pPr>{content}</w:p>'


@lru_cache(maxsize=16384)
def run(text: str, style: str = "") -> str:
    if not text:
        return ""
    styled = f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>' if style else ""
    lines = escaped(text).replace("\n", f"</w:t><w:br/>{_TEXT}")
    return f"<w:r>{styled}{_TEXT}{lines}</w:t></w:r>"


def link(content: str, anchor: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark(anchor)}">{content}</w:hyperlink>'


def bookmark(anchor: str) -> str:
    return anchor.replace("-", "_")


def field(instruction: str, shown: str) -> str:
    """`shown` stands until the word processor works the field out."""
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end")
    )
    code = f'<w:r><w:instrText xml:space="preserve"> {instruction} </w:instrText></w:r>'
    return begin + code + separate + run(shown) + end
