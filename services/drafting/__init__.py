"""From the plain geometry of an architect's model to a draft request for sizing the house."""
