"""Wind and snow: from a site and a shape to pressures."""
