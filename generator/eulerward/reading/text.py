"""Bytes to text, for every file that a person may have saved."""

import codecs
import re
import unicodedata
from pathlib import Path

from eulerward.errors import InputError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)

# Any bytes pass for Windows-1252. A run of accented letters is another code page; the second form is UTF-8.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|\xc3[\xa0-\xbc]|\xe2\x80[\x80-\xbf]")


def read_text(path: Path, limit: int, *, words_matter: bool = True) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    return decoded(data, str(path), limit, words_matter=words_matter)


def decoded(data: bytes, name: str, limit: int, *, words_matter: bool = True) -> str:
    """Text with LF line ends and composed accents, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    if len(data) > limit:
        raise InputError(f"{name} is past the limit of {limit // 10**6} MB")
    for encoding in _encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252" and words_matter and (garbled := _NOT_WESTERN.search(data)):
            line = data.count(b"\n", 0, garbled.start()) + 1
            raise InputError(f"{name}, line {line}: this is neither all UTF-8 nor Windows-1252; save the file as UTF-8")
        if "\0" not in text:
            text = text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
            return unicodedata.normalize("NFC", text)
    raise InputError(f"{name} is not plain text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8 text or CSV")


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    # UTF-16 without a mark: in mostly Latin text, every other byte is zero.
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if 4 * data[start::2].count(0) > len(data):
            return [encoding]
    return ["utf-8", "cp1252"]
