"""What the report of each kind of calculation holds."""
