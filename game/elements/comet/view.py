"""The launcher and the cradle, and the comet with its tail."""

from panda3d.core import BoundingSphere, NodePath
from pyglm.glm import vec3

from game.elements.comet.flight import RADIUS, Course
from game.elements.comet.rules import RELOAD_SECONDS, CometEvent, CradleState, LauncherState
from game.geometry.pose import Pose, facing
from game.render.effects import meshes
from game.render.effects.beams import ribbon
from game.render.effects.draw_state import Layer, Uniform, place_unscaled, set_effect
from game.render.effects.element_effect import ElementEffect
from game.render.effects.sparks import Burst
from game.render.models import lamps
from game.render.models.element_model import WallModel
from game.render.nodes import set_shown
from game.render.shading.geoms import CORNERS
from game.sim.moment import Moment

COLOUR = (1.0, 0.34, 0.03)
TAIL = 2.8  # Metres, at the usual size.
HALO = 2.8  # Radii.
WANING_SECONDS = 2.0
CLASP_DEGREES = 42.0


class LauncherModel(WallModel[LauncherState]):
    hue = lamps.brighter(COLOUR, 1.2)

    def show(self, state: LauncherState) -> None:
        """It glows and draws its barrel back, as a warning of the next launch."""
        charge = max(1 - state.reload / RELOAD_SECONDS, 0.0) if state.active and state.course is None else 0.0
        self.shading.glow(self.root, lamps.signal(state.active, flash=charge, hue=self.hue))
        self.part("barrel").set_y(-0.14 * charge)


class CradleModel(WallModel[CradleState]):
    moving_shadow = True

    def show(self, state: CradleState) -> None:
        super().show(state)
        self.part("left").set_h(-CLASP_DEGREES * state.closed)
        self.part("right").set_h(CLASP_DEGREES * state.closed)


class _Head:
    def __init__(self, parent: NodePath) -> None:
        self.node = meshes.quads([(0, 0, 0, x, y, 0, 0) for x, y in CORNERS])
        set_effect(self.node, "comet", Layer.AIR, vertex="comet").reparent_to(parent)
        self.node.set_shader_input("colour", COLOUR)
        self.node.node().set_final(True)
        self._radius = Uniform(self.node, "radius")

    def lay(self, centre: vec3, size: float) -> None:
        place_unscaled(self.node, Pose(centre))
        self._radius.set(HALO * RADIUS * size)
        self.node.node().set_bounds(BoundingSphere((0, 0, 0), HALO * RADIUS * size))


class _TailPiece:
    def __init__(self, parent: NodePath) -> None:
        self._strip = ribbon(parent, "comet_tail")
        self._strip.node.set_shader_input("colour", COLOUR)
        self._share = Uniform(self._strip.node, "share", 2)

    def lay(self, course: Course | None, run: float, used: float, vigour: float) -> float:
        """Lays it back from `run`. Takes and returns the share of the whole tail that is used."""
        if course is None or used >= 1 or run <= 0:
            self._strip.node.hide()
            return used
        end, whole = course.at(run), TAIL * course.size * vigour
        length = min(run, (1 - used) * whole)
        self._strip.lay(Pose(end.position, facing(-end.forward)), 2 * RADIUS * course.size * vigour, length)
        self._share.set(used, 1 / whole)
        return used + run / whole


class _Comet:
    def __init__(self, parent: NodePath) -> None:
        self._root = parent.attach_new_node("comet")
        self._head, self._near, self._far = _Head(self._root), _TailPiece(self._root), _TailPiece(self._root)

    def show(self, state: LauncherState) -> None:
        comet = state.comet
        set_shown(self._root, comet is not None)
        if comet:
            vigour = min(state.life / WANING_SECONDS, 1.0)
            self._head.lay(comet.position, comet.scale * (0.55 + 0.45 * vigour))
            used = self._near.lay(state.course, state.run, 0.0, 0.2 + 0.8 * vigour)
            self._far.lay(state.last_course, state.last_run, used, 0.2 + 0.8 * vigour)


class FlyingComets(ElementEffect):
    def setup(self) -> None:
        self._comets = {spec.key: _Comet(self.parent) for spec in self.specs}

    def update(self, moment: Moment) -> None:
        for key, comet in self._comets.items():
            comet.show(moment.state(key, LauncherState))


class CaughtComets(ElementEffect):
    def setup(self) -> None:
        self._heads = {spec.key: _Head(self.parent) for spec in self.specs}
        for spec in self.specs:
            self._heads[spec.key].lay(spec.pose.point(vec3(0, 0.26, 0)), 0.85)

    def update(self, moment: Moment) -> None:
        for key, head in self._heads.items():
            set_shown(head.node, moment.state(key, CradleState).active)


MODELS = {"comet": LauncherModel, "cradle": CradleModel}
EFFECTS = {"comet": FlyingComets, "cradle": CaughtComets}
BURSTS = {
    CometEvent.LAUNCHED: (Burst(0.6, fly=0.9, flash=0.7, ripple=0.8, off_surface=True), COLOUR),
    CometEvent.BOUNCED: (Burst(0.5, fly=0.8, fall=0.4, spark=0.016, ripple=0.55, off_surface=True), COLOUR),
    CometEvent.FADED: (Burst(1.1, fly=0.5, fall=0.6, source=0.1, flash=0.5), COLOUR),
}
