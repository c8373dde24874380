"""Calculation documents: one model, written as PDF or HTML."""
