"""Ventilated facade panels by Merkblatt 17-1."""
