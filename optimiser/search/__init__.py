"""Engines that know variables, objectives and constraints, and nothing of facades or walls."""
