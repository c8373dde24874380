"""A company's materials as CSV."""
