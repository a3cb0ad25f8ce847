"""What portal views cost, as ratios to the same frame with the portals closed."""

import math
from contextlib import ExitStack

import numpy as np
from pyglm.glm import vec3

from game.bench.posing import looking, pair, posed
from game.bench.rows import Row
from game.bench.timing import Rig, interleave
from game.geometry.opening import PORTAL_CORNER, PORTAL_HEIGHT, PORTAL_WIDTH, Opening
from game.geometry.pose import Pose, facing
from game.geometry.projection import Screen
from game.level.catalogue import campaign
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.rays import Triangles
from game.level.spec import LevelSpec
from game.render.graphics import Size
from game.render.options import RenderOptions

SCREEN_SHARE = 0.08
_PORTAL_AREA = PORTAL_WIDTH * PORTAL_HEIGHT - (4 - math.pi) * PORTAL_CORNER**2
_CENTRE_HEIGHT, _EYE_OVER_CENTRE = 1.3, 0.35
_ASIDE = 0.5  # The eye stands this far off the middle, to see past the player's own back.


def rows(size: Size, options: RenderOptions) -> list[Row]:
    found = _rows("Test room", hall(), size, options)
    for path in campaign()[:1]:
        found += _rows(f"Chamber {path.stem}", load_level(path), size, options)
    return found


def hall() -> LevelSpec:
    builder = LevelBuilder().room((-6, -4, 0), (6, 4, 5), omit=("-z", "+z")).element("@spawn")
    builder.box((-6, -4, -0.3), (6, 4, 0), "plaster_floor")
    for x in (-6.0, -2.0, 2.0):  # The roof, with three skylights.
        builder.box((x, -4, 5), (x + 2.6, 4, 5.3), "metal")
    for x in (-3.5, 3):
        builder.box((x, 1, 0), (x + 0.6, 1.6, 5), "metal").element("@cube", (x * 0.6, 2, 0.3))
    return builder.light("sun", direction=(0.4, 0.3, -1), colour=(1.8, 1.6, 1.3)).level()


def facing_walls(level: LevelSpec, least_gap: float) -> tuple[Opening, Opening]:
    """Openings on the walls on either side of the spawn, across the narrower way that has that much room."""
    start = level.of_type("spawn")[0].pose.position + vec3(0, 0, _CENTRE_HEIGHT)
    solids = Triangles(level.solids.triangles)
    choices = []
    for axis in (vec3(0, 1, 0), vec3(1, 0, 0)):
        (ahead, behind), _ = solids.cast(np.array(start), np.array([axis, -axis]), 50)
        ends = (
            Pose(start + axis * float(ahead), facing(-axis)),
            Pose(start - axis * float(behind), facing(axis)),
        )
        choices.append((ahead + behind < least_gap, ahead + behind, ends))
    *_, (one, other) = min(choices, key=lambda choice: choice[:2])
    return Opening(one), Opening(other)


def _rows(place: str, level: LevelSpec, size: Size, options: RenderOptions) -> list[Row]:
    screen = Screen.of(size, options.fov)
    distance = screen.focal * math.sqrt(_PORTAL_AREA / (SCREEN_SHARE * screen.rect.area))
    ahead, behind = facing_walls(level, distance + 1)
    portals = pair(ahead, behind)
    stand, close = ahead.at(_ASIDE, _EYE_OVER_CENTRE, distance), ahead.at(0.1, _EYE_OVER_CENTRE, 0.45)
    corridor = posed(looking(stand, stand - ahead.normal), portals)
    filled = posed(looking(close, close - ahead.normal), portals)
    away = posed(looking(stand, stand + ahead.right), portals)

    with ExitStack() as closing:
        rig = Rig(level, size, options, closing)
        cases = {
            "closed": rig.case(corridor, depth=0),
            "8": rig.case(corridor, depth=8),
            "16": rig.case(corridor, depth=16),
            "filled closed": rig.case(filled, depth=0),
            "filled": rig.case(filled),
            "away closed": rig.case(away, depth=0),
            "away": rig.case(away),
        }
        times = interleave(cases, rounds=16)
        baselines = {f"{depth} whole": rig.case(corridor, depth=depth, cropping=False) for depth in (8, 16)}
        slow = interleave({"closed": cases["closed"], **baselines}, rounds=1, frames=3)

    def ratio(name: str, base: str) -> float:
        return times[name].frame_ms / times[base].frame_ms

    found = [Row(f"{place}: frame with portals closed", times["closed"].frame_ms, "ms")]
    for depth, target in (("8", 1.5), ("16", 1.6)):
        whole = slow[f"{depth} whole"].frame_ms / slow["closed"].frame_ms
        found += [
            Row(
                f"{place}: depth {depth} ({cases[depth].stats.views} views)",
                ratio(depth, "closed"),
                "x",
                target,
            ),
            Row(f"{place}: depth {depth} with full-screen views", whole, "x"),
        ]
    return [
        *found,
        Row(f"{place}: a portal fills the screen", ratio("filled", "filled closed"), "x", 1.4),
        Row(f"{place}: portals out of view", ratio("away", "away closed"), "x", 1.03),
        Row(f"{place}: Python's share at depth 8", times["8"].python_ms, "ms", 4.0),
    ]
