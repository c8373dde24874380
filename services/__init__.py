"""The pure core: no I/O, no clock, no global state."""
