"""Single timber members: studs, posts, lintels and beams."""
