"""The graphics driver, and whether it draws the known views rightly at each quality."""

from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path

import numpy as np
from panda3d.core import GraphicsOutput
from PIL import Image

from game.capture import save_picture
from game.doctor import views
from game.doctor.report import Report
from game.errors import DisplayError
from game.render import graphics
from game.render.options import QUALITIES, Quality, RenderOptions
from game.render.renderer import Renderer
from game.render.shading import glsl
from game.render.shading.quality import budget_for
from game.ui.canvas import Canvas


def examine(report: Report, out: Path | None) -> None:
    with ExitStack() as stack:
        output = _open(report)
        stack.callback(graphics.close, output)
        multisamples = _describe(report, output)
        renderer, canvas = Renderer(output, RenderOptions(QUALITIES[0])), Canvas(output, 80)
        stack.callback(renderer.destroy)
        stack.callback(canvas.destroy)
        known, (width, height) = views.known_views(), views.SIZE
        sheet = Image.new("RGB", (width * len(QUALITIES), height * len(known)))
        for row, view in enumerate(known):
            with report.attempt(view.name):
                faults: list[str] = []
                for column, quality in enumerate(QUALITIES):
                    picture = _draw(view, quality, renderer, canvas)
                    sheet.paste(picture, (column * width, row * height))
                    smooth = multisamples and budget_for(quality, graphics.is_software(output)).samples > 0
                    faults += _faults(view, quality, picture, smooth)
                report.check(view.name, *faults)
        refused = {variant.fragment for variant, shader in glsl.loaded.items() if shader.get_error_flag()}
        report.check("Shaders", *(f"the driver refused {name}" for name in sorted(refused)))
    if out:
        save_picture(sheet, out)
        report.fact("Pictures", out)


def _open(report: Report) -> GraphicsOutput:
    """With a window's driver, as in play, if there can be one."""
    if not graphics.has_display():
        report.fact("Display", "none, so this may not be the driver that you play with")
        return graphics.open_offscreen(views.SIZE)
    try:
        output = graphics.open_offscreen(views.SIZE, on_display=True)
    except DisplayError:
        report.check("Display", "no window with OpenGL 3.2 opens on it, so the game cannot start")
        return graphics.open_offscreen(views.SIZE)
    pipe = output.pipe
    report.fact("Display", f"{pipe.display_width}x{pipe.display_height}, scaled {pipe.display_zoom:.0%}")
    return output


def _describe(report: Report, output: GraphicsOutput) -> bool:
    """Returns whether the driver can multisample."""
    gsg = output.gsg
    report.fact("Driver", f"{gsg.driver_renderer}, by {gsg.driver_vendor}")
    report.fact("OpenGL", f"{gsg.driver_version}, through {output.pipe.type.name}")
    report.fact("Drawn by", "the processor" if graphics.is_software(output) else "a graphics card")
    trial = graphics.open_buffer(output, "trial", (1, 1), 0, budget_for(QUALITIES[-1], False).samples)
    output.engine.open_windows()
    samples = max(trial.get_fb_properties().multisamples, 1)
    graphics.close(trial)
    report.fact("Limits", f"textures of {gsg.max_texture_dimension} px, {samples}x anti-aliasing")
    return samples > 1


def _draw(view: views.View, quality: Quality, renderer: Renderer, canvas: Canvas) -> Image.Image:
    renderer.options = RenderOptions(quality, fov=views.FOV, show_gun=view.interface)
    if renderer.level is not view.level:
        renderer.show(view.level)
    with canvas.frame():
        if view.interface:
            views.draw_interface(canvas)
    renderer.draw(view.moment)
    graphics.render_frame()
    return graphics.read_picture(renderer.output)


def _faults(view: views.View, quality: Quality, picture: Image.Image, smooth: bool) -> Iterator[str]:
    pixels = np.asarray(picture, float)
    for check in view.checks:
        if (smooth or not check.needs_samples) and not check.holds(pixels):
            yield f"on {quality}, {check.fault}"
