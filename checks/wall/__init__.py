"""Timber-frame shear walls by method A of DIN EN 1995-1-1 with its German annex.

Clauses without a name are those of EN 1995-1-1. The other sources are:

[B] Knauf HB01.de, "Knauf Holztafelbau – Wände, Bemessung der Scheibentragfähigkeit" (07/2022)
[S] its supplement, on Diamant SX and the revised shear buckling
[H] "HTW – Beispiel 1: Holztafelwand mit zwei Platten pro Beplankungsseite nach DIN EN 1995:2013"

A wall is seen in elevation, with x from its left end and y from its foot.
"""
