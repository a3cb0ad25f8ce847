"""Pictures of a world, with no display: one at a time, or as a film."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from PIL import Image
from pyglm import glm
from pyglm.glm import vec3

from game.errors import writing
from game.geometry.pose import FORWARD, Pose, facing
from game.render import graphics
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from game.sim.command import TICK, TICK_RATE
from game.sim.events import Event
from game.sim.moment import Moment
from game.sim.script import Script, commands
from game.sim.world import World
from game.ui.bindings import default_key_names
from game.ui.hud import Hud

# Shot streaks, recoil and the walk cycle last a while, so this many ticks are replayed before a picture.
LEAD_IN_TICKS = 2 * TICK_RATE
LEAD_IN_STRIDE = 4


class Camera:
    """Draws one world offscreen. The HUD comes and goes with the gun, by `options.show_gun`."""

    def __init__(self, world: World, size: tuple[int, int], options: RenderOptions) -> None:
        self.world = world
        self._output = graphics.open_offscreen(size)
        self.renderer = Renderer(self._output, replace(options, key_names=default_key_names()))
        self.renderer.show(world.level)
        self._hud = Hud(self._output) if options.show_gun else None
        self._events: list[Event] = []
        self._lead_in: deque[tuple[Moment, list[Event]]] = deque(maxlen=LEAD_IN_TICKS // LEAD_IN_STRIDE)
        self._ticks = 0

    def __enter__(self) -> Camera:
        return self

    def __exit__(self, *_: object) -> None:
        self._drop_hud()
        self.renderer.destroy()
        graphics.close(self._output)

    def follow(self, events: Iterable[Event]) -> None:
        """Call after each tick of the world."""
        self._events += events
        self._ticks += 1
        if self._ticks % LEAD_IN_STRIDE == 0:
            self._lead_in.append((self.world.moment(), self._events))
            self._events = []

    def play(self, script: Script) -> None:
        for command in commands(script, self.world):
            self.follow(self.world.step(command))

    def picture(self, alpha: float = 1.0, eye: Pose | None = None, frames: int = 3) -> Image.Image:
        """The deepest portal view reuses the previous frame, so a single picture takes a few frames."""
        if eye:
            self._drop_hud()
        moment = self.world.moment(alpha)
        can_place = self.world.portals_offered() if self._hud else frozenset()
        while self._lead_in:
            earlier, events = self._lead_in.popleft()
            if earlier.time < moment.time:
                self._show(earlier, events, eye, can_place)
            else:
                self._events = events + self._events
        for _ in range(frames):
            self._show(moment, self._events, eye, can_place)
            self._events = []
            graphics.render_frame()
        return graphics.read_picture(self._output)

    def _show(self, moment: Moment, events: list[Event], eye: Pose | None, can_place: frozenset[str]) -> None:
        self.renderer.draw(moment, events, eye)
        if self._hud:
            self._hud.update(moment, events, can_place)

    def _drop_hud(self) -> None:
        if self._hud:
            self._hud.destroy()
            self._hud = None


class Film:
    """Writes a numbered picture for each 1/fps of game time, starting with the world as it is now."""

    def __init__(self, camera: Camera, folder: Path, fps: float) -> None:
        self._camera, self._folder, self._fps = camera, folder, fps
        self._written = 0
        self._catch_up()

    def follow(self, events: Iterable[Event]) -> None:
        """Call after each tick of the world."""
        self._camera.follow(events)
        self._catch_up()

    def _catch_up(self) -> None:
        while (late := self._camera.world.time - self._written / self._fps) > -1e-6:
            picture = self._camera.picture(alpha=min(1.0, 1 - late / TICK), frames=1)
            save_picture(picture, self._folder / f"{self._written:06}.png")
            self._written += 1


def outside_view(world: World, eye: tuple[float, ...], look: tuple[float, ...] | None) -> Pose:
    toward = (vec3(*look) if look else world.moment().player.pose.position) - vec3(*eye)
    return Pose(vec3(*eye), facing(toward if glm.length(toward) > 1e-6 else FORWARD))


def save_picture(picture: Image.Image, path: Path) -> None:
    with writing(path):
        if path.suffix.lower() in (".jpg", ".jpeg"):
            picture.save(path, "JPEG", quality=88, optimize=True)
        else:
            picture.save(path, "PNG", compress_level=1)
