"""Beams of every kind, and the straight strips that they share with shots."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from panda3d.core import BoundingBox, NodePath

from game.geometry.pose import Pose
from game.level.registry import Table
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, place_unscaled, set_effect
from game.render.shading.geoms import CORNERS
from game.sim.moment import Beam

_RIBBON_PIECES = 12  # Its width follows the distance from the eye, piece by piece.


class Strip:
    """A mesh that its vertex shader stretches from a pose along the forward axis."""

    def __init__(self, parent: NodePath, node: NodePath) -> None:
        self.node = node
        node.reparent_to(parent)
        node.node().set_final(True)
        self._size = Uniform(node, "size", 2)

    def lay(self, pose: Pose, half_width: float, length: float) -> None:
        place_unscaled(self.node, pose)
        self._size.set(half_width, length)
        reach = half_width + 0.2
        self.node.node().set_bounds(BoundingBox((-reach, -reach, -reach), (reach, length + reach, reach)))
        self.node.show()


def ribbon(parent: NodePath, fragment: str) -> Strip:
    """A strip that turns to face the eye."""
    corners = [
        (x, (piece + (y + 1) / 2) / _RIBBON_PIECES) for piece in range(_RIBBON_PIECES) for x, y in CORNERS
    ]
    node = meshes.quads([(0, 0, 0, x, y, 0, 0) for x, y in corners])
    return Strip(parent, set_effect(node, fragment, Layer.AIR, vertex="ribbon"))


class BeamEffect(ABC):
    """Draws one straight piece of a kind of beam."""

    @abstractmethod
    def __init__(self, parent: NodePath) -> None: ...

    @abstractmethod
    def lay(self, beam: Beam) -> None:
        """Shows it along `beam`."""

    @abstractmethod
    def hide(self) -> None: ...


BEAMS: Table[str, type[BeamEffect]] = Table("view", "BEAMS")


class Beams:
    """Pools the effects of each kind of beam, and updates only those whose beam changed."""

    def __init__(self, parent: NodePath) -> None:
        self._parent = parent
        self._pools: dict[str, list[BeamEffect]] = {kind: [] for kind in BEAMS}
        self._shown: dict[str, list[Beam]] = {kind: [] for kind in BEAMS}

    def update(self, beams: Sequence[Beam]) -> None:
        for kind, pool in self._pools.items():
            wanted, shown = [beam for beam in beams if beam.type == kind], self._shown[kind]
            while len(pool) < len(wanted):
                pool.append(BEAMS[kind](self._parent))
            for index, beam in enumerate(wanted):
                if index >= len(shown) or beam != shown[index]:
                    pool[index].lay(beam)
            for spare in pool[len(wanted) : len(shown)]:
                spare.hide()
            self._shown[kind] = wanted
