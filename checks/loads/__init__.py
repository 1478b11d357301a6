"""Loads that facades and walls share: wind by DIN EN 1991-1-4, its way through a building, combinations."""
