"""Sizes a whole house: which walls brace, their build-ups and hold-downs, the lintels and the floor decks."""
