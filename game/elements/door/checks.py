"""What `check` says of a door."""

from collections.abc import Iterator, Sequence

from game.level.spec import ElementSpec, Finding


def _has_leaves(door: ElementSpec, _: Sequence[ElementSpec]) -> Iterator[Finding]:
    if door.text("opens") != "apart" and not door.meshes:
        fix = 'Name a mesh "@moving", and make it the child of the door.'
        yield Finding("warning", door.name, 'Its "opens" does nothing, since it has no mesh of yours.', fix)


CHECKS = {"door": _has_leaves}
