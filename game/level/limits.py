"""What a level may hold. Each limit is far above real use, and is applied before memory is taken."""

FORMAT = 1  # The newest level format that this game reads.

MAX_BYTES = 512 * 2**20  # The file, and every buffer and picture that it names.
MAX_JSON_BYTES = 64 * 2**20  # Not counting embedded data.
MAX_TRIANGLES = 3_000_000  # With every instance counted.
MAX_VERTICES = 3 * MAX_TRIANGLES
MAX_NODES = 200_000  # With every instance counted.
MAX_NESTING = 256
MAX_MATERIALS = 2_000
MAX_ELEMENTS = 5_000
MAX_PROP_OVERLAPS = 1_000  # Pairs that start in each other, all of which the physics must solve each tick.
MAX_MOVING_MESHES = 1_000
MAX_MOVING_TRIANGLES = 300_000
MAX_CELLS = 1_000
MAX_LIGHTS = 5_000
MAX_TEXTURE_SIDE = 8_192
MAX_TEXTURE_PIXELS = 2**28  # Of all pictures together.
MAX_METRES = 100_000.0  # From the origin.
MAX_TEXT = 2_000  # Characters in one property.
MAX_GATE_RATIO = 4.0
