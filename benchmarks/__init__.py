"""Speed and memory. Run with `make bench`."""
