"""The soak's arena for sunlight."""

from game.bench.arena import Arena


def sunroom() -> Arena:
    """Under a glass roof: mirrors, gates of two sizes, a sun that keeps moving, and what the light drives."""
    arena = Arena("sunroom")
    arena.room((-7, -7, 0), (7, 7, 6), omit=("+z",))
    arena.builder.quad((-7, -7, 6), (-7, 7, 6), (7, 7, 6), (7, -7, 6), "glass")
    arena.builder.light("sun", direction=(0.2, 0.6, -1))
    place = arena.builder.element
    place("@not tick", (0, 0, 5), inputs="tock")
    place("@delay tock", (1, 0, 5), inputs="tick", seconds=4.0)
    place("@sundial tick", (-4, -4, 0))
    place("@gate size", (0, 7, 2.5), yaw=180, scale=(2, 2, 2))
    place("@gate size", (7, -3, 1.25), yaw=90)
    place("@suncatcher lift", (-6.9, 3, 0.45), yaw=-90)
    place("@suncatcher way", (6, -3, 0), pitch=90, concentration=4.0)
    place("@platform lift", (5, 5, 0.3), rise=2.0)
    place("@door way", (-3, 0, 0))
    for number, spot in enumerate(((0, 3, 0.3), (2, 1, 0.3), (-2, 4, 0.3))):
        place("@mirror", spot, yaw=90 - 70 * number)
    arena.props((1, -1, 0.3), (3, 3, 0.25))
    place("@spawn", (0, -2, 0))
    return arena
