"""Spur, helical, bevel and worm pairs."""
