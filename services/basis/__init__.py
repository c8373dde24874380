"""What a calculation rests on: codes, combinations of actions and materials."""
