"""Ventilated facade panels by Merkblatt 17-1. `assess.assess` runs every check.

Sources: [M] Merkblatt 17-1, "Bemessung von hinterlüfteten Fassadenplatten, Teil 1" (18.09.2023);
[E] its "Erläuterungen"; [W] "Steifigkeit von Leibungswinkeln" (31.03.2022).
A "choice" is ours, where the sources are silent. A "guard" acts only under the guarded rules, and never
lowers a utilisation.

x runs along the width L and y along the height H. Points: 1 a corner, 2 an inner fixing of the top or bottom
row, 3 an inner fixing of the left or right column, 4 an interior fixing.
"""
