"""Log walls, by permissible stresses."""
