"""A sentry that sends the player back and then spares them, and one that is knocked over and dissolved."""

from tests.support.play import room


def sentries():
    level = room().element("@sentry", (0, 5, 0.55), yaw=170, seconds=1.0, alarm="seen")
    level.element("@door seen", (-4, -4, 0))
    # Small, and dissolved before it lands, since a tumble differs a little after a load.
    level.element("@sentry", (4, 5, 0), size=0.25, invert=True).element("@ball", (4.05, 5, 0.45), size=0.25)
    level.element("@field late", (4, 5, 0)).element("@not on", inputs="never")
    level.element("@delay late", inputs="on", seconds=0.3)
    return level, "wait 1.3; goto -4.5 0; goto -1 0; wait 0.4"


SCENES = (sentries,)
