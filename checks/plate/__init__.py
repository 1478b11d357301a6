"""Facade panels as Kirchhoff plates on point fixings, by finite elements. `assess.assess` runs every check.

The Merkblatt's tables came from such a model, and its commentary allows one to be used directly once the peak
moments are calibrated with f_M. All rules here are choices of ours, tried against the tables. Loads,
resistances, reveals and the approval's limits are those of `checks.facade`, as are the axes and points.

`hermite`, `mesh`, `solver`, `profiles` and `response` are mechanics alone. `estimate` and `bounds` spare a
search most of its solves.
"""
