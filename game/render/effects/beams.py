"""Lasers and light bridges, and the straight strips that they share with shots."""

from collections.abc import Sequence

from panda3d.core import BoundingBox, NodePath

from game.geometry.pose import Pose, facing
from game.render import palette
from game.render.effects import meshes
from game.render.effects.paint import Dial, Layer, paint, place_unscaled
from game.render.effects.sparks import STRIKE, Sparks
from game.render.look.geoms import CORNERS
from game.sim.elements.bridge import HALF_WIDTH
from game.sim.moment import Beam

LASER_HALF_WIDTH = 0.075
_RIBBON_PIECES = 12  # Its width follows the distance from the eye, piece by piece.


class Strip:
    """A mesh that its vertex shader stretches from a pose along the forward axis."""

    def __init__(self, parent: NodePath, node: NodePath) -> None:
        self.node = node
        node.reparent_to(parent)
        node.node().set_final(True)
        self._size = Dial(node, "size", 2)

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
    return Strip(parent, paint(node, fragment, Layer.AIR, vertex="ribbon"))


class _Laser:
    def __init__(self, parent: NodePath) -> None:
        self._strip = ribbon(parent, "laser")
        self._strip.node.set_shader_input("colour", palette.LASER)
        self._strike = Sparks(parent, steady=True)
        self._strike.dress(STRIKE, palette.LASER)

    def lay(self, beam: Beam) -> None:
        pose = beam.pose
        self._strip.lay(pose, LASER_HALF_WIDTH * pose.scale, beam.length)
        if beam.strikes:
            self._strike.lay(Pose(pose.position + pose.forward * beam.length, facing(-pose.forward)))
        else:
            self._strike.node.hide()

    def hide(self) -> None:
        self._strip.node.hide()
        self._strike.node.hide()


class _Bridge:
    def __init__(self, parent: NodePath) -> None:
        # Its rails have sides, so that it still shows from level with it.
        deck = [(0, 0, 0, x, (y + 1) / 2, 0, 0) for x, y in CORNERS]
        rails = [(0, 0, 0, x, (y + 1) / 2, max(z, 1e-3), 0) for x in (-1, 1) for y, z in CORNERS]
        node = paint(meshes.quads([*deck, *rails]), "bridge", Layer.AIR, vertex="bridge")
        node.set_shader_input("colour", palette.BRIDGE)
        self._strip = Strip(parent, node)

    def lay(self, beam: Beam) -> None:
        self._strip.lay(beam.pose, HALF_WIDTH * beam.pose.scale, beam.length)

    def hide(self) -> None:
        self._strip.node.hide()


class Beams:
    """Keeps as many of each kind as were ever needed at once, and touches only those that changed."""

    def __init__(self, parent: NodePath) -> None:
        self._parent = parent
        self._pools: dict[str, list[_Laser | _Bridge]] = {"laser": [], "bridge": []}
        self._laid: dict[str, list[Beam]] = {"laser": [], "bridge": []}

    def update(self, beams: Sequence[Beam]) -> None:
        for kind, pool in self._pools.items():
            wanted, laid = [beam for beam in beams if beam.type == kind], self._laid[kind]
            while len(pool) < len(wanted):
                pool.append(_Laser(self._parent) if kind == "laser" else _Bridge(self._parent))
            for index, beam in enumerate(wanted):
                if index >= len(laid) or beam != laid[index]:
                    pool[index].lay(beam)
            for spare in pool[len(wanted) : len(laid)]:
                spare.hide()
            self._laid[kind] = wanted
