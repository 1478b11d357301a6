"""`panelfix example`."""

import sys

import click

from optimiser.cli.common import json_option
from optimiser.output.terminal import columns, print_json
from optimiser.scenario.base import FORMAT
from optimiser.scenario.examples import example, summaries


@click.command("example")
@click.argument("name", required=False)
@json_option
def command(name: str | None, as_json: bool) -> None:
    """List the shipped scenarios, or print the one called NAME to start from."""
    if name is not None and as_json:
        print_json({"format": FORMAT, "name": name, "text": example(name)})
    elif name is not None and sys.stdout.isatty():
        click.echo(example(name), nl=False)
    elif name is not None:
        # A file gets UTF-8 whatever the console's encoding is.
        click.echo(example(name).encode(), nl=False)
    elif as_json:
        for found, summary in summaries().items():
            print_json({"format": FORMAT, "name": found, "summary": summary})
    else:
        click.echo("\n".join(columns(list(summaries().items()), left=(0, 1))))
