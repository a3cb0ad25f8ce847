"""The last steps into a portal, a gate or the air."""

from __future__ import annotations

from pyglm import glm
from pyglm.glm import vec3

from game.sim.portals import PortalFace
from game.sim.units import horizontal
from game.solver.entries import Approach, doorstep
from game.solver.pilot import Pilot
from game.solver.situation import Failed
from game.solver.skills.flying import fall_into
from game.solver.skills.walking import walk_to
from game.solver.walk_graph import NOWHERE

RUN_UP = 0.7


def step_off(pilot: Pilot, spot: vec3, toward: vec3, jump: bool) -> None:
    """Runs from the spot until there is no floor. A jump still works just after that."""
    now = pilot.now
    back = spot - glm.normalize(horizontal(toward - spot)) * (RUN_UP * now.scale)
    node = now.terrain.graph.nearest(back, 0, 0.3)
    walk_to(pilot, back if node != NOWHERE and now.region.holds(node) else spot)
    pilot.look(toward + vec3(pilot.jitter(0.3), pilot.jitter(0.3), 0))
    pilot.do("until airborne forward 2")
    if jump:
        pilot.do("tick 1 forward+jump")


def walk_in(pilot: Pilot, face: PortalFace, planned: Approach) -> None:
    """Ends on the tick of the crossing."""
    player, crossings = pilot.player, pilot.player.crossings
    if planned.kind == "launch":
        now = pilot.now
        step_off(pilot, now.terrain.graph.point(now.region.nearest_to(planned.spot)), planned.spot, False)
        pilot.do("until crossed 5")
    elif planned.kind == "fall":
        _drop_in(pilot, face, planned)
        fall_into(pilot, face, crossings)
    else:
        # The portal may have settled a little away from where it was planned.
        approach = doorstep(pilot.now.terrain, face.opening, pilot.now.region) or planned
        walk_to(pilot, approach.spot)
        pilot.face(-horizontal(face.normal))
        if approach.jump:
            pilot.do("jump")
        pilot.do("until crossed forward 2")
    if player.crossings == crossings or player.came_by not in ("", face.name):
        raise Failed("did not go in")


def _drop_in(pilot: Pilot, face: PortalFace, planned: Approach) -> None:
    if planned.spot.z > face.centre.z + 0.5 * pilot.player.scale:
        step_off(pilot, planned.spot, face.centre, planned.jump)
        return
    approach = doorstep(pilot.now.terrain, face.opening, pilot.now.region) or planned
    walk_to(pilot, approach.spot)
    pilot.look(face.centre)
    if planned.jump:
        pilot.wait(0.15, "forward")
        pilot.do("tick 1 forward+jump")
    else:
        pilot.do("until airborne forward 2")
