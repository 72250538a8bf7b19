"""Helical springs."""
