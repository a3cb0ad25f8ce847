"""Made-up moments, and a real renderer to show them in."""

import numpy as np
from pyglm.glm import vec3

from game.geometry.pose import Pose, facing, turned
from game.level.level_builder import LevelBuilder
from game.render import graphics
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from game.sim.moment import Body, Hands, Moment

PLAIN = RenderOptions(quality="low", depth=0)


def hall():
    return LevelBuilder().room((-20, -20, -8), (20, 20, 12)).element("@spawn", (0, -19, -8))


def moment(
    time=1.0, at=(0, -18, 0.9), yaw=0.0, scale=1.0, velocity=(0, 0, 0), inside=None, hands=None, **rest
):
    hands = hands or Hands()
    pose = Pose(vec3(*at), turned(yaw), scale)
    eye = Pose(pose.point(vec3(0, 0, 0.75)), turned(yaw, hands.pitch), scale)
    return Moment(time, eye, Body(0, "player", pose, vec3(*velocity), inside), hands, **rest)


def looking(eye, at):
    return Pose(vec3(*eye), facing(vec3(*at) - vec3(*eye)))


class Studio:
    def __init__(self, size=(240, 180)):
        self.output = graphics.open_offscreen(size)
        self.renderer = Renderer(self.output, PLAIN)

    def show(self, builder, options=PLAIN):
        level = builder.level()
        self.renderer.options = options
        self.renderer.show(level)
        self.picture(moment(-100.0))  # Textures are uploaded during the first frame, which can differ.
        return level

    def draw(self, moment, events=(), eye=None):
        self.renderer.draw(moment, events, eye)

    def picture(self, moment, events=(), eye=None):
        self.draw(moment, events, eye)
        graphics.render_frame()
        return np.asarray(graphics.read_picture(self.output), int)

    def find(self, path):
        return self.renderer.scene.root.find(f"**/{path}")

    def bounds(self, path):
        """Of what is drawn under that node, in the world."""
        low, high = self.find(path).get_tight_bounds(self.renderer.scene.root)
        return np.array(low), np.array(high)

    def close(self):
        self.renderer.destroy()
        graphics.close(self.output)


def changed(one, other):
    """The pixels in which two pictures plainly differ."""
    return np.abs(one - other).max(axis=2) > 12
