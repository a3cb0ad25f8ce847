"""Routes as lines over the 3D view. They are no objects, so nothing can export, bake, select or save them."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import gpu
from gpu_extras.batch import batch_for_shader
from mathutils import Vector

from .search import Point, Route, Shot

Colour = tuple[float, float, float, float]

# None is near the portals' own two, or the dead ends' red.
ROUTE_COLOURS: tuple[Colour, ...] = (
    (0.2, 0.95, 0.3, 1.0),
    (1.0, 0.35, 0.95, 1.0),
    (1.0, 0.95, 0.2, 1.0),
    (0.6, 0.45, 1.0, 1.0),
    (0.3, 1.0, 0.85, 1.0),
    (1.0, 1.0, 1.0, 1.0),
)
DEAD_END_COLOUR: Colour = (1.0, 0.15, 0.15, 1.0)
PORTAL_COLOURS: dict[str, Colour] = {"a": (0.1, 0.55, 1.0, 1.0), "b": (1.0, 0.55, 0.05, 1.0)}
_BORDER_COLOUR: Colour = (0.0, 0.0, 0.0, 0.8)  # Keeps a pale line readable over pale plaster.

_PORTAL_WIDTH, _PORTAL_HEIGHT, _PORTAL_CORNER = 1.5, 2.5, 0.5
_DASH, _ARROW_SPACING, _ARROW, _CROSS = 0.3, 3.0, 0.25, 0.5  # Metres.
_MOST_DASHES = 200


class Lines(NamedTuple):
    colour: Colour
    pixels: float
    ends: list[Vector]  # Two for each line.


def colour_of(route: Route) -> Colour:
    return DEAD_END_COLOUR if route.dead_end else ROUTE_COLOURS[(route.number - 1) % len(ROUTE_COLOURS)]


def lines_of(route: Route) -> list[Lines]:
    colour = colour_of(route)
    found = [Lines(colour, 3, [end for line in route.path for end in _path(line)])]
    for shot in route.shots:
        found.append(Lines(PORTAL_COLOURS.get(shot.colour, colour), 3, _rim(shot)))
        if shot.origin:
            found.append(Lines(colour, 1.5, _dashes(Vector(shot.origin), Vector(shot.position))))
    if route.dead_end:
        arms = [Vector((x, y, 1)) * _CROSS for x in (-1, 1) for y in (-1, 1)]
        found.append(
            Lines(colour, 5, [Vector(route.dead_end) + arm * way for arm in arms for way in (-1, 1)])
        )
    return [lines for lines in found if lines.ends]


def draw(all_lines: Iterable[Lines], pixel_scale: float) -> None:
    """With no depth test, since a route is inside rooms that are seen from outside."""
    shader = gpu.shader.from_builtin("POLYLINE_UNIFORM_COLOR")
    gpu.state.blend_set("ALPHA")
    gpu.state.depth_test_set("NONE")
    for lines in all_lines:
        batch = batch_for_shader(shader, "LINES", {"pos": lines.ends})
        for colour, pixels in ((_BORDER_COLOUR, lines.pixels + 2), (lines.colour, lines.pixels)):
            shader.bind()
            shader.uniform_float("viewportSize", gpu.state.viewport_get()[2:])
            shader.uniform_float("lineWidth", pixels * pixel_scale)
            shader.uniform_float("color", colour)
            batch.draw(shader)
    gpu.state.blend_set("NONE")


def _path(points: list[Point]) -> Iterator[Vector]:
    """With arrowheads, which show the way that it is travelled."""
    to_arrow = _ARROW_SPACING / 2
    for start, end in pairwise(map(Vector, points)):
        yield from (start, end)
        ahead, length = (end - start).normalized(), (end - start).length
        aside = (ahead.cross((0, 0, 1)) if abs(ahead.z) < 0.99 else ahead.orthogonal()).normalized()
        while to_arrow < length:
            tip = start + ahead * to_arrow
            yield from (tip, tip - (ahead * 1.5 + aside) * _ARROW, tip, tip - (ahead * 1.5 - aside) * _ARROW)
            to_arrow += _ARROW_SPACING
        to_arrow -= length


def _rim(shot: Shot) -> list[Vector]:
    up = Vector(shot.up)
    right, corners = up.cross(shot.normal), []
    for quarter, (x_side, y_side) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        for step in range(5):
            angle = (quarter + step / 4) * math.pi / 2
            x = x_side * (_PORTAL_WIDTH / 2 - _PORTAL_CORNER) + _PORTAL_CORNER * math.cos(angle)
            y = y_side * (_PORTAL_HEIGHT / 2 - _PORTAL_CORNER) + _PORTAL_CORNER * math.sin(angle)
            corners.append(Vector(shot.position) + (right * x + up * y) * shot.size)
    return [end for side in pairwise([*corners, corners[0]]) for end in side]


def _dashes(start: Vector, end: Vector) -> list[Vector]:
    last = 2 * min(round((end - start).length / _DASH / 2), _MOST_DASHES) + 1
    return [start.lerp(end, index / last) for index in range(last + 1)]
