"""The container of old Office files, and of any encrypted one."""

import io

from shoreup.engine.base.errors import ShoreupError
from shoreup.engine.base.wording import message

SIGNATURE = b"\xd0\xcf\x11\xe0"
# Excel encrypts a protected workbook with this, and tries it before it asks for a password.
_BUILT_IN_PASSWORD = "VelvetSweatshop"
_ENCRYPTED = b"\x2f\x00"


def unpacked(content: bytes, file: str) -> bytes:
    """The records of an XLS workbook, or the package that was encrypted."""
    streams = _streams(content)
    if "worddocument" in streams:
        raise ShoreupError(message("survey_file.old_document", file=file))
    if "encryptedpackage" in streams:
        return _decrypted(content, file)
    records = streams.get("workbook") or streams["book"]
    second = 4 + int.from_bytes(records[2:4], "little")
    # The record that says so is the second, or follows one of four bytes.
    if _ENCRYPTED in (records[second : second + 2], records[second + 4 : second + 6]):
        return _streams(_decrypted(content, file))["workbook"]
    return records


def _streams(content: bytes) -> dict[str, bytes]:
    """By name; only a workbook's own are read."""
    from xlrd.compdoc import CompDoc  # type: ignore[import-untyped]

    streams = {}
    try:
        # 1C, among others, lets the streams share sectors.
        container = CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True)
        for name in (container.dirlist[at].name.lower() for at in container.dirlist[0].children):
            streams[name] = b""
            if name in ("workbook", "book"):
                memory, start, size = container.locate_named_stream(name)
                streams[name] = memory[start : start + size]
    except Exception as error:  # xlrd raises anything on a damaged container.
        raise ValueError("damaged container") from error
    return streams


def _decrypted(content: bytes, file: str) -> bytes:
    import msoffcrypto

    plain = io.BytesIO()
    try:
        office = msoffcrypto.OfficeFile(io.BytesIO(content))
        office.load_key(password=_BUILT_IN_PASSWORD)
        office.decrypt(plain)
    except Exception:  # A wrong key shows in several ways, and so does an unknown cipher.
        raise ShoreupError(message("survey_file.encrypted", file=file)) from None
    return plain.getvalue()
