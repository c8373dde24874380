"""IFC models: opening, meshing, writing results back. Only this package knows ifcopenshell."""
