"""A sundial that is turned by hand and by a signal, with suncatchers and a mirror in its light."""

from game.level.level_builder import LevelBuilder


def sundial():
    level = LevelBuilder().room((-8, -8, 0), (8, 8, 3), omit=["+z"]).element("@spawn")
    level.light("sun", direction=(0, 1, -1)).box((1.5, -5, 0), (6.5, -4.8, 3))
    level.element("@sundial go", (0, 1.5, 0), hours="12 14 10").element("@switch go", (1.5, 0, 0))
    level.element("@suncatcher west", (-7, 4, 1), yaw=-90).element("@suncatcher east", (7, 4, 1), yaw=90)
    level.element("@mirror", (-3, -2, 0.3), yaw=180).element("@suncatcher low", (-3, -7.9, 0.45))
    return level, "look 0 1.5 1; use; wait 1.6; look 1.5 0 1; use; wait 2.8"


SCENES = (sundial,)
