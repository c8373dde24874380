"""Whole buildings: from a plan and its wind to the proof of every wall and floor bay."""
