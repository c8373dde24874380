"""How large a model may be. A detailed house has about 3 MiB and a few hundred elements."""

MOST_MODEL_BYTES = 48 << 20
MOST_UNPACKED_BYTES = 128 << 20
MOST_ELEMENTS = 5000
MOST_TRIANGLES = 2_000_000
# Chimneys and proxies that are measured, and the entities in the shape of one. Trees and cars have more.
MOST_OBJECTS, MOST_OBJECT_ENTITIES = 300, 3000
# The model in base64, and a project or draft beside it.
MOST_BODY_BYTES = 72 << 20
TOO_LARGE = f"The file may have {MOST_MODEL_BYTES >> 20} MiB. Pack it as ifcZIP."
