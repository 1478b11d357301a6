"""The one error that users are meant to see."""


class InputError(ValueError):
    """Bad input. The message names the file, the key or the row and column, the value and what is allowed."""
