"""The calculation of each kind of scenario, step by step.

Each kind's module has `write(sheet)`, `GUARDS` and `SOURCES`. The formatter leaves these files alone, so that
a step keeps to two lines: what it is, then how it is found.
"""
