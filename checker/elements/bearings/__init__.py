"""Rolling and journal bearings."""
