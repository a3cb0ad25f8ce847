"""Small levels in pairs, to hold a solver to: one with a script that finishes it, and a twin with no way out.

A twin is sealed by an argument that holds for any play, and never by a jump that is merely too far.
"""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from pyglm.glm import vec3

from game.bench.generated_hall import PORTAL_HEIGHT, Hall
from game.level.level_builder import LevelBuilder


@dataclass(frozen=True)
class GeneratedPair:
    kind: str
    solvable: LevelBuilder
    sealed: LevelBuilder
    proof: str  # A script that finishes `solvable`.


def pair(seed: int) -> GeneratedPair:
    """Consecutive seeds go through `KINDS` in turn."""
    kind = list(KINDS)[seed % len(KINDS)]
    solvable, sealed = Hall(Random(seed), sealed=False), Hall(Random(seed), sealed=True)
    for hall in (solvable, sealed):
        KINDS[kind](hall)
    return GeneratedPair(kind, solvable.builder, sealed.builder, "\n".join(solvable.lines) + "\n")


def _exit_in_the_open(hall: Hall, z: float = 0) -> None:
    """The twin's is in a closed case. A shot through a grate finds only metal in it."""
    at = (2 - hall.half_width, hall.length - 2, z)
    material = hall.random.choice(("glass", "grate", "metal"))
    hall.element("@exit", at)
    if hall.sealed:
        hall.case(at, 0.9, 2.2, material)
    hall.go(*at[:2])


def _exit_behind(hall: Hall, width: float, height: float) -> float:
    """In a vault with no plaster and one opening, whose y is returned."""
    y = hall.partition(width, height)
    hall.element("@exit", (0, hall.length - 1, 0))
    hall.go(0, y - 1)
    hall.go(0, hall.length - 1)
    return y


def _exit_behind_door(hall: Hall) -> None:
    hall.element("@door open", (0, _exit_behind(hall, 2, 3), 0))


def _plain(hall: Hall, ceiling: str = "metal") -> None:
    hall.shell(hall.random.uniform(15, 20), hall.random.uniform(4, 7), ceiling=ceiling)


def _with_gap(hall: Hall) -> tuple[float, float]:
    near = hall.random.uniform(7, 9)
    far = near + hall.random.uniform(6, 10)
    hall.shell(far + hall.random.uniform(5, 7), hall.random.uniform(6.5, 8), (near, far))
    return near, far


def _with_ledge(hall: Hall) -> tuple[float, float]:
    """Returns the y of its edge, and its height."""
    height = hall.random.uniform(2.5, 5)
    hall.shell(hall.random.uniform(15, 20), height + 5)
    return hall.ledge(height), height


def _spawn(hall: Hall, x: float, y: float, z: float = 0) -> None:
    hall.element("@spawn", (x, y, z), hall.random.uniform(0, 360))


def _walk(hall: Hall) -> None:
    bends, width = hall.random.randint(1, 4), hall.half_width
    hall.shell(3.5 * bends + 6, hall.random.uniform(3, 6), walls=hall.random.choice(("metal", "plaster")))
    _spawn(hall, 0, 1.5)
    for bend in range(bends):
        side, y, gap = (-1) ** bend, 3.5 * (bend + 1), hall.random.uniform(1.2, 2.5)
        hall.block((-side * width, y - 0.15, 0), (side * (width - gap), y + 0.15, hall.height))
        for along in (y - 0.9, y + 0.9):
            hall.go(side * (width - gap / 2), along, "walk")
    _exit_in_the_open(hall)


def _stairs_and_hops(hall: Hall) -> None:
    steps = [(0.4, hall.random.uniform(0.15, 0.3))] * hall.random.randint(3, 7)
    hops = [
        (hall.random.uniform(2, 3), hall.random.uniform(0.5, 0.8)) for _ in range(hall.random.randint(1, 3))
    ]
    steps[-1] = (2, steps[0][1])
    hall.shell(7 + sum(run for run, _ in steps + hops), 4 + sum(rise for _, rise in steps + hops))
    _spawn(hall, 1, 1.5)
    y, z = 3.0, 0.0
    for run, rise in steps + hops:
        hall.block((-hall.half_width, y, z), (hall.half_width, hall.length, z + rise))
        if (run, rise) in hops:
            hall.go(1, y - 1.1)
            hall.do("jump", "hold forward 0.45", "until grounded")
        y, z = y + run, z + rise
    _exit_in_the_open(hall, z)


def _portal_to_far_end(hall: Hall, z: float) -> None:
    _spawn(hall, 0, 1.5)
    entry = hall.side_panel(3)
    hall.shoot("b", hall.end_panel(2, z, far=True) + vec3(0, 0, 0.4))
    hall.shoot("a", entry)
    hall.go(entry.x - 1.5, entry.y)
    hall.go(entry.x + 1, entry.y)
    hall.do("hold forward 0.3")
    _exit_in_the_open(hall, z)


def _ledge(hall: Hall) -> None:
    _portal_to_far_end(hall, _with_ledge(hall)[1])


def _gap(hall: Hall) -> None:
    _with_gap(hall)
    _portal_to_far_end(hall, 0)


def _fling(hall: Hall) -> None:
    """Off a tower into the floor, and out of the wall behind it over a pool."""
    tower = hall.random.uniform(9, 11)
    hall.shell(hall.random.uniform(23, 26), tower + 4, (9, hall.random.uniform(13.5, 14.5)))
    hall.block((-hall.half_width, 0, 0), (-1, 3, tower))
    _spawn(hall, -2.5, 2.7, tower)
    hall.shoot("b", hall.end_panel(2.5, tower - 1, far=False))
    hole = hall.floor_panel(-2.5, 7)
    hall.shoot("a", hole)
    hall.go(hole.x, hole.y, "walk")
    hall.do("until grounded")
    _exit_in_the_open(hall)


def _cube_and_button(hall: Hall) -> None:
    """The twin's button wants more than the player and the cube weigh together."""
    _plain(hall)
    _spawn(hall, 0, 1.5)
    cube = vec3(hall.random.uniform(-3, -1), hall.random.uniform(3.5, 5), 0.3)
    button = vec3(hall.random.uniform(2, 3), hall.random.uniform(6, 8), 0)
    hall.element("@cube", cube, hall.random.uniform(0, 90))
    hall.element("@button open", button, weight=500 if hall.sealed else 15)
    hall.go(cube.x, cube.y - 1.4, "walk")
    hall.look(cube)
    hall.do("use")
    hall.look((cube.x, cube.y + 5, 1.5))
    hall.go(button.x - 1.5, button.y, "walk")
    hall.look(button + vec3(0, 0, 0.12))
    hall.do("wait 0.6", "use", "wait 0.4")
    _exit_behind_door(hall)


def _switch(hall: Hall) -> None:
    """The twin's door also waits for a signal that only the open door's own signal sends."""
    _plain(hall)
    _spawn(hall, 0, 1.5)
    x, y = hall.random.uniform(2, 3.5), hall.random.uniform(4, 8)
    hall.element("@switch pressed", (x, y, 0), timer=hall.random.choice((0, 6)))
    hall.element("@and open", (0, 1, 3), inputs="pressed opened" if hall.sealed else "pressed")
    if hall.sealed:
        hall.element("@latch opened", (1, 1, 3), inputs="open")
    hall.go(x - 1.2, y, "walk")
    hall.look((x, y, 1))
    hall.do("use")
    _exit_behind_door(hall)


def _laser(hall: Hall) -> None:
    """The twin's receiver is in a closed case of metal."""
    _plain(hall)
    _spawn(hall, 0, 9)
    beam, receiver = hall.random.uniform(1.5, 3), hall.random.uniform(6, 7.5)
    hall.element("@laser", (-hall.half_width, beam, PORTAL_HEIGHT), -90)
    hall.element("@receiver open", (-hall.half_width, receiver, PORTAL_HEIGHT), -90)
    if hall.sealed:
        hall.case((0.5 - hall.half_width, receiver, 0), 0.7, 2.2, "metal")
    hall.shoot("a", hall.side_panel(beam))
    hall.shoot("b", hall.side_panel(receiver))
    _exit_behind_door(hall)


def _bridge(hall: Hall) -> None:
    _, far = _with_gap(hall)
    _spawn(hall, 0, 2)
    x = hall.random.uniform(1, 2.5)
    hall.element("@bridge", (-hall.half_width, 5, 0.25), -90)
    hall.shoot("a", hall.side_panel(5))
    hall.shoot("b", hall.end_panel(x, 0, far=False))
    hall.go(x, 3, "walk")
    hall.go(x, far + 1)
    _exit_in_the_open(hall)


def _pad(hall: Hall) -> None:
    near, far = _with_gap(hall)
    _spawn(hall, 0, 1.5)
    x, y = hall.random.uniform(0, 3), near - 2
    hall.element("@pad", (x, y, 0), distance=far + 2 - y, arc=hall.random.uniform(2.5, 4))
    hall.go(x, y - 2, "walk")
    hall.look((x, far, 1.65))
    hall.do("until airborne forward", "wait 0.3", "until grounded")
    _exit_in_the_open(hall)


def _lift(hall: Hall) -> None:
    edge, height = _with_ledge(hall)
    _spawn(hall, 0, 1.5)
    x, y, speed = hall.random.uniform(0.5, 3), edge - 1.3, hall.random.uniform(1.5, 3)
    hall.element("@platform up", (x, y, 0.3), rise=height - 0.3, speed=speed)
    hall.element("@trigger up", (x, y, 0), scale=(0.8, 0.8, (height + 3) / 2.5))
    hall.go(x, y - 2.5)
    hall.go(x, y, "walk")
    hall.do(f"wait {height / speed:.2f}")
    hall.go(x, edge + 1)
    _exit_in_the_open(hall, height)


def _scale_gate(hall: Hall) -> None:
    """The way on is 1.1 m high. The twin's gates are of one size."""
    _plain(hall)
    _spawn(hall, -2.5, 1.5)
    small = hall.random.uniform(0.35, 0.55)
    scale = 1.0 if hall.sealed else small
    hall.element("@gate size", (-2.5, 5, 1.25), 180)
    hall.element("@gate size", (2, hall.length - 8, 1.25 * scale), scale=(scale,) * 3)
    hall.go(-2.5, 6)
    hall.do("hold forward 0.5")
    _exit_behind(hall, 0.8, 1.1)


def _tractor(hall: Hall) -> None:
    _, far = _with_gap(hall)
    _spawn(hall, -1, 3)
    x = hall.random.uniform(1, 3)
    hall.element("@tractor", (x, 0, hall.random.uniform(1.2, 1.8)))
    hall.look((x, 3, 1.65))
    hall.do("until airborne forward", f"wait {(far - 1) / 3:.2f}")
    _exit_in_the_open(hall)


def _fan(hall: Hall) -> None:
    edge, height = _with_ledge(hall)
    _spawn(hall, 0, 1.5)
    x, y = hall.random.uniform(0.5, 3), edge - 1.2
    hall.element("@fan", (x, y, 0), reach=height + 1.8)
    hall.go(x, y - 2.5)
    hall.go(x, y)
    hall.do("wait 2.5")
    hall.go(x, edge + 1)
    _exit_in_the_open(hall, height)


def _sunlight(hall: Hall) -> None:
    """The sun is overhead. The twin's roof is of metal, and lets none of it in."""
    _plain(hall, ceiling="metal" if hall.sealed else "glass")
    _spawn(hall, 0, 9)
    y = hall.random.uniform(5.5, 7.5)
    hall.builder.light("sun", hall.place((0, 0, 12)), colour=(1.5, 1.5, 1.5))
    catcher = (0.1 - hall.half_width, y, PORTAL_HEIGHT)
    hall.element("@suncatcher open", catcher, -90)
    hall.shoot("a", hall.floor_panel(hall.random.uniform(-2, 2), 2.5))
    hall.shoot("b", hall.side_panel(y))
    _exit_behind_door(hall)


def _sized_portals(hall: Hall) -> None:
    """The way on is 1.1 m high. The twin's gun has one size."""
    _plain(hall)
    _spawn(hall, 0, 2)
    hall.element("@chamber", (0, 1, 1), sized_portals=not hall.sealed)
    entry = hall.side_panel(hall.random.uniform(2, 4))
    hall.shoot("a", entry)
    hall.do("size 0.5")
    hall.shoot("b", hall.side_panel(hall.length - 7) - vec3(0, 0, 0.6))
    hall.go(entry.x - 1.5, entry.y)
    hall.go(entry.x + 1, entry.y)
    hall.do("hold forward 0.5")
    _exit_behind(hall, 0.8, 1.1)


KINDS: dict[str, Callable[[Hall], None]] = {
    "walk": _walk,
    "stairs and hops": _stairs_and_hops,
    "ledge": _ledge,
    "gap": _gap,
    "fling": _fling,
    "cube and button": _cube_and_button,
    "switch": _switch,
    "laser": _laser,
    "bridge": _bridge,
    "pad": _pad,
    "lift": _lift,
    "scale gate": _scale_gate,
    "tractor": _tractor,
    "fan": _fan,
    "sunlight": _sunlight,
    "sized portals": _sized_portals,
}
