"""Small level files, and ways to compare what they load as."""

import io
import json

import numpy as np
from PIL import Image

from game.level.level_builder import LevelBuilder


def chamber():
    """A level with nothing wrong with it."""
    builder = LevelBuilder().room((-5, -5, 0), (5, 5, 4)).box((1, 2, 0), (2, 4, 1), "metal")
    return builder.element("@spawn", (0, -3, 0)).element("@exit", (-3, 3, 0))


def triangle_set(corners):
    """Triangles as a sorted list, whichever corner each starts from. Winding counts."""
    rounded = [[tuple(point) for point in triangle] for triangle in (np.round(corners, 3) + 0.0).tolist()]
    return sorted(min(tuple(each[i:] + each[:i]) for i in range(3)) for each in rounded)


def drawn(level):
    return np.concatenate([batch.positions[batch.triangles] for batch in level.batches])


def wall_with_gap(builder, axis, at, low, high, gap, faces_up, material="plaster"):
    """A wall square to X or Y. `low` and `high` are (across, z); `gap` is two more such corners, or None."""
    (u0, v0), (u1, v1) = low, high
    pieces = [(u0, v0, u1, v1)]
    if gap:
        (a, b), (c, d) = gap
        pieces = [(u0, v0, a, v1), (c, v0, u1, v1), (a, v0, c, b), (a, d, c, v1)]
    for a, b, c, d in pieces:
        corners = [(at, u, v) if axis == 0 else (u, at, v) for u, v in ((a, b), (c, b), (c, d), (a, d))]
        builder.quad(*(corners if faces_up == (axis == 0) else corners[::-1]), material)


def row_of_rooms(count, thickness=0.4, margin=0.2, material="plaster", cells=True, roof=None):
    """Rooms 8 m square along Y, joined by openings 2 by 3 m. Each cell is `margin` too large."""
    builder, gap = LevelBuilder(), ((-1, 0), (1, 3))
    for index in range(count):
        start = index * (8 + thickness)
        low, high = np.array((-4, start, 0.0)), np.array((4, start + 8, 4))
        builder.room(low, high, material, omit=("-y", "+y", "+z"))
        builder.room(low, high, roof or material, omit=("-x", "+x", "-y", "+y", "-z"))
        wall_with_gap(builder, 1, start, (-4, 0), (4, 4), index > 0 and gap, True, material)
        wall_with_gap(builder, 1, start + 8, (-4, 0), (4, 4), index < count - 1 and gap, False, material)
        if thickness and index:
            builder.room((-1, start - thickness, 0), (1, start, 3), material, omit=("-y", "+y"))
        if cells:
            builder.cell(f"r{index:03}", low - margin, high + margin)
    return builder.element("@spawn", (0, 2, 0)).element("@exit", (2, 2, 0))


def png():
    Image.new("RGB", (2, 2), "red").save(data := io.BytesIO(), "PNG")
    return data.getvalue()


def save_separate(writer, path, buffer_name, uri):
    """A .gltf that calls its buffer `uri`, with the buffer stored as `buffer_name`."""
    buffer = path.parent / buffer_name
    buffer.parent.mkdir(parents=True, exist_ok=True)
    buffer.write_bytes(writer.binary)
    buffers = [{"uri": uri, "byteLength": len(writer.binary)}]
    path.write_text(json.dumps(writer.json | {"buffers": buffers}), "utf-8")
    return path
