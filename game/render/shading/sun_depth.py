"""The level's own depth from the sun, drawn once as it loads."""

import math
import time
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray
from panda3d.core import (
    FrameBufferProperties,
    GraphicsBuffer,
    GraphicsEngine,
    GraphicsOutput,
    GraphicsPipe,
    NodePath,
    Texture,
    WindowProperties,
)

from game.errors import DisplayError
from game.render.convert import bytes_of
from game.render.shading.sun_frame import DEEPEST, SunFrame

_SORT = -1000  # Before every view.
_TIMEOUT_SECONDS = 3.0
_NO_SHADOW_MAP = "The graphics driver cannot make a shadow map: update it, or choose a lower quality."


def open_depth_buffer(
    beside: GraphicsOutput, size: tuple[int, int], texture: Texture, mode: Any
) -> GraphicsOutput:
    properties = FrameBufferProperties()
    # 1 means the fewest, which is 16. Asked for 16, Panda opens the buffer at once and gives 24.
    properties.depth_bits = 1
    flags = GraphicsPipe.BF_refuse_window | GraphicsPipe.BF_refuse_parasite | GraphicsPipe.BF_resizeable
    buffer = beside.engine.make_output(
        beside.pipe,
        "sun",
        _SORT,
        properties,
        WindowProperties(size=(1, 1)),
        flags,
        beside.gsg,
        beside.get_host(),
    )
    if buffer is None:
        raise DisplayError(_NO_SHADOW_MAP)
    texture.format = Texture.F_depth_component16
    buffer.add_render_texture(texture, mode, GraphicsOutput.RTP_depth)
    cast(GraphicsBuffer, buffer).set_size(
        *size
    )  # Only now, or it would first allocate buffers of its own at this size.
    buffer.disable_clears()
    return buffer


def close_depth_buffer(buffer: GraphicsOutput) -> None:
    buffer.clear_render_textures()
    buffer.engine.remove_window(buffer)


def level_depth(output: GraphicsOutput, casters: NodePath, frame: SunFrame) -> NDArray[np.uint16]:
    """Renders the static casters and reads the depth back, bottom row first."""
    texture = Texture("level depth")
    buffer = open_depth_buffer(output, frame.size, texture, GraphicsOutput.RTM_copy_ram)
    buffer.set_clear_depth_active(True)
    buffer.make_display_region().camera = frame.camera(casters)
    _render_alone(output.engine, buffer)
    # On X11 Panda drops every frame until the window manager has answered a request, such as for a new size.
    deadline = time.monotonic() + _TIMEOUT_SECONDS
    while not texture.has_ram_image() and time.monotonic() < deadline:
        _render_alone(output.engine, buffer)
    close_depth_buffer(buffer)

    if not texture.has_ram_image():  # A buffer opens only as it is first drawn, and may fail then.
        raise DisplayError(_NO_SHADOW_MAP)
    texels = texture.get_ram_image()
    if texture.component_type == Texture.T_float:  # The driver gave more bits than were asked for.
        depth = np.rint(np.frombuffer(bytes_of(texels), np.float32) * DEEPEST).astype(np.uint16)
    else:
        depth = np.frombuffer(bytes_of(texels), np.uint16)
    depth = _thickened(depth.reshape(frame.size[::-1]), *thickening(frame))
    depth[(0, -1), :] = depth[:, (0, -1)] = DEEPEST  # Lookups outside the map clamp to this, and are sunlit.
    return depth


def shows_a_back(depth: NDArray[np.uint16]) -> NDArray[np.bool_]:
    """Where the sun meets the back of a face, which shadow.frag marks with an odd depth."""
    return (depth & 1).astype(bool) & (depth != DEEPEST)


def thickening(frame: SunFrame) -> tuple[int, int]:
    """By how many texels the back of a face is widened, and by how much depth it is brought nearer."""
    wider = math.ceil(2 * frame.reach)  # The filter's reach, and as much again for the clearance.
    nearer = 2 * min(math.ceil(2 * wider * frame.texel * frame.depths_per_metre), DEEPEST // 2)  # Even.
    return wider, nearer


def _render_alone(engine: GraphicsEngine, buffer: GraphicsOutput) -> None:
    others = [output for output in engine.windows if output.active and output != buffer]
    for output in others:
        output.active = False
    engine.render_frame()
    for output in others:
        output.active = True


def _thickened(depth: NDArray[np.uint16], wider: int, nearer: int) -> NDArray[np.uint16]:
    """A wall with no thickness would leak light at its corners, within the reach of the filter.

    So where the sun meets the back of one, the wall is widened and brought nearer to the sun. A solid never
    shows the sun its back, so its shadow stays true.
    """
    not_back = ~shows_a_back(depth)
    backs = (np.maximum(depth, nearer) - np.uint16(nearer)) | (not_back * np.uint16(DEEPEST))
    for axis in (0, 1):
        source = np.moveaxis(backs, axis, 0)
        spread = source.copy("K")
        np.minimum(spread[wider:], source[:-wider], out=spread[wider:])
        np.minimum(spread[:-wider], source[wider:], out=spread[:-wider])
        backs = np.moveaxis(spread, 0, axis)
    return np.minimum(depth, backs)
