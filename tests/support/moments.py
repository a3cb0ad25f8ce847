"""Moments made by hand, for testing what shows and sounds without running the simulation."""

from dataclasses import replace

from msgspec import structs
from pyglm.glm import vec3

from game.bench import posing
from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing
from game.sim.element_state import BLENDED, fields_marked
from game.sim.elements.runner import starting_state
from game.sim.moment import Body, Moment


def pose(at, forward=(0, 1, 0), scale=1.0):
    return Pose(vec3(at), facing(vec3(forward)), scale)


def moment(eye=(0, 0, 1.65), forward=(0, 1, 0), time=10.0, speed=0.0, **parts):
    player = Body(0, "player", pose(vec3(eye) - vec3(0, 0, 0.75)), vec3(0, 0, -speed))
    return Moment(time, pose(eye, forward), player, **parts)


def state_of(spec, active, amount=0.0):
    """An element's State, with every fraction in it at `amount`."""
    state = starting_state(spec.type)
    fractions = [
        name for name in fields_marked(type(state), BLENDED) if isinstance(getattr(state, name), float)
    ]
    return structs.replace(state, active=active, **dict.fromkeys(fractions, amount))


def pair(a, b, opened_at=0.0):
    """Linked gun portals at two poses."""
    return tuple(replace(portal, opened_at=opened_at) for portal in posing.pair(Opening(a), Opening(b)))
