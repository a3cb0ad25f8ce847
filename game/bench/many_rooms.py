"""Whether a frame costs what can be seen, rather than what the level holds."""

from contextlib import ExitStack

from game.bench.posing import looking, posed
from game.bench.rows import Row
from game.bench.timing import Rig, interleave
from game.level.level_builder import LevelBuilder
from game.level.spec import LevelSpec
from game.render.graphics import Size
from game.render.options import RenderOptions

_SIDE, _HEIGHT, _WALL = 8.0, 4.0, 0.4
_TILES = 12  # About 1,000 triangles a room.


def rows(size: Size, options: RenderOptions) -> list[Row]:
    moment = posed(looking((1, 1, 1.65), (-2, _SIDE, 1.65)))
    with ExitStack() as closing:
        few, many = (Rig(suite(count), size, options, closing) for count in (10, 100))
        cases = {"10": few.case(moment), "100": many.case(moment), "all": many.case(moment, culling=False)}
        times = interleave(cases, rounds=6)
    base = times["10"].frame_ms
    return [
        Row("Frame in a level of 10 rooms", base, "ms"),
        Row("100 rooms in cells, over 10", times["100"].frame_ms / base, "x", 1.3),
        Row("100 rooms with no culling, over 10", times["all"].frame_ms / base, "x"),
    ]


def suite(count: int) -> LevelSpec:
    """Furnished rooms in a row along Y, all in the eye's frustum. Doorways are left and right in turn."""
    builder, half = LevelBuilder().element("@spawn", (0, 2, 0)), _SIDE / 2
    for index in range(count):
        start = index * (_SIDE + _WALL)
        end = start + _SIDE
        builder.room((-half, start, 0), (half, end, _HEIGHT), omit=("-y", "+y"), tiles=_TILES)
        builder.cell(
            f"room{index}",
            (-half - 0.1, start - _WALL / 2, -0.1),
            (half + 0.1, end + _WALL / 2, _HEIGHT + 0.1),
        )
        builder.light("point", (0, start + half, _HEIGHT - 1), colour=(6, 5, 4))
        builder.element("@switch", (0, end - 1, 0))
        _wall(builder, end, None if index == count - 1 else 2.0 if index % 2 else -2.0)
    _wall(builder, -_WALL, None)
    return builder.level()


def _wall(builder: LevelBuilder, y: float, doorway: float | None) -> None:
    half, back = _SIDE / 2, y + _WALL
    if doorway is None:
        builder.box((-half, y, 0), (half, back, _HEIGHT), "metal")
        return
    left, right = doorway - 1, doorway + 1
    builder.box((-half, y, 0), (left, back, _HEIGHT), "metal").box(
        (right, y, 0), (half, back, _HEIGHT), "metal"
    )
    builder.box((left, y, 3), (right, back, _HEIGHT), "metal").box((left, y, -0.1), (right, back, 0), "metal")
