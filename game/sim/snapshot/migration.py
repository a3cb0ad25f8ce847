"""Carrying a run into a level that has changed: by a new release, or by its author's next export."""

from collections.abc import Callable, Iterable, Iterator
from itertools import product
from typing import NamedTuple, TypeVar

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening, portal_opening
from game.geometry.polygons import area_vectors
from game.geometry.pose import UP, Pose
from game.level import rays
from game.level.faces import dots
from game.level.materials import Surface
from game.level.spec import LevelSpec
from game.sim.collision.solids import MovingPart
from game.sim.elements.element import shared_key
from game.sim.elements.runner import SHARED_RULES
from game.sim.gun.caster import Caster
from game.sim.gun.gun import COLOURS
from game.sim.player import depenetration
from game.sim.snapshot import exact
from game.sim.snapshot.exact import Data, pose_of, pose_record, prop_record
from game.sim.snapshot.records import PortalRecord, PoseRecord, Snapshot
from game.sim.world import World

Name = TypeVar("Name")

SAME_PLACE = 0.01
WALL_SHIFT = 0.25  # A portal follows a wall that has moved this far.


class Migrated(NamedTuple):
    world: World
    lost: list[str]  # What the level no longer has room for: "portal", "player" or "prop", once for each.


def migrate(level: LevelSpec, data: Data) -> Migrated:
    """Restores a snapshot, whatever has changed in its level since. Raises SnapshotError if it is damaged."""
    saved, world = exact.read(data), World(level)
    if saved.level == level.digest:
        exact.apply(saved, world)
        return Migrated(world, [])
    start = world.checkpoint
    moves = _match_elements(saved, world)
    _match_props(saved, world, moves)
    saved.world.checkpoint = _checkpoint(saved.world.checkpoint, moves, level) or pose_record(start)
    saved.gun.sized |= world.gun.sized
    world.elements.load_shared(saved.elements)  # A portal may be on a coat.
    lost = list(_refit_portals(saved, world))
    _drop_missing_faces(saved, world)
    exact.apply(saved, world)
    for prop in list(world.props.present):
        if _is_buried(level, prop.position):
            world.dissolve(prop)
            lost.append("prop")
    if not _find_room(world, saved.player.grounded, _is_buried(level, saved.player.position)):
        lost.append("player")
    return Migrated(world, lost)


def carry_over(old: World, level: LevelSpec) -> World:
    """A fresh run of a level that its author has changed, with the player and their portals kept."""
    world = World(level)
    world.funnelling, world.righting_speed = old.funnelling, old.righting_speed
    # Sizes that were picked up are kept. Those that the level's settings gave follow the settings.
    world.gun.sized |= old.gun.sized and not old.level.about.sized_portals
    world.gun.size = old.gun.size if world.gun.sized else 1.0
    for colour in COLOURS:
        face = old.gun.face(colour)
        if face and face.mount:
            if part := _part_holding(world, face.mount.name, face.seat):
                world.gun.open(colour, portal_opening(part.pose @ face.seat.pose), -1e9, part)
        elif face and colour not in old.gun.placed and (opening := _refitted(world, colour, face.opening)):
            world.gun.open(colour, opening, -1e9)
    player, was = world.player, old.player
    player.position, player.velocity, player.scale = was.position, was.velocity, was.scale
    player.view.yaw, player.view.pitch = was.view.yaw, was.view.pitch
    player.grounded = False
    player.find_mouth(vec3())
    buried = _sees_back_faces(level, was.position) and not _sees_back_faces(old.level, was.position)
    _find_room(world, was.grounded, buried)
    return world


def _match_elements(saved: Snapshot, world: World) -> list[tuple[vec3, vec3]]:
    """Gives each element its old state, or a fresh one if it is new. Returns where each was and is.

    A key has a word and a number, so rewiring or adding an element changes keys. Those match by position.
    """
    was, now = saved.places, {spec.key: spec.pose.position for spec in world.level.elements}

    def stayed(old: str, new: str) -> bool:
        same_type = _type_in(old) == _type_in(new)
        return same_type and old in was and glm.distance(was[old], now[new]) < SAME_PLACE

    tests = (lambda old, new: old == new and stayed(old, new), stayed, lambda old, new: old == new)
    pairs = _paired(dict.fromkeys([*saved.elements, *was]), now, tests)
    states = {new: saved.elements[old] for old, new in pairs if old in saved.elements}
    shared = {key: saved.elements[key] for key in map(shared_key, SHARED_RULES) if key in saved.elements}
    saved.elements = world.elements.save() | states | shared
    return [(was[old], now[new]) for old, new in pairs if old in was]


def _type_in(key: str) -> str:
    return key.partition(":")[0].partition(".")[0]


def _match_props(saved: Snapshot, world: World, moves: list[tuple[vec3, vec3]]) -> None:
    """Every saved prop stays, under its old id. It takes its new home, and the level's new props join it."""
    fresh = {prop.id: prop_record(prop, True) for prop in world.props.all}
    homes = {index: _followed(prop.home, moves) for index, prop in enumerate(saved.props) if prop.home}

    def alike(old: int, new: int) -> bool:
        return saved.props[old].type == fresh[new].type

    def at_home(old: int, new: int) -> bool:
        home = fresh[new].home
        return alike(old, new) and home is not None and glm.distance(homes[old].position, home.position) < 0.5

    # Props that elements made come after the level's own, so those are paired last.
    pairs = dict(_paired(homes, fresh, (at_home, alike)))
    for index, home in homes.items():
        saved.props[index].home = fresh[pairs[index]].home if index in pairs else home
    saved.props += [prop for number, prop in fresh.items() if number not in pairs.values()]


def _paired(
    olds: Iterable[Name], news: Iterable[Name], tests: Iterable[Callable[[Name, Name], bool]]
) -> list[tuple[Name, Name]]:
    """One to one. Each test pairs those that the ones before it left."""
    olds, news, pairs = list(olds), list(news), []
    for test in tests:
        for old in list(olds):
            for new in news:
                if test(old, new):
                    pairs.append((old, new))
                    olds.remove(old)
                    news.remove(new)
                    break
    return pairs


def _followed(pose: PoseRecord, moves: list[tuple[vec3, vec3]]) -> PoseRecord:
    """The pose, shifted by as much as its nearest element has moved."""
    was, now = min(moves, key=lambda move: glm.distance(move[0], pose.position), default=(vec3(), vec3()))
    return PoseRecord(pose.position + (now - was), pose.rotation, pose.scale)


def _checkpoint(saved: PoseRecord, moves: list[tuple[vec3, vec3]], level: LevelSpec) -> PoseRecord | None:
    """None if the element that set it has gone."""
    pose = _followed(saved, moves)
    stands = any(glm.distance(spec.pose.position, pose.position) < SAME_PLACE for spec in level.elements)
    return pose if stands else None


def _refit_portals(saved: Snapshot, world: World) -> Iterator[str]:
    for colour, portal in list(saved.portals.items()):
        was = portal_opening(pose_of(portal.pose))
        if portal.on and _part_holding(world, portal.on, was):
            continue
        if not portal.on and (opening := _refitted(world, colour, was, portal.placed)):
            saved.portals[colour] = PortalRecord(pose_record(opening.pose), portal.at, portal.placed)
        else:
            del saved.portals[colour]
            yield "portal"


def _refitted(world: World, colour: str, opening: Opening, placed: bool = False) -> Opening | None:
    """Just where it was if its wall is still there, or else as a shot at that wall would place it."""
    if _is_buried(world.level, opening.at(0, 0, WALL_SHIFT + 0.05)):
        return None
    caster, reach = Caster(world.space.mesh), opening.normal * WALL_SHIFT
    offsets = product((0, -0.7, 0.7), (0, -0.8, 0.8))
    points = [opening.at(x * opening.half_width, z * opening.half_height) for x, z in offsets]
    hits = [caster.cast(point + reach, point - reach) for point in points]
    if all(
        hit and abs(opening.distance(hit.point)) < SAME_PLACE and (placed or world.gun.holds_portals(hit))
        for hit in hits
    ):
        return opening
    if hits[0] and placed:
        return portal_opening(Pose(hits[0].point, opening.pose.rotation, opening.pose.scale))
    return hits[0] and world.gun.fitted(colour, hits[0], opening.up, settle=False, size=opening.pose.scale)


def _part_holding(world: World, name: str, seat: Opening) -> MovingPart | None:
    """That moving part, if it still has plaster under all of the opening."""
    if (part := world.space.parts.get(name)) is None:
        return None
    caster, reach = Caster(part.mesh), seat.normal * SAME_PLACE
    offsets = product((0, -0.95, 0.95), (0, -0.95, 0.95))
    points = [seat.at(x * seat.half_width, z * seat.half_height) for x, z in offsets]
    hits = (caster.cast(point + reach, point - reach) for point in points)
    return part if all(hit and hit.surface is Surface.PLASTER for hit in hits) else None


def _drop_missing_faces(saved: Snapshot, world: World) -> None:
    names = {*saved.portals, *world.space.portals.faces}
    for body in (saved.player, *saved.props):
        body.mouth = body.mouth if body.mouth in names else None
    if saved.hold and not names.issuperset(saved.hold.by):
        saved.hold = None


def _find_room(world: World, was_grounded: bool, buried: bool) -> bool:
    """Eases the player out of new walls. False if they had to go back to the checkpoint."""
    player = world.player
    below = world.space.physics.ray(player.position, vec3(player.position.xy, world.space.floor))
    floorless = below is None and not player.surroundings(player.position, 0.0).contacts(
        player.position, 0.05
    )
    stays = not (buried or depenetration.depth(player) > player.radius or (floorless and was_grounded))
    if not stays:
        world.respawn()
    depenetration.free(player, UP)
    player.store_previous()
    return stays


def _is_buried(level: LevelSpec, point: vec3) -> bool:
    """Whether the point is inside a solid. Never, if back faces surround the spawn too."""
    return _sees_back_faces(level, point) and not _sees_back_faces(level, level.spawn.box.centre)


def _sees_back_faces(level: LevelSpec, point: vec3) -> bool:
    """Whether most of what can be seen from there is the backs of faces, as it is inside a solid."""
    opaque = level.solids.surfaces < Surface.GLASS  # Glass and grates are sheets, with no inside.
    corners, ways = level.solids.triangles[opaque], rays.scatter(24)
    hits = rays.Triangles(corners).cast(np.array(point, np.float64), ways, 100.0)[1]
    return bool((dots(area_vectors(corners[hits[hits >= 0]]), ways[hits >= 0]) > 0).sum() > len(ways) * 0.4)
