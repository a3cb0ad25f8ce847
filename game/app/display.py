"""Everything that draws in one window. It is recreated with the window."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from panda3d.core import GraphicsOutput

from game.geometry.pose import Pose
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from game.sim.events import Event
from game.sim.moment import Moment
from game.ui.canvas import Canvas
from game.ui.hud import Hud

if TYPE_CHECKING:
    from game.ui.lab import Lab

_MENU_SORT = 80


class Display:
    def __init__(self, output: GraphicsOutput, picture: dict[str, Any]) -> None:
        self.renderer = Renderer(output, RenderOptions(**picture))
        self.hud = Hud(output)
        self.canvas = Canvas(output, _MENU_SORT)
        self._lab: Lab | None = None
        self._output = output
        self._picture = picture

    @property
    def open_lab(self) -> "Lab | None":
        return self._lab if self._lab and self._lab.visible else None

    def set_picture(self, picture: dict[str, Any]) -> None:
        """Passes on only what has changed, so that the lab overlay's switches stay as they were set."""
        if changes := {name: value for name, value in picture.items() if value != self._picture[name]}:
            self._picture = picture
            self.renderer.options = replace(self.renderer.options, **changes)

    def toggle_lab(self) -> None:
        from game.ui.lab import Lab  # Imported late, to keep start-up quick.

        self._lab = self._lab or Lab(self.renderer, self._output)
        self._lab.toggle()

    def close_lab(self) -> None:
        if lab := self.open_lab:
            lab.toggle()

    def draw(
        self,
        moment: Moment,
        events: Sequence[Event],
        seconds: float,
        eye: Pose | None,
        aim: bool | frozenset[str] | None,
    ) -> None:
        """`aim` is the portals that a shot would open (True for both), or None for no crosshair."""
        if lab := self.open_lab:
            eye = lab.update(moment, seconds) or eye
        self.renderer.draw(moment, events, eye)
        if aim is None or eye or not self.renderer.options.show_gun:
            self.hud.hide()
        else:
            self.hud.options = self.renderer.options
            self.hud.update(moment, events, aim)

    def destroy(self) -> None:
        for part in (self._lab, self.canvas, self.hud, self.renderer):
            if part:
                part.destroy()
