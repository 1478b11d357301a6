"""The `panelfix` command. Each subcommand is a module of this package, imported only when it runs."""

import atexit
import gc
import importlib
import io
import os
import sys
from contextlib import suppress

import click

from optimiser import __version__
from optimiser.errors import InputError

COMMANDS = {
    "check": "Verify one fixed design per file.",
    "optimise": "Search for the best design and its trade-off.",
    "schedule": "Optimise each row of a panel list.",
    "sweep": "Optimise each case of a [sweep] table.",
    "formats": "Give a product range's load-span table and largest formats.",
    "wind": "Derive a site's wind loads.",
    "calibrate": "Find the peak moment factor f_M from tests.",
    "example": "List the shipped scenarios, or print one.",
}
ALIASES = {"optimize": "optimise"}

GARBAGE_THRESHOLD = 200_000
"""New objects between two collections. Imports make many, and none of them is garbage."""

BAD_INPUT = 2
INTERRUPTED = 130
CLOSED_PIPE = 141


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:  # noqa: ARG002
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:  # noqa: ARG002
        name = ALIASES.get(cmd_name, cmd_name)
        return importlib.import_module(f"optimiser.cli.{name}").command if name in COMMANDS else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:  # noqa: ARG002
        with formatter.section("Commands"):
            formatter.write_dl(list(COMMANDS.items()))

    def invoke(self, ctx: click.Context) -> None:
        _start_quickly()
        _survive_any_console()
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except InputError as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(BAD_INPUT)
        except KeyboardInterrupt:
            click.echo("Interrupted.", err=True)
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            _drop_standard_output()
            ctx.exit(CLOSED_PIPE)
        except OSError as error:
            click.echo(f"Error: {error.filename or 'the output'}: {error.strerror or error}", err=True)
            _drop_standard_output()
            ctx.exit(BAD_INPUT)


def _start_quickly() -> None:
    """Before any heavy import. Together these save a third of a short command's time."""
    # The arrays are small, so threads only cost their start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Else it reads every installed package's metadata.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # After freeing a block this large, glibc reuses the memory of arrays instead of mapping each anew.
    bytes(2**24)
    gc.set_threshold(GARBAGE_THRESHOLD)
    atexit.register(gc.freeze)  # Nothing is worth collecting at the end.


def _survive_any_console() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")


def _drop_standard_output() -> None:
    """Python would otherwise try the rest of its buffer again on exit, and print that failure."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="panelfix")
def main() -> None:
    """Find and check the fixings of facade panels and timber-frame shear walls.

    \b
    Start with:  panelfix example porcelain > panel.toml
                 panelfix optimise panel.toml --plot front.html

    Exit status: 0 if all pass; 1 if something fails, is not covered or has no passing design;
    2 for bad input.
    """
