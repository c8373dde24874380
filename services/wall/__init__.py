"""Framed shear walls: racking, studs, anchors and deformation."""
