"""Draws posed moments and compares the pictures."""

from dataclasses import replace

import numpy as np
from pyglm.glm import vec3

from game.bench.posing import posed
from game.geometry.pose import Pose
from game.level.level_builder import LevelBuilder
from game.render import graphics
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from game.sim.moment import Body

PLAIN = RenderOptions(quality="low", show_gun=False)
NOBODY = Body(0, "player", Pose(vec3(0, 0, -500)))

PAINTS = {
    "red": (0.9, 0.05, 0.05), "green": (0.05, 0.7, 0.05), "blue": (0.05, 0.1, 0.9), "yellow": (0.8, 0.7, 0.1),
    "teal": (0.02, 0.3, 0.3), "brown": (0.2, 0.08, 0.02), "grey": (0.1, 0.1, 0.1), "pink": (1.0, 0.0, 1.0),
}  # fmt: skip


class Studio:
    def __init__(self, level, size=(320, 180), options=PLAIN):
        self.output = graphics.open_offscreen(size)
        self.renderer = Renderer(self.output, options)
        self.renderer.show(level)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.renderer.destroy()
        graphics.close(self.output)

    def change(self, **options):
        self.renderer.options = replace(self.renderer.options, **options)

    def film(self, moment, frames=1, eye=None):
        self.output.active = True
        for _ in range(frames):
            self.renderer.draw(moment, eye=eye)
            graphics.render_frame()
        self.output.active = False  # Or it would be drawn again with every other studio's frame.
        return np.asarray(graphics.read_picture(self.output)).astype(int)

    def see(self, eye, portals=(), frames=1, **more):
        """With no player's body in the picture."""
        return self.film(posed(eye, portals, player=NOBODY, **more), frames)


def unlike(one, other, tolerance=16):
    """Which pixels differ."""
    return np.abs(one - other).max(axis=2) > tolerance


def strangers(picture, reference, tolerance=16):
    """How many pixels have a colour that the reference has nowhere within a pixel of that place."""
    height, width, _ = picture.shape
    rows, columns = np.nonzero(unlike(picture, reference, tolerance))
    strange = np.ones(len(rows), bool)
    for down in (-1, 0, 1):
        for across in (-1, 0, 1):
            beside = reference[np.clip(rows + down, 0, height - 1), np.clip(columns + across, 0, width - 1)]
            strange &= np.abs(picture[rows, columns] - beside).max(axis=1) > tolerance
    on_border = (rows % (height - 1) == 0) | (columns % (width - 1) == 0)  # Some neighbours are missing.
    return int((strange & ~on_border).sum())


def pink(picture):
    """Which pixels show the paint that marks what must not be seen."""
    red, green, blue = picture.transpose(2, 0, 1)
    return (red > green + 80) & (blue > green + 80)


class Painted(LevelBuilder):
    """Its materials are named from PAINTS and only glow, so they look the same wherever they are put."""

    def __init__(self):
        super().__init__()
        self.place = Pose()

    def triangles(self, corners, material="grey", **properties):
        points = [tuple(self.place.point(vec3(*point))) for point in np.reshape(corners, (-1, 3))]
        return super().triangles(points, material, **properties)

    def writer(self):
        writer = super().writer()
        for material in writer.json["materials"]:
            if material["name"] in PAINTS:
                material["pbrMetallicRoughness"] = {"baseColorFactor": [0, 0, 0, 1], "metallicFactor": 0}
                material["emissiveFactor"] = PAINTS[material["name"]]
        return writer
