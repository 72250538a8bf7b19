"""Bolts, pins and welds."""
