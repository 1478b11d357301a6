"""Text and numbers in the reader's language. English is the source; `languages/de.toml` translates it."""

import math
import re
import string
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib import resources
from typing import Any

from checks.message import Message
from optimiser.errors import InputError
from optimiser.output.wording import printable
from optimiser.results import Utilisation

LANGUAGES = ("en", "de")
SIGNIFICANT_DIGITS = 4


@cache
def catalogue(code: str) -> Mapping[str, str]:
    """Each English template with its translation."""
    if code == "en":
        return {}
    return tomllib.loads(resources.files(__package__).joinpath(f"languages/{code}.toml").read_text("utf-8"))


class Language(string.Formatter):
    def __init__(self, code: str) -> None:
        if code not in LANGUAGES:
            raise InputError(f"lang = {code!r}: must be one of {', '.join(LANGUAGES)}")
        self.code, self._catalogue = code, catalogue(code)

    def __call__(self, text: Any) -> str:
        """A `Message` is translated, and a number written out. Users' text stays as it is, on one line."""
        if isinstance(text, Message):
            return self.format(self._catalogue.get(text.template, text.template), **text.values)
        if isinstance(text, str):
            return printable(text)
        if isinstance(text, tuple | list):
            return (", " if self.code == "en" else "; ").join(map(self, text))
        if isinstance(text, bool):
            return self(Message("yes") if text else Message("no"))
        if isinstance(text, Utilisation):
            return self.decimals(format(text))
        return "" if text is None else self.number(text)

    def format_field(self, value: Any, format_spec: str) -> str:
        return self.decimals(format(value, format_spec)) if format_spec else self(value)

    def number(self, value: float) -> str:
        """To four significant digits, but never rounded before the decimal mark, and without an exponent."""
        if not math.isfinite(value):
            return "∞"
        if abs(value) < 1e-12:
            return "0"
        text = f"{value:.{max(0, SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(abs(value))))}f}"
        return self.decimals(text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")

    def decimals(self, text: str) -> str:
        """With the language's mark between digits."""
        return text if self.code == "en" else re.sub(r"(?<=\d)\.(?=\d)", ",", text)
