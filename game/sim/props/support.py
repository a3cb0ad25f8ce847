"""Whether a prop rests on something. One that does not cannot be stood on or jumped from."""

from __future__ import annotations

from functools import cached_property

from pyglm import glm
from pyglm.glm import vec3

from game.sim.collision.capsule import WALKABLE
from game.sim.collision.physics import Collider, Overlap, Physics, Role
from game.sim.props.prop import SLEEP_SPEED, Prop

TOUCHING = 0.01
RISING = 0.02  # m/s. A prop that was at rest and rises no faster than this has not been lifted.
BOUNCING = 0.1  # m/s away from the floor.
LIFTING = 0.1  # The smallest z of a contact normal that bears any weight.


class Support:
    """Valid for one Bullet step. It reads the contacts only when a prop's velocity leaves doubt."""

    def __init__(self, physics: Physics) -> None:
        self._physics = physics

    def bears(self, prop: Prop, before: vec3) -> bool:
        """Whether a prop that was touched in this step is supported. `before` is its earlier velocity."""
        if prop.held or (prop.falling_ticks == 0 and prop.velocity.z < RISING):
            return True
        below = [contact for contact in self._contacts.get(prop.part, ()) if contact.way_out.z > LIFTING]
        if any(isinstance(each.other.owner, Prop) and each.other.owner.held for each in below):
            return False
        firm = [contact for contact in below if _is_firm(contact.other)]
        if any(_rests_on(prop, contact) for contact in firm):
            return True
        # Wedged between steep faces, or supported beyond a portal.
        return len(firm) == len(below) and max(glm.length(before), glm.length(prop.velocity)) < SLEEP_SPEED

    @cached_property
    def _contacts(self) -> dict[Collider, list[Overlap]]:
        contacts: dict[Collider, list[Overlap]] = {}
        for contact in self._physics.overlaps(TOUCHING):
            contacts.setdefault(contact.part, []).append(contact)
        return contacts


def _is_firm(part: Collider) -> bool:
    return part.owner.steady if isinstance(part.owner, Prop) else part.role is not Role.PLAYER


def _rests_on(prop: Prop, contact: Overlap) -> bool:
    other, floor = contact.other, vec3()
    if other.owner:
        floor = other.owner.velocity_at(prop.position) if other.role <= Role.SOLID else other.owner.velocity
    return contact.way_out.z >= WALKABLE and glm.dot(prop.velocity - floor, contact.way_out) < BOUNCING
