"""Sections, stress points, columns and materials. The other families stand on these."""
