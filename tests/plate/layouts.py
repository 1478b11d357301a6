import numpy as np

from checks.plate.mesh import Side


def equal(*, spans, span_m, overhang_m):
    lines = overhang_m + span_m * np.arange(spans + 1)
    return Side(spans * span_m + 2 * overhang_m, tuple(lines.tolist()))


def random_side(rng, most_spans=3):
    """Spans of 60 mm to 2 m, with any overhang that the model covers."""
    span_m = float(np.exp(rng.uniform(np.log(0.06), np.log(2))))
    overhang_m = max(0.015, span_m * rng.uniform(0, 0.75) * rng.choice([0.2, 1]))
    return equal(spans=int(rng.integers(1, most_spans + 1)), span_m=span_m, overhang_m=float(overhang_m))
