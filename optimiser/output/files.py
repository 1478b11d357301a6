"""Writing files so that an earlier one is never harmed."""

import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from optimiser.errors import InputError

PAGE_SUFFIXES = (".html", ".htm")


@contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """A temporary path beside `path`, with its suffix, that replaces it once the block has ended well."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".{target.stem[:40]}.{os.urandom(6).hex()}.part{target.suffix[:10]}")
    try:
        _refuse_special(Path(path))
        yield temporary
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            temporary.chmod(stat.S_IMODE(target.stat().st_mode))
        temporary.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def write_text(path: str | os.PathLike[str], text: str) -> None:
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode("utf-8", errors="replace"))


def refuse_bad_targets(outputs: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    """Before any work: each output can be written, and is neither an input nor another output."""
    taken = {_identity(path): "is also an input" for path in inputs}
    for path in filter(None, outputs):
        try:
            _refuse_special(path)
            folder = Path(os.path.realpath(path)).parent
            if not folder.is_dir():
                raise InputError(f"{path}: cannot be written: the folder {path.parent} does not exist")
            if not os.access(folder, os.W_OK) or (path.exists() and not os.access(path, os.W_OK)):
                raise InputError(f"{path}: cannot be written: permission denied")
        except OSError as error:
            raise InputError(f"{path}: cannot be written: {error.strerror or error}") from None
        if (identity := _identity(path)) in taken:
            raise InputError(f"{path}: this output {taken[identity]}; choose another name")
        taken[identity] = "is named twice"


def refuse_other_suffixes(options: Mapping[str, tuple[Path | None, tuple[str, ...]]]) -> None:
    """A slip such as `--plot panel.toml` must not replace a scenario by a page."""
    for option, (path, suffixes) in options.items():
        if path is not None and path.suffix.lower() not in suffixes:
            raise InputError(f"{option} {path}: the name must end in {' or '.join(suffixes)}")


def _refuse_special(path: Path) -> None:
    """Renaming would replace a device or a pipe by a plain file."""
    if path.exists() and not path.is_file():
        raise InputError(
            f"{path}: cannot be written: it is {'a folder' if path.is_dir() else 'no plain file'}"
        )


def _identity(path: Path) -> object:
    """The same for two names of one file, links and letter case included."""
    try:
        status = path.stat()
    except OSError:
        return os.path.normcase(os.path.realpath(path))
    return status.st_dev, status.st_ino
