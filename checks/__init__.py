"""Mechanics: pure functions of arrays, each with its source, clause and valid range."""
