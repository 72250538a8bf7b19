"""Shafts, their seats and supports, and the keys and splines that turn them."""
