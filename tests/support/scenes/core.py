"""The player, props and the first elements, each in every state that a save must keep."""

from tests.support.play import room


def machines():
    level = room(half=10, height=8).element("@chamber", gun="none", practice_ball=True)
    level.element("@gun", (0, 1.4, 0), gives="a").element("@checkpoint", (1.5, 0, 0))
    level.element("@switch go", (2.5, 1, 0), timer=3.0).element("@trail go", (3, 0, 0))
    level.element("@delay late", inputs="go", seconds=0.4).element("@latch held", inputs="late")
    level.element("@and both", inputs="go late").element("@or any", inputs="go").element(
        "@not idle", inputs="go"
    )
    level.element("@door late", (6, 6, 0)).element("@portal late", (-9.9, 0, 1.3), yaw=-90)
    level.element("@dispenser late", (-4, -4, 2)).element("@button down", (-4, -4, 0))
    level.element("@dispenser", (-7, -7, 3), prop="ball")
    level.element("@field late", (-7, -7, 0)).element("@pad late", (-8, 8, 0))
    level.element("@laser late", (-10, 4, 1), yaw=-90).element("@receiver lit", (10, 4, 1), yaw=90)
    level.element("@bridge lit", (-6, 10, 3), yaw=180).element("@prompt", (1.5, 0, 0), text="Hello")
    level.element("@platform", (7, -7, 1), rise=1.0, speed=4.0, pause=0.3).element("@liquid", (4.5, -2, 0.5))
    level.element("@gate g", (0, 8, 1.25), signal="late").element("@gate g", (3, 8, 1.25))
    level.element("@exitgate held", (1.5, -3, 0)).element("@exit", (1.5, -4.5, 0))
    script = "walk 0 0.6; fire a; walk 1.5 0; look 2.5 1 1; use; turn 90; recall; wait 0.3; use; wait 1"
    return level, f"{script}; look 4.5 -2 1.65; hold forward 0.9; goto 1.5 -4.2; wait 2"


def fling():
    script = "look 6 3 8; fire b; look 0 0.1 0; fire a; turn 40; until crossed; until grounded"
    return room((0, 0, 9), height=14), f"{script}; jump; wait 0.55; jump; wait 0.6"


def carrying():
    level = room().element("@cube", (0, 1.5, 0.3), yaw=100).box((-6, -6, 0), (-5, 6, 6), "metal")
    level.element("@ball", (4, -4, 0.25)).element("@ball", (3, -4, 0.25)).element("@prism", (2, -4, 0.3))
    shots = "look 0 6 1.25; fire a; look 6 0 1.25; fire b; look 0 1.5 0.3; use"
    jam = "look -9 0 1.65; hold forward 2.6"
    return level, f"{shots}; look 0 9 1.65; walk 0 5.4; goto 0 7; {jam}; turn 180; wait 0.7; use; wait 3"


def shrinking():
    level = room().element("@gate g", (0, 2, 2.5), yaw=180, scale=(2, 1, 2)).element("@gate g", (4, 0, 1.25))
    return level.box((3, 1, 0), (5, 4, 0.15)), "goto 0 3; hold forward 1"


def pad():
    level = room(height=9).element("@pad", (0, 1.5, 0), distance=3.0).element("@ball", (4, 4, 5))
    return level, "hold forward 2"


def wedged():
    level = room((0, 0, 2)).quad((0, -2, 0), (1, -2, 4), (1, 2, 4), (0, 2, 0))
    return level.quad((0, 2, 0), (-1, 2, 4), (-1, -2, 4), (0, -2, 0)), "wait 1"


def stuck_prop():
    """A squeezed cube shudders, and never twice alike. So its saves are not played on."""
    level = room().element("@cube", (3, 0, 0.3)).element("@bridge", (3, -6, 0.36))
    return level, "wait 1"


def lift():
    level = room((0, -0.6, 1), half=12).element(
        "@platform", (0, 0, 1), rise=3.0, distance=8.0, pause=0.0, speed=4.0
    )
    return level.element("@cube", (0, 0.5, 1.3)), "wait 3"


SCENES = (machines, fling, carrying, shrinking, pad, wedged, stuck_prop, lift)
