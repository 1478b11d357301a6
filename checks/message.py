"""Text for people that a report can translate."""

from typing import Any, Self


class Message(str):
    """English text that remembers its template and the values put in.

    The template must be a literal: it is the key of the translation, and a test finds it in the source.
    Values are numbers, users' text, other messages, or tuples of those, which are joined by commas.
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        shown = {name: ", ".join(map(str, v)) if isinstance(v, tuple) else v for name, v in values.items()}
        message = super().__new__(cls, template.format(**shown))
        message.template, message.values = template, values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values
