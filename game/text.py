"""Text from outside the game: detecting a file's encoding, and making a string safe to show."""

import codecs
import re
import unicodedata

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"), (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"),
)  # fmt: skip

# Terminal and Panda escapes, line breaks, direction overrides, and lone surrogates, which no encoder accepts.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_LINE_BREAKS = "\n\u2028\u2029"


def printable(text: str, *, keep_lines: bool = False, compose: bool = True, escape: bool = False) -> str:
    """Untrusted text, safe to draw or to print in a terminal: unsafe characters become spaces.

    `compose` joins accents to their letters (NFC). `escape` instead spells out every invisible character
    as a backslash escape, and changes nothing else, so that an author can find it.
    """
    if escape:
        return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
    text = _UNPRINTABLE.sub(lambda found: found[0] if keep_lines and found[0] in _LINE_BREAKS else " ", text)
    return unicodedata.normalize("NFC", text) if compose else text


def encoding_of(data: bytes) -> str:
    """Decoding with it keeps any byte-order mark, so that the file can be written back as it was."""
    for mark, name in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return name
    if data[:2].count(0) == 1:
        return "utf-16-le" if data[0] else "utf-16-be"
    try:
        data.decode()
    except UnicodeDecodeError:
        return "latin-1"  # Some code page. Our formats are ASCII, and this gives comments back byte for byte.
    return "utf-8"
