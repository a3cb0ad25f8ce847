"""A gun portal's rim, glow, swirl and outline, as it opens, stands and closes."""

from panda3d.core import NodePath
from pyglm import glm

from game.geometry.opening import PORTAL_CORNER, PORTAL_HEIGHT, PORTAL_WIDTH, Opening
from game.level.spec import LevelSpec
from game.render import palette
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, set_effect
from game.render.effects.outline import Outline
from game.render.nodes import place, set_shown
from game.render.options import RenderOptions
from game.sim.moment import Moment, Portal

GLOW = 0.4  # Metres of wall that the rim lights.
INSET = 0.11  # Metres of the opening that it overlaps.
REVEAL_SECONDS = 0.26
FLARE_SECONDS = 0.45
CLOSE_SECONDS = 0.2

_OUTLINE = meshes.outline(PORTAL_WIDTH / 2, PORTAL_HEIGHT / 2, PORTAL_CORNER, PORTAL_CORNER)


def _pattern(style: str) -> tuple[str, ...]:
    return ("OVER_PORTALS", *(("CORONA", "SPIN -1.0") if style == "b" else ("SPIN 1.0",)))


class _RimAndSwirl:
    """A rim and the swirl within it."""

    def __init__(self, parent: NodePath, style: str) -> None:
        self.root = parent.attach_new_node("face")
        defines = (*_pattern(style), f"GLOW {GLOW}", f"INSET {INSET}")
        self._swirl = set_effect(meshes.pane(_OUTLINE[0]), "swirl", Layer.DECAL, defines=defines, order=1)
        self._swirl.reparent_to(self.root)
        rim = set_effect(meshes.band(*_OUTLINE, INSET, GLOW), "rim", Layer.DECAL, defines=defines, order=2)
        rim.reparent_to(self.root)
        self._swirl_life, self._rim_life = Uniform(self._swirl, "life", 2), Uniform(rim, "life", 2)
        self.root.hide()

    def animate(self, flare: float, revealed: float, presence: float) -> None:
        self._rim_life.set(flare, presence)
        self._swirl_life.set(revealed, presence)
        set_shown(self._swirl, revealed < 1)


class GunPortal:
    def __init__(self, parent: NodePath, style: str, level: LevelSpec | None = None) -> None:
        self._style = style
        self._root = parent.attach_new_node(f"portal {style}")
        self._face, self._closing = _RimAndSwirl(self._root, style), _RimAndSwirl(self._root, style)
        self._outline = Outline(self._face.root, _pattern(style), level)
        self._lattice = set_effect(
            meshes.pane(_OUTLINE[0]), "lattice", Layer.DECAL, defines=["OVER_PORTALS"], order=3
        )
        self._lattice.reparent_to(self._face.root)
        self._lattice_strength = Uniform(self._lattice, "strength")
        self._opening: Opening | None = None
        self._closing_size = 1.0
        self._opened_at: float | None = None
        self._updated_at = self._closed_at = -1e9
        self._sees_through = self._outlined = True

    def set_options(self, options: RenderOptions) -> None:
        self._root.set_shader_input("colour", palette.portal(self._style, options))
        self._sees_through = options.depth > 0
        self._outlined = options.show_gun

    def update(self, moment: Moment, portals: dict[str, Portal], first_person: bool) -> None:
        """`portals` are the gun's, by style."""
        portal = portals.get(self._style)
        now = moment.time
        self._move(portal)
        if now < self._updated_at:  # A save was loaded: nothing has closed.
            self._closed_at = -1e9
        self._updated_at = now
        closing = (now - self._closed_at) / CLOSE_SECONDS
        set_shown(self._closing.root, 0 <= closing < 1)
        if 0 <= closing < 1:
            self._closing.root.set_scale(self._closing_size * (1 - closing**2))
            self._closing.animate(closing * 0.6, 0, 1 - closing**3)
        if portal is None:
            return
        linked_for = now - max(each.opened_at for each in portals.values())
        revealed = _fraction(linked_for, REVEAL_SECONDS) if portal.exit and self._sees_through else 0.0
        self._face.animate((1 - _fraction(now - portal.opened_at, FLARE_SECONDS)) ** 2, revealed, 1)
        misfit = moment.hands.misfit
        strength = misfit.opacity if misfit and misfit.portal == self._style else 0.0
        self._lattice_strength.set(strength)
        set_shown(self._lattice, strength > 0)
        # Outlines belong to the main view alone, so they fade before a crossing would make them jump.
        nearest = min(glm.length(each.opening.pose.local(moment.eye.position)) for each in portals.values())
        strength = _fraction(nearest - 1.2, 1.0) if self._outlined and first_person else 0.0
        self._outline.update(moment, portal, strength)

    def _move(self, portal: Portal | None) -> None:
        opening, opened_at = (portal.opening, portal.opened_at) if portal else (None, None)
        carried = portal is not None and portal.mounted and opened_at == self._opened_at
        self._opened_at = opened_at
        if opening == self._opening:
            return
        if self._opening and not carried:
            place(self._closing.root, self._opening.pose)
            self._closing_size = self._opening.pose.scale
            self._closed_at = self._updated_at
        if opening:
            # The rim scales with the portal, so that the two rims of a pair meet as one.
            place(self._face.root, opening.pose)
        set_shown(self._face.root, opening is not None)
        self._opening = opening


def _fraction(value: float, whole: float) -> float:
    return min(max(value / whole, 0.0), 1.0)
