"""Stage 4: from the forces to proofs and handovers."""
