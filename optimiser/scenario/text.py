"""Reading files as people save them."""

import codecs
from pathlib import Path

from optimiser.errors import InputError

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF32_BE, "utf-32", "UTF-32"),
    (codecs.BOM_UTF8, "utf-8-sig", "UTF-8 with BOM"),
    (codecs.BOM_UTF16_LE, "utf-16", "UTF-16 with BOM"),
    (codecs.BOM_UTF16_BE, "utf-16", "UTF-16 with BOM"),
)


def read_bytes(path: Path, *, most_bytes: int) -> bytes:
    """The file's content. No more than the limit is ever read."""
    try:
        with path.open("rb") as file:
            data = file.read(most_bytes + 1)
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror or error}") from None
    if len(data) > most_bytes:
        raise InputError(f"{path}: the file is larger than the limit of {most_bytes / 2**20:g} MB")
    return data


def decode(data: bytes) -> tuple[str, str]:
    """The text and the name of its encoding. Raises ValueError, with the cause, for anything but text."""
    for codec, name in _likely_encodings(data):
        try:
            text = data.decode(codec)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff"), name
    raise ValueError("this is not text in UTF-8, UTF-16 or Windows-1252, or it is cut off")


def _likely_encodings(data: bytes) -> list[tuple[str, str]]:
    for mark, codec, name in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return [(codec, name)]
    # Latin text in UTF-16 has a zero in every other byte.
    start = data[:4096]
    even_zeros, odd_zeros = start[0::2].count(0), start[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(start) / 8:
        return [("utf-16-le" if odd_zeros > even_zeros else "utf-16-be", "UTF-16")]
    return [("utf-8", "UTF-8"), ("cp1252", "Windows-1252")]
