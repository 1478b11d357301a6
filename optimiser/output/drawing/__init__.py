"""Designs drawn to scale."""
