"""Stage 3: from the loads to the forces in every member, and to the tilt that they cause."""
