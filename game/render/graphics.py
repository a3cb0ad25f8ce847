"""Panda's settings, and drawing with no ShowBase."""

import atexit
import os
import sys
from functools import cache
from typing import cast

from panda3d.core import (
    AntialiasAttrib,
    FrameBufferProperties,
    GraphicsBuffer,
    GraphicsEngine,
    GraphicsOutput,
    GraphicsPipe,
    GraphicsPipeSelection,
    RenderState,
    Texture,
    TransformState,
    WindowProperties,
    load_prc_file_data,
)
from PIL import Image

from game.errors import DisplayError

Size = tuple[int, int]

_SETTINGS = """
load-display pandagl
gl-version 3 2
textures-power-2 none
framebuffer-srgb false
framebuffer-multisample false
depth-bits 24
color-bits 24
alpha-bits 0
model-cache-dir
notify-level-display error
notify-level-device fatal
"""

# Ways to get a context, best first: EGL, which needs no display; a pbuffer; a window of one pixel.
_EGL = ("p3headlessgl", GraphicsPipe.BF_refuse_window)
_PBUFFER = ("pandagl", GraphicsPipe.BF_refuse_window)
_WINDOW = ("pandagl", GraphicsPipe.BF_require_window)

_SOFTWARE_RENDERERS = ("llvmpipe", "softpipe", "swiftshader", "basic render", "software")

NO_OPENGL = "OpenGL 3.2 is not available: " + (
    "install your graphics driver, or Mesa (Debian, Ubuntu: apt install libegl1 libgl1 libgl1-mesa-dri)."
    if sys.platform == "linux"
    else "update your graphics driver."
)


@cache
def configure() -> None:
    """Call before any window is opened or any texture is made."""
    load_prc_file_data("elsewall", _SETTINGS)
    if sys.platform == "linux":  # Panda gives a shadow map unused colour, for some drivers on other systems.
        load_prc_file_data("elsewall", "gl-force-fbo-color false")


def colour_and_depth(samples: int = 0) -> FrameBufferProperties:
    properties = FrameBufferProperties()
    properties.rgb_color = True
    properties.set_rgba_bits(8, 8, 8, 8)
    properties.depth_bits = 24
    properties.multisamples = samples
    return properties


def has_display() -> bool:
    """With no DISPLAY Panda would try :0, which may be someone else's."""
    return sys.platform != "linux" or bool(os.environ.get("DISPLAY"))


@cache
def _host(on_display: bool) -> GraphicsOutput:
    """The one context that every offscreen output shares, so that shaders compile once."""
    configure()
    engine = GraphicsEngine.get_global_ptr()
    atexit.register(engine.remove_all_windows)  # A context that outlives its display aborts the process.
    one_pixel = WindowProperties(size=(1, 1), origin=(0, 0), undecorated=True, foreground=False)
    ways = [_EGL] if sys.platform == "linux" and not on_display else []
    if has_display():
        ways += [_WINDOW] if on_display else [_PBUFFER, _WINDOW]
    for module, kind in ways:
        pipe = GraphicsPipeSelection.get_global_ptr().make_module_pipe(module)
        if pipe is None or not pipe.is_valid():
            continue
        host = engine.make_output(pipe, "host", 0, FrameBufferProperties(), one_pixel, kind)
        engine.open_windows()
        if host is not None and host.is_valid() and host.gsg.supports_glsl:
            host.active = False
            return host
    raise DisplayError(NO_OPENGL)


def open_buffer(beside: GraphicsOutput, name: str, size: Size, sort: int, samples: int = 0) -> GraphicsBuffer:
    """A resizable framebuffer object in the context of `beside`. Lower sorts are drawn first.

    It has as many of the `samples` as the driver can give.
    """
    flags = GraphicsPipe.BF_refuse_window | GraphicsPipe.BF_refuse_parasite | GraphicsPipe.BF_resizeable
    if samples:
        flags |= GraphicsPipe.BF_fb_props_optional
    buffer = beside.engine.make_output(
        beside.pipe,
        name,
        sort,
        colour_and_depth(samples),
        WindowProperties(size=size),
        flags,
        beside.gsg,
        beside.get_host(),
    )
    if buffer is None:
        raise DisplayError(f"Cannot draw a picture of {size[0]}x{size[1]}: choose a smaller size.")
    if samples:
        _reset_multisampling_first(buffer)
    return cast(GraphicsBuffer, buffer)


def _reset_multisampling_first(buffer: GraphicsOutput) -> None:
    """Panda turns GL_MULTISAMPLE off whenever it builds a plain buffer, and goes on believing that it is on.

    Clearing a region, even an empty one, corrects Panda's cached state. `camera_state` then turns it on.
    """
    region = buffer.make_display_region(0, 0, 0, 0)
    region.sort = -1000
    region.set_clear_depth_active(True)


def camera_state(output: GraphicsOutput) -> RenderState:
    """The initial state for a camera that draws into `output`. Without it there is no anti-aliasing."""
    if output.get_fb_properties().multisamples > 1:
        return RenderState.make(AntialiasAttrib.make(AntialiasAttrib.M_multisample))
    return RenderState.make_empty()


def open_offscreen(size: Size, on_display: bool = False) -> GraphicsOutput:
    """Stands in for a window. `set_size` resizes it.

    It needs no display, unless `on_display` asks for the very driver that a window gets.
    """
    host = _host(on_display)
    limit = host.gsg.max_texture_dimension
    if not all(0 < side <= limit for side in size):
        raise DisplayError(f"Cannot draw a picture of {size[0]}x{size[1]}: each side must be 1 to {limit}.")
    return open_buffer(host, "offscreen", size, sort=0)


def is_software(output: GraphicsOutput) -> bool:
    """Whether the driver is a software rasteriser."""
    renderer = output.gsg.driver_renderer.casefold()
    return any(name in renderer for name in _SOFTWARE_RENDERERS)


def close(output: GraphicsOutput) -> None:
    output.engine.remove_window(output)


def render_frame() -> None:
    """Draws every active output. Under a ShowBase, its own tasks do this."""
    GraphicsEngine.get_global_ptr().render_frame()
    TransformState.garbage_collect()
    RenderState.garbage_collect()


def finish(output: GraphicsOutput) -> None:
    """Waits until the last frame has really been drawn, by reading one pixel of it."""
    corner = output.make_display_region(0, 1 / output.get_x_size(), 0, 1 / output.get_y_size())
    corner.get_screenshot()
    output.remove_display_region(corner)


def read_picture(output: GraphicsOutput) -> Image.Image:
    """The last frame that was drawn."""
    texture: Texture = output.get_screenshot()
    size = (texture.x_size, texture.y_size)
    pixels = Image.frombytes("RGB", size, bytes(texture.get_ram_image_as("RGB")))
    return pixels.transpose(Image.Transpose.FLIP_TOP_BOTTOM)
