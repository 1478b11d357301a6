"""`python -m optimiser` is `panelfix`."""

from optimiser.cli import main

if __name__ == "__main__":
    main(prog_name="panelfix")
