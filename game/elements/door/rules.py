"""A sliding door. It never shuts on anything."""

from typing import ClassVar

from pyglm import glm

from game.elements.door.leaves import slides
from game.geometry.pose import Box, Pose
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, touches, toward
from game.sim.elements.element_context import Part, Solid

SLIDE_SECONDS = 0.5
LEAF_SPEED = 3.0  # The most that an author's own leaves slide in a second.
PASSABLE_OPENING = 0.55
APPROACH_METRES = 2.5


class DoorState(State):
    renamed: ClassVar = {"travel": "opened"}

    opened: Fraction = 0.0

    @property
    def blocks_view(self) -> bool:
        return self.opened == 0


class Door(Element):
    state: DoorState

    def setup(self) -> None:
        spec = self.spec
        self.solid: Solid | None = None
        self._slides = slides(spec)
        self._leaves = [self.context.add_part(spec.key, mesh.solids, Pose()) for mesh in spec.meshes]
        self.sleeps = not self._leaves
        self._seconds = max([SLIDE_SECONDS, *(glm.length(slide) / LEAF_SPEED for slide in self._slides)])
        self.restored()

    @property
    def wired(self) -> bool:
        # A plain `@button` opens a plain `@door`.
        return bool(self.spec.word) or self.signals.has_sender("")

    def zone(self) -> Box:
        return self.spec.box if self.wired else self.spec.box.grown(APPROACH_METRES)

    def step(self) -> None:
        box = self.spec.box
        wanted = self.powered() if self.wired else touches(self.context.player, box, APPROACH_METRES)
        self.turn(wanted)
        opened = self.state.opened
        if wanted or opened < PASSABLE_OPENING or not any(touches(body, box) for body in self.bodies()):
            opened = toward(opened, float(wanted), TICK / self._seconds)
        if not self._leaves:
            self.state.opened = opened
            self.restored()
        elif opened != self.state.opened:
            self._move_leaves(opened)

    def restored(self) -> None:
        if self._leaves:
            self._put_back(self._leaves)
            return
        shut = self.state.opened < PASSABLE_OPENING
        if shut and not self.solid:
            self.solid = self.context.add_solid(self.spec.key, self.spec.box)
        elif self.solid and not shut:
            self.solid.remove()
            self.solid = None

    def _move_leaves(self, opened: float) -> None:
        """All of them, or none."""
        for number, (leaf, slide) in enumerate(zip(self._leaves, self._slides, strict=True)):
            if not leaf.move(Pose(slide * opened)):
                self._put_back(self._leaves[:number])
                return
        self.state.opened = opened

    def _put_back(self, leaves: list[Part]) -> None:
        for leaf, slide in zip(leaves, self._slides, strict=False):
            pose = Pose(slide * self.state.opened)
            leaf.resume(pose, pose)


RULES = {"door": Door}
