"""The scenarios and lists that ship with panelfix."""

from importlib import resources
from importlib.resources.abc import Traversable

from optimiser.errors import InputError
from optimiser.scenario.fields import nearest, shown


def example(name: str) -> str:
    """The text of a shipped scenario or panel list."""
    files = _files()
    stem = name.removesuffix(".toml").removesuffix(".csv")
    if stem not in files:
        meant = nearest(stem, files)
        hint = f"Did you mean {meant}?" if meant else f"There are: {', '.join(files)}"
        raise InputError(f"there is no example {shown(name)}. {hint}")
    return files[stem].read_text(encoding="utf-8")


def summaries() -> dict[str, str]:
    """What each example is. A scenario says so in its first line."""
    return {
        name: example(name).splitlines()[0].lstrip("# ")
        if file.name.endswith(".toml")
        else "A panel list (CSV)"
        for name, file in _files().items()
    }


def _files() -> dict[str, Traversable]:
    files = (f for f in resources.files("panelfix_scenarios").iterdir() if f.name.endswith((".toml", ".csv")))
    return dict(sorted((file.name.rpartition(".")[0], file) for file in files))
