"""What `check` says of a fan."""

from collections.abc import Iterator, Sequence

from game.level.spec import ElementSpec, Finding

LEAST_REACH = 1.5  # The centre of a player who stands on it is 1.1 m up.


def _lifts_the_player(fan: ElementSpec, _: Sequence[ElementSpec]) -> Iterator[Finding]:
    if fan.pose.up.z > 0.7 and fan.number("reach") < LEAST_REACH:
        fix = f'Its "reach" is the height of a hovering body\'s centre: make it {LEAST_REACH:g} or more.'
        yield Finding("warning", fan.name, "It will barely lift the player.", fix)


CHECKS = {"fan": _lifts_the_player}
