"""The level's gates, as portal faces."""

from dataclasses import replace

from pyglm import glm

from game.geometry.opening import Opening
from game.level.gates import gate_openings
from game.level.spec import LevelSpec
from game.sim.collision.physics import Physics
from game.sim.portals import PortalFace, Portals

DEEPEST_SINKING = 0.25  # A gate that its author left this far inside a wall is brought to the surface.


class Gates:
    def __init__(self, level: LevelSpec, portals: Portals, physics: Physics) -> None:
        self._portals = portals
        self._pairs: dict[str, list[tuple[str, str]]] = {}
        words = {gate.key: gate.word for gate in level.with_trait("opening")}
        for gate in gate_openings(level):
            portals.add(
                PortalFace(gate.name, "gate", _moved_to_surface(gate.opening, physics), gate.enterable)
            )
            if gate.name < gate.exit_name:
                self._pairs.setdefault(words[gate.key], []).append((gate.name, gate.exit_name))

    def switch(self, word: str, on: bool) -> bool:
        """True if that changed anything."""
        portals = self._portals
        changing = [pair for pair in self._pairs.get(word, ()) if portals.faces[pair[0]].is_open != on]
        for name, other in changing:
            if on:
                portals.link(name, other)
            else:
                portals.unlink(name)
        return bool(changing)


def _moved_to_surface(opening: Opening, physics: Physics) -> Opening:
    hit = physics.ray(opening.at(0, 0, DEEPEST_SINKING), opening.at(0, 0, 1e-3))
    if hit is None or glm.dot(hit.normal, opening.normal) < 0.999:
        return opening
    return replace(opening, pose=replace(opening.pose, position=hit.point))
