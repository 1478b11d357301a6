"""Ratios measured side by side. `make bench` runs them all."""
