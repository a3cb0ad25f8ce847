"""How each kind of element is shown: its model, and what its state does to the model's parts."""

from typing import ClassVar

from panda3d.core import NodePath
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing
from game.level.materials import Colour
from game.level.spec import ElementSpec
from game.render import palette
from game.render.figures import lamps
from game.render.figures.fitting import Fitting
from game.render.figures.motion import smoothstep
from game.render.look.wardrobe import Wardrobe
from game.render.nodes import place, set_shown
from game.render.options import RenderOptions
from game.sim.moment import Fixture

LIGHT_STANDOFF = 0.3  # Light is taken from this far into the room, not from inside a wall or floor.


class Machine:
    """A model with a lamp that shows whether the element is active."""

    model_name: ClassVar[str] = ""  # The element's type, if empty.
    hue: ClassVar[Colour] = lamps.ON  # An emitter lights in the colour of what it emits instead.
    restless: ClassVar[bool] = False  # Whether it needs `animate` on every frame.

    def __init__(self, spec: ElementSpec, wardrobe: Wardrobe, options: RenderOptions) -> None:
        self.spec = spec
        self.wardrobe = wardrobe
        self.options = options
        self.root = wardrobe.model(self.model())
        self.root.name = spec.key
        place(self.root, spec.pose)
        wardrobe.light(self.root, self.light_point())
        self.setup()

    def model(self) -> str:
        return self.model_name or self.spec.type

    def setup(self) -> None:
        """Finds and fits its parts."""

    def light_point(self) -> vec3:
        return self.spec.box.centre + self.spec.pose.up * LIGHT_STANDOFF

    def seen_from(self) -> list[vec3]:
        """Points in each room that shows it."""
        return [self.light_point()]

    def show(self, state: Fixture) -> None:
        self.wardrobe.glow(self.root, lamps.signal(state.active, hue=self.hue))

    def animate(self, time: float) -> None:
        """Moves what never rests."""

    def part(self, name: str) -> NodePath:
        return self.root.find(f"**/{name}")

    def fitting(self, face: str, largest: float) -> Fitting:
        place(self.root, Pose(self.spec.box.centre, self.spec.box.rotation))
        return Fitting(self.spec, face, largest)


class OnWall(Machine):
    def light_point(self) -> vec3:
        return self.spec.box.centre + self.spec.pose.forward * LIGHT_STANDOFF


class Threshold(OnWall):
    """It may stand between two rooms."""

    def seen_from(self) -> list[vec3]:
        box = self.spec.box
        reach = box.half * 0.8
        reach.y = box.half.y + LIGHT_STANDOFF
        return [box.centre + box.rotation * (reach * vec3(x, y, 0)) for x in (-1, 1) for y in (-1, 1)]


class Trophy(Machine):
    model_name = "trophy"
    restless = True

    def setup(self) -> None:
        self._frame, self._globe = self.part("frame"), self.part("globe")

    def show(self, state: Fixture) -> None:
        self.wardrobe.glow(self.root, lamps.signal(True, flash=state.active))

    def animate(self, time: float) -> None:
        self._frame.set_h(time * 30 % 360)
        self._globe.set_hpr(time * -55 % 360, 0, 23)


class ExitGate(Threshold):
    model_name = "exit_gate"


class GunStand(Machine):
    model_name = "gun_stand"
    restless = True

    def setup(self) -> None:
        self._gun = self.root.attach_new_node("prize")
        model = self.wardrobe.model("gun")
        model.set_pos_hpr_scale((0, -0.06, 0.03), (0, 0, 0), 1.25)
        model.reparent_to(self._gun)

    def show(self, state: Fixture) -> None:
        self.wardrobe.glow(self.root, lamps.signal(not state.active))
        self.wardrobe.glow(
            self._gun, lamps.portal("a" if self.spec.text("gives") == "a" else "b", self.options)
        )
        set_shown(self._gun, not state.active)

    def animate(self, time: float) -> None:
        self._gun.set_pos_hpr((0, 0, 1.15), ((70 + time * 40) % 360, 12, 0))


class Button(Machine):
    THROW = 0.04  # The pan stands proud when empty, so that a load ends level with the solid's top.

    def model(self) -> str:
        """Heavier-looking for more than one cube, and again for more than the player."""
        weight = self.spec.number("weight")
        return "button" if weight <= 20 else "heavy_button" if weight <= 70 else "massive_button"

    def show(self, state: Fixture) -> None:
        super().show(state)
        self.part("pan").set_z(self.THROW * (1 - state.travel))


class Switch(Machine):
    def show(self, state: Fixture) -> None:
        super().show(state)
        self.part("lever").set_p(-40 if state.active else 40)
        self.part("needle").set_r(
            -360 * state.travel if self.spec.number("timer") else 60 - 120 * state.active
        )


class Dispenser(Machine):
    def light_point(self) -> vec3:
        return self.spec.pose.position

    def show(self, state: Fixture) -> None:
        self.wardrobe.glow(self.root, lamps.signal(state.active, flash=state.travel))


class Pad(Machine):
    KICK_DEGREES = 34.0

    def show(self, state: Fixture) -> None:
        lift = state.travel**2
        self.wardrobe.glow(self.root, lamps.signal(state.active, flash=lift))
        self.part("flap").set_p(-self.KICK_DEGREES * lift)
        bellows = self.part("bellows")
        bellows.set_hpr_scale((0, -self.KICK_DEGREES * lift / 2, 0), (1, 1, max(0.7 * lift, 0.01)))
        set_shown(bellows, lift > 0.1)


class Door(Threshold):
    def setup(self) -> None:
        fitting = self.fitting("xz", largest=2.0)
        fitting.apply(self.part("frame"))
        self._leaves = {-1: self.part("left"), 1: self.part("right")}
        for leaf in self._leaves.values():
            fitting.apply(leaf, "xz" if self.spec.box.half.y > 0.15 * fitting.scale else "xyz")
        self._jamb = self.spec.box.half.x - 0.04 * fitting.scale

    def show(self, state: Fixture) -> None:
        """The leaves are cut off inside the jambs, so they need no wall to slide into."""
        super().show(state)
        box = self.spec.box
        for side, leaf in self._leaves.items():
            outward = box.rotation * vec3(side, 0, 0)
            jamb = Opening(Pose(box.centre + outward * self._jamb, facing(-outward)))
            leaf.set_x(side * self._jamb * smoothstep(state.travel))
            self.wardrobe.cut(leaf, jamb if state.travel > 0 else None)
            set_shown(leaf, state.travel < 1)


class Platform(Machine):
    def setup(self) -> None:
        self.fitting("xy", largest=1.6).apply(self.root)

    def seen_from(self) -> list[vec3]:
        spec = self.spec
        way = spec.pose.forward * spec.number("distance") + vec3(0, 0, spec.number("rise"))
        tops = [spec.box.centre + (corner - spec.box.centre) * 0.9 for corner in spec.box.corners()[1::2]]
        return [top + vec3(0, 0, LIGHT_STANDOFF) + way * (step / 8) for top in tops for step in range(9)]

    def show(self, state: Fixture) -> None:
        super().show(state)
        self.root.set_pos(tuple(self.spec.box.centre + state.shift))
        self.wardrobe.light(self.root, self.light_point() + state.shift)


class Laser(OnWall):
    hue = lamps.brighter(palette.LASER, 3)


class Bridge(OnWall):
    hue = lamps.brighter(palette.BRIDGE, 2)


class Field(Threshold):
    hue = lamps.brighter(palette.FIELD, 2)

    def setup(self) -> None:
        self.fitting("xz", largest=1.0).apply(self.root, "xz")

    def show(self, state: Fixture) -> None:
        self.wardrobe.glow(self.root, lamps.signal(state.active, state.travel, self.hue))


class Gate(Threshold):
    def setup(self) -> None:
        # No upper limit: the two frames of a resizing pair must meet as one through the opening.
        self.fitting("xz", largest=float("inf")).apply(self.root, "xz")


class PortalMount(OnWall):
    model_name = "portal_mount"

    def show(self, state: Fixture) -> None:
        colour = lamps.portal(self.spec.text("colour"), self.options)
        self.wardrobe.glow(self.root, lamps.brighter(colour, 1.0 if state.active else 0.12))


MACHINES: dict[str, type[Machine]] = {
    "exit": Trophy,
    "exitgate": ExitGate,
    "checkpoint": Machine,
    "gate": Gate,
    "portal": PortalMount,
    "gun": GunStand,
    "field": Field,
    "dispenser": Dispenser,
    "button": Button,
    "switch": Switch,
    "door": Door,
    "pad": Pad,
    "platform": Platform,
    "laser": Laser,
    "receiver": OnWall,
    "bridge": Bridge,
}
