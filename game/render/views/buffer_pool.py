"""Buffers for views, kept from frame to frame."""

from panda3d.core import GraphicsOutput, SamplerState, Texture

from game.render import graphics
from game.render.graphics import Size
from game.render.views.portal_surface import Picture
from game.render.views.view_pass import ViewPass

_SMALLEST = 32
# Opened at the start: (the screen's width over the buffer's, the same for height, how many).
_INITIAL_BUFFERS = (
    (1, 1, 8),
    (2, 1, 4),
    (4, 1, 2),
    (2, 2, 6),
    (4, 2, 6),
    (8, 4, 10),
    (16, 8, 10),
    (32, 16, 10),
)


class Target:
    """A buffer, its colour texture, and the view pass that draws into it."""

    def __init__(self, beside: GraphicsOutput, size: Size, samples: int) -> None:
        self.size = size
        self.area = size[0] * size[1]
        self.texture = Texture("view")
        self.texture.minfilter = self.texture.magfilter = SamplerState.FT_linear
        self.texture.wrap_u = self.texture.wrap_v = SamplerState.WM_clamp
        self.picture = Picture(self.texture, size)
        self.buffer = graphics.open_buffer(beside, "view", (1, 1), -1, samples)
        self.buffer.add_render_texture(
            self.texture, GraphicsOutput.RTM_bind_or_copy, GraphicsOutput.RTP_color
        )
        self.view_pass = ViewPass(self.buffer)
        self.stop()

    def start(self) -> None:
        """Allocates the buffer on first use, since most of a pool is never needed."""
        if tuple(self.buffer.size) != self.size:
            self.buffer.set_size(*self.size)
        self.buffer.active = True

    def stop(self) -> None:
        self.buffer.active = False

    def destroy(self) -> None:
        self.view_pass.destroy()
        graphics.close(self.buffer)
        self.texture.release_all()


class BufferPool:
    def __init__(self, beside: GraphicsOutput, screen: Size, samples: int) -> None:
        self._beside, self._screen, self._samples = beside, screen, samples
        self.targets: list[Target] = []  # Smallest first.
        for across, up, number in _INITIAL_BUFFERS:
            for _ in range(number):
                self._open(screen[0] // across, screen[1] // up)

    def smallest_free(self, width: int, height: int, taken: set[Target]) -> Target:
        for target in self.targets:
            if target.size[0] >= width and target.size[1] >= height and target not in taken:
                return target
        return self._open(_step_up(width, self._screen[0]), _step_up(height, self._screen[1]))

    def destroy(self) -> None:
        for target in self.targets:
            target.destroy()
        self.targets = []

    def _open(self, width: int, height: int) -> Target:
        target = Target(self._beside, (max(width, _SMALLEST), max(height, _SMALLEST)), self._samples)
        self.targets.append(target)
        self.targets.sort(key=lambda each: each.area)
        return target


def _step_up(needed: int, whole: int) -> int:
    """The smallest of a half, a quarter and so on that is enough, so that it can be reused."""
    while whole // 2 >= needed:
        whole //= 2
    return whole
