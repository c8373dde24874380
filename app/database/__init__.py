"""The materials database. It is read once at start; no calculation touches it."""
