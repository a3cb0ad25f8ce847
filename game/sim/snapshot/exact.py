"""Taking a snapshot, and restoring it into the level that it was taken in."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from msgspec import Struct

from game.errors import UserError
from game.geometry.opening import portal_opening
from game.geometry.pose import Pose
from game.level.spec import LevelSpec
from game.messages import _
from game.sim.gun.gun import COLOURS
from game.sim.player.carrying import Hold
from game.sim.portals import PortalFace
from game.sim.props import portal_crossing
from game.sim.props.prop import KINDS, Prop
from game.sim.snapshot import records
from game.sim.snapshot.records import VERSION, PoseRecord, PropRecord, Snapshot
from game.sim.stored import from_data, to_data
from game.sim.world import World

Data = dict[str, Any]
Record = TypeVar("Record", bound=Struct)


class SnapshotError(UserError):
    """A saved state cannot be restored."""


def take(world: World) -> Data:
    player, hold, gun = world.player, world.hands.hold, world.gun
    return to_data(
        Snapshot(
            version=VERSION,
            level=world.level.digest,
            world=_record(records.WorldRecord, world),
            player=_record(records.PlayerRecord, player),
            view=_record(records.ViewRecord, player.view),
            gun=_record(records.GunRecord, gun),
            portals={
                colour: records.PortalRecord(
                    pose_record(face.seat.pose),
                    face.opened_at,
                    colour in gun.placed,
                    face.mount.name if face.mount else "",
                )
                for colour in COLOURS
                if (face := gun.face(colour))
            },
            props=[prop_record(prop, prop in world.props.present) for prop in world.props.all],
            hold=_hold_record(hold) if hold else None,
            elements=world.elements.save(),
            places={spec.key: spec.pose.position for spec in world.level.elements},
        )
    )


def restore(level: LevelSpec, data: Data) -> World:
    """Raises SnapshotError if the level has changed. `migrate` allows for that."""
    saved = read(data)
    if saved.level != level.digest:
        message = _("{level} has changed since it was saved. Start the chamber again.")
        raise SnapshotError(message.format(level=level.path.name))
    world = World(level)
    apply(saved, world)
    return world


def read(data: Data) -> Snapshot:
    version = data.get("version") if isinstance(data, dict) else None
    if isinstance(version, int) and not 1 <= version <= VERSION:
        raise SnapshotError(_("The saved state is from another version of the game. Update the game."))
    with _reporting_damage():
        return from_data(data, Snapshot)


def apply(saved: Snapshot, world: World) -> None:
    """Call with a fresh world."""
    with _reporting_damage():
        _apply(saved, world)


def pose_record(pose: Pose) -> PoseRecord:
    return PoseRecord(pose.position, pose.rotation, pose.scale)


def pose_of(record: PoseRecord) -> Pose:
    return Pose(record.position, record.rotation, record.scale)


def prop_record(prop: Prop, present: bool) -> PropRecord:
    if present:
        return _record(PropRecord, prop, pose=PoseRecord(prop.position, prop.rotation, prop.scale))
    return _record(PropRecord, prop, pose=None, mouth=None)


def _hold_record(hold: Hold) -> records.HoldRecord:
    return _record(records.HoldRecord, hold, prop=hold.prop.id, by=[face.name for face in hold.between])


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except (KeyError, ValueError) as error:
        reason = f"It needs {error}" if isinstance(error, KeyError) else str(error)
        message = _("The saved state is damaged ({reason}). Start the chamber again.")
        raise SnapshotError(message.format(reason=ascii(reason)[:200])) from None


def _apply(saved: Snapshot, world: World) -> None:
    player, props, faces = world.player, world.props, world.space.portals.faces
    _assign(world, saved.world)
    _assign(world.gun, saved.gun)
    for colour, portal in sorted(saved.portals.items()):
        if portal.on and portal.on not in world.space.parts:
            raise ValueError(f"There is no moving part called {portal.on} - at `$.portals.{colour}.on`")
        pose, part = pose_of(portal.pose), world.space.parts[portal.on] if portal.on else None
        world.gun.open(colour, portal_opening(part.pose @ pose if part else pose), portal.at, part)
        faces[colour].seat = portal_opening(pose)  # Exactly, since going there and back rounds it.
        if portal.placed:
            world.gun.placed.add(colour)
    # Bodies come last, so that no door or gate on its way to its saved state disturbs them.
    props.clear()
    world.elements.load(saved.elements)
    _assign(player, saved.player, mouth=_mouth(saved.player.mouth, faces))
    _assign(player.view, saved.view)
    world.player_proxy.follow()
    for record in saved.props:
        _add_prop(record, world)
    player.find_ground()
    player.store_previous()
    if saved.hold:
        held = {prop.id: prop for prop in props.present}[saved.hold.prop]
        hold = Hold(player, held, [faces[name] for name in saved.hold.by])
        hold.grip, hold.snagged_ticks = saved.hold.grip, saved.hold.snagged_ticks
        world.hands.take(hold)
    world.elements.recast_beams()
    for prop, record in zip(props.all, saved.props, strict=True):
        if record.pose and not record.awake:
            prop.sleep()


def _add_prop(record: PropRecord, world: World) -> None:
    if record.type not in KINDS:
        raise ValueError(f"There is no prop called {record.type}")
    prop = world.props.create(record.type, pose_of(record.home) if record.home else None)
    if record.pose is None:
        world.props.send_away(prop, record.away_ticks)
        return
    world.props.bring(prop, pose_of(record.pose))
    _assign(prop, record, skip=("pose",), mouth=_mouth(record.mouth, world.space.portals.faces))
    portal_crossing.enter_mouth(prop, world.space, prop.mouth)


def _mouth(name: str | None, faces: dict[str, PortalFace]) -> PortalFace | None:
    return faces[name] if name and faces[name].is_open else None


def _record(kind: type[Record], thing: object, **given: object) -> Record:
    values = {name: _stored(getattr(thing, name)) for name in kind.__struct_fields__ if name not in given}
    return kind(**values, **given)


def _stored(value: object) -> object:
    if isinstance(value, PortalFace):
        return value.name
    return pose_record(value) if isinstance(value, Pose) else value


def _assign(thing: object, record: Struct, skip: tuple[str, ...] = (), **given: object) -> None:
    for name in record.__struct_fields__:
        if name not in skip:
            value = given.get(name, getattr(record, name))
            setattr(thing, name, pose_of(value) if isinstance(value, PoseRecord) else value)
