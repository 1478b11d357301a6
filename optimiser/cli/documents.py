"""The options for a report and a drawing, which `check`, `optimise` and `schedule` share."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

import click

from optimiser.cli.common import PATH
from optimiser.errors import InputError
from optimiser.output.files import refuse_bad_targets, refuse_other_suffixes
from optimiser.results import CheckResult, OptimiseResult

if TYPE_CHECKING:
    from optimiser.studies.schedule import ScheduleResult

Command = TypeVar("Command", bound=Callable[..., Any])

MOST_DESIGNS = 1000
"""In one report or drawing. Each takes several pages."""


def document_options(command: Command) -> Command:
    """Adds the parameters `report`, `dxf` and `lang`."""
    languages = click.Choice(["en", "de"])
    command = click.option("--lang", type=languages, default="en", help="Of the report and the drawing.")(
        command
    )
    command = click.option("--dxf", type=PATH, metavar="F.dxf", help="Write the drawing.")(command)
    return click.option("--report", type=PATH, metavar="F.html|F.pdf", help="Write the calculation.")(command)


class Documents(NamedTuple):
    report: Path | None
    dxf: Path | None
    lang: str

    def targets(self, *, folder_allowed: bool = False) -> list[Path | None]:
        """The files that will be written. Raises `InputError` for a name that is unfit."""
        if self.report is not None:
            from optimiser.output.report import refuse_unwritable_report

            refuse_unwritable_report(self.report)
        if self.dxf is not None and folder_allowed and (self.dxf.is_dir() or not self.dxf.suffix):
            if not self.dxf.is_dir():
                refuse_bad_targets([self.dxf], [])
            if self.dxf.is_file():
                raise InputError(
                    f"--dxf {self.dxf}: this is a file; name a folder, or a file that ends in .dxf"
                )
            return [self.report, self.dxf / "holes.csv" if self.dxf.is_dir() else None]
        refuse_other_suffixes({"--dxf": (self.dxf, (".dxf",))})
        return [self.report, self.dxf]

    def refuse_oversize(self, designs: int) -> None:
        if (self.report or self.dxf) and designs > MOST_DESIGNS:
            raise InputError(
                f"{designs:,} distinct designs are more than the limit of {MOST_DESIGNS:,} for a report or a drawing; "
                "split the list"
            )

    def write(
        self, results: "Sequence[CheckResult | OptimiseResult] | ScheduleResult", *, drawable: bool
    ) -> None:
        if self.report is not None:
            from optimiser.output.report import write_report

            write_report(results, self.report, lang=self.lang)
        if self.dxf is not None and drawable:
            from optimiser.output.dxf import write_dxf

            write_dxf(results, self.dxf, lang=self.lang)
        elif self.dxf is not None:
            click.echo(f"{self.dxf} is not written, since no design passes.", err=True)
