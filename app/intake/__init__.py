"""From the bytes that people send to a valid request, or to faults that say what to change."""
