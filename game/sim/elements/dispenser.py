"""A dispenser keeps one prop in play, and calls it home each time that its signal comes on."""

from game.geometry.pose import Pose
from game.sim.elements.element import Element

HATCH_SECONDS = 1.2
DROP_BELOW = 0.55  # Times the prop's size: clear of the housing however the prop is turned.


class Dispenser(Element):
    saved = ("prop_id", "in_play")

    def setup(self) -> None:
        self.prop_id: int | None = None
        self.in_play = False
        self.stage.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        prop = next((prop for prop in self.stage.props if prop.id == self.prop_id), None)
        if self.turn(self.powered()) and self.active:
            if prop:
                self.stage.dissolve(prop)
            elif self.prop_id is None:
                self.prop_id = self.stage.add_prop(self.spec.text("prop"), self._home()).id
        if prop and not self.in_play:
            self.travel = 1.0
        self.in_play = prop is not None
        self.glide(0.0, HATCH_SECONDS)

    def _home(self) -> Pose:
        pose, size = self.spec.pose, self.spec.number("size")
        return Pose(pose.position - pose.up * (DROP_BELOW * size), pose.rotation, size)
