"""Works out, from one moment to the next, where the sun's shadows change."""

from dataclasses import dataclass

from pyglm import glm

from game.geometry.pose import Pose
from game.level.spec import ElementSpec, LevelSpec
from game.render.models.element_model import MODELS
from game.render.shading.shadows import Sphere
from game.sim.element_state import State
from game.sim.moment import Body, Moment

_SETTLING = 1.5  # Seconds for which a model may go on moving after its element last changed.
_STRIDE_SECONDS = 0.3  # For the figure to come to a stand.
_PROP_RADIUS, PLAYER_RADIUS = 0.7, 1.25  # Of spheres that hold them, whichever way they turn.


@dataclass(slots=True)
class _Caster:
    """A thing's last state, the spheres that held it then, and until when it may still be moving."""

    state: object
    spheres: list[Sphere]
    until: float


class MovingShadows:
    def __init__(self, level: LevelSpec, follow_restless: bool) -> None:
        """`follow_restless` includes the player and constantly animated models: a repaint on every frame."""
        self._follow_restless = follow_restless
        self._elements = level.of_type(*(kind for kind, model in MODELS.items() if model.moving_shadow))
        self._casters: dict[object, _Caster] = {}
        self._time = 0.0
        self._player = _Caster(None, [], 0.0)

    def changed(self, moment: Moment) -> list[Sphere]:
        """Spheres round everything that moved since the last call: where it was, and where it is."""
        before, self._casters = self._casters, {}
        settling = _SETTLING if before else 0.0  # What is there from the start is at rest.
        rewound, self._time = moment.time < self._time, moment.time
        spheres: list[Sphere] = []
        things: list[tuple[object, object, Body | ElementSpec, bool]] = [
            *([("player", None, moment.player, True)] if self._follow_restless else []),
            *((prop.id, (prop.pose, prop.inside), prop, False) for prop in moment.props),
            *((it.key, moment.states.get(it.key), it, MODELS[it.type].restless) for it in self._elements),
        ]
        for key, state, thing, restless in things:
            caster = before.pop(key, None)
            if caster is None or (restless and self._follow_restless) or rewound or state != caster.state:
                spheres += caster.spheres if caster else ()
                caster = _Caster(state, _spheres(thing, moment), moment.time + settling)
            if moment.time <= caster.until:
                spheres += caster.spheres
            self._casters[key] = caster
        return spheres + [sphere for gone in before.values() for sphere in gone.spheres]

    def player_changed(self, moment: Moment) -> list[Sphere]:
        """The same for the player alone, who is taken to be at rest while they stand still."""
        before, state = self._player, (moment.player.pose, moment.player.inside)
        if state == before.state:
            return before.spheres if 0 < before.until - moment.time < _SETTLING else []
        self._player = _Caster(state, _spheres(moment.player, moment), moment.time + _STRIDE_SECONDS)
        return before.spheres + self._player.spheres


def poses(body: Body) -> list[Pose]:
    """The body's pose, and its clone's on the far side of a portal."""
    if body.inside is None or body.inside.through is None:
        return [body.pose]
    return [body.pose, body.inside.through @ body.pose]


def _spheres(thing: Body | ElementSpec, moment: Moment) -> list[Sphere]:
    if isinstance(thing, Body):
        radius = PLAYER_RADIUS if thing.type == "player" else _PROP_RADIUS
        return [(pose.position, radius * pose.scale) for pose in poses(thing)]
    shift = moment.state(thing.key, State).shift
    sizes = 3 if thing.meshes and thing.has("shuts_rooms") else 1  # Its leaves slide out of its box.
    return [(thing.box.centre + shift, glm.length(thing.box.half) * sizes + 0.3)]
