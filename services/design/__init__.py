"""Finds the lightest sheathing that passes."""
