"""Walls as shear fields: sheets that carry shear alone, between ribs that carry axial force alone."""
