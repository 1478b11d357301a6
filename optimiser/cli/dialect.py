"""The option of every command that writes CSV."""

import click

from optimiser.output.sheets import DIALECTS

dialect_option = click.option(
    "--csv-dialect",
    type=click.Choice(list(DIALECTS)),
    default="standard",
    show_default=True,
    help="How --out F.csv is written. excel-de has the semicolons and decimal commas of German Excel.",
)
