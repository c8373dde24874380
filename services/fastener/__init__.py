"""Nails, staples and screws in single shear."""
