"""Requests and results. Nothing here calculates."""
