"""The rule that no prop and no shot portal gets past a clearing field that is on."""

from __future__ import annotations

from pyglm.glm import vec3

from game.bench.arenas import passes_through
from game.geometry.pose import Box
from game.sim.events import Event, EventKind
from game.sim.portals import PortalFace
from game.sim.world import World

OFF_WALL = 0.05
_OUTLINE = [(x * 0.95, 0.0) for x in (1, -1)] + [(x * 0.7, z * 0.9) for x in (1, -1) for z in (1, -1)]


class FieldRule:
    def __init__(self, world: World) -> None:
        self.world = world
        self.fields = world.level.of_type("field")
        self.live = self._live()
        self.places = self._places()

    def fault(self) -> str | None:
        if not self.fields:
            return None
        world, was_live, was_at = self.world, self.live, self.places
        self.live, self.places = self._live(), self._places()
        boxes = [field.box for field in self.fields if field.key in self.live & was_live]
        for prop in world.props.present:
            if not prop.passed and _crosses(boxes, was_at.get(prop.id, prop.position), prop.position):
                return f"the {prop.type} is past a field at {tuple(prop.position)}"
        player, faces = world.player, self._shot_faces()
        jumped = player.passed or any(event.kind is EventKind.RESPAWN for event in world.events)
        if faces and not jumped and _crosses(boxes, was_at[player.id], player.position):
            return "the player kept a portal past a field"
        for face in faces:
            if self._is_past(face, boxes):
                return f"portal {face.name} is past a field at {tuple(face.centre)}"
        return None

    def _is_past(self, face: PortalFace, boxes: list[Box]) -> bool:
        """Whether a field lies across the portal, or between it and the eye that has just shot it."""
        opening = face.opening
        centre = opening.at(0, 0, OFF_WALL)
        rim = [opening.at(x * opening.half_width, z * opening.half_height, OFF_WALL) for x, z in _OUTLINE]
        if any(_crosses(boxes, centre, point) for point in rim):
            return True
        if (shot := self._shot_that_opened(face)) is None:
            return False
        # It may be nudged round a field's free end, where the field hides only some of it from the hit.
        hit = shot.legs[-1][1] + face.normal * OFF_WALL
        return all(_crosses(boxes, hit, point) for point in rim) or any(
            _crosses(boxes, *leg) for leg in shot.legs
        )

    def _shot_that_opened(self, face: PortalFace) -> Event | None:
        events = {event.kind: event for event in self.world.events if event.subject == face.name}
        return events.get(EventKind.SHOT) if EventKind.PORTAL_OPENED in events else None

    def _shot_faces(self) -> list[PortalFace]:
        gun = self.world.gun
        return [face for colour in "ab" if colour not in gun.placed and (face := gun.face(colour))]

    def _live(self) -> set[str]:
        states = self.world.elements.states()
        return {field.key for field in self.fields if states[field.key].active}

    def _places(self) -> dict[int, vec3]:
        player = self.world.player
        return {player.id: player.position} | {prop.id: prop.position for prop in self.world.props.present}


def _crosses(boxes: list[Box], start: vec3, end: vec3) -> bool:
    return any(passes_through(box, start, end) for box in boxes)
