"""Every element, declared once. The loader, `check`, the Blender panel and the reference derive from it.

The Blender add-on carries a copy of this file, so it imports the standard library alone.
"""

from dataclasses import dataclass
from typing import Literal

Value = bool | int | float | str
Triple = tuple[float, float, float]

# What an element's WORD means: a signal that it sends or hears, the name of a pair, or only a label.
Word = Literal["sends", "hears", "pairs", "names"]


@dataclass(frozen=True)
class Property:
    """A custom property. Its type is that of its default."""

    name: str
    default: Value
    help: str
    choices: tuple[str, ...] = ()
    limits: tuple[float, float] | None = None
    hears: bool = False  # The text is a list of signals, separated by spaces or commas.


@dataclass(frozen=True)
class ElementType:
    name: str
    label: str
    group: str
    help: str
    box: tuple[Triple, Triple]  # Lowest and highest corner, in the object's own space.
    word: Word = "names"
    properties: tuple[Property, ...] = ()
    # "fixed" ignores the object's scale; "scale" multiplies the box by it; "mesh" does too,
    # but takes the bounds of the object's mesh for the box if it has one.
    sizing: Literal["fixed", "scale", "mesh"] = "fixed"


def _standing(width: float, depth: float, height: float) -> tuple[Triple, Triple]:
    return (-width / 2, -depth / 2, 0.0), (width / 2, depth / 2, height)


def _centred(width: float, depth: float, height: float) -> tuple[Triple, Triple]:
    return (-width / 2, -depth / 2, -height / 2), (width / 2, depth / 2, height / 2)


def _on_wall(width: float, depth: float, height: float) -> tuple[Triple, Triple]:
    return (-width / 2, 0.0, -height / 2), (width / 2, depth, height / 2)


PROP_TYPES = ("cube", "ball", "prism")

_INVERT = Property("invert", False, "Work while the signal is off instead.")
_INPUTS = Property("inputs", "", "The signals that it reads.", hears=True)
_SIZE = Property("size", 1.0, "Times the usual size. Mass grows with its cube.", limits=(0.25, 4.0))
_MARKER = _centred(0.4, 0.4, 0.4)

# fmt: off
_TYPES = (
    ElementType("chamber", "Chamber settings", "Level", "Settings for the whole level.", _MARKER, properties=(
        Property("title", "", "Shown in the chamber list and on entering. The file's name if empty."),
        Property("hint", "", "Offered in the pause menu."),
        Property("sky", "day", "The sky outside.", choices=("day", "dawn", "dusk", "night")),
        Property("gun", "both", "The portals that the player can shoot at first.", ("both", "a", "none")),
        Property("practice_ball", False, "Let the player throw and recall a practice ball."),
        Property("sandbox", False, "Free play: no exit is needed, and the practice ball is allowed."),
    )),
    ElementType("spawn", "Spawn", "Level", "Where the player's feet start.", _standing(0.7, 0.7, 1.8)),
    ElementType("exit", "Trophy", "Level", "Touch it to finish. Origin at its base.",
                _standing(0.8, 0.8, 1.6)),
    ElementType("exitgate", "Exit gate", "Level",
                "An arch that leads into the next chamber, entered from its front. Open unless wired.",
                _standing(2.4, 0.5, 3.2), "hears", (_INVERT,)),
    ElementType("checkpoint", "Checkpoint", "Level",
                "After entering its box, the player comes back at its origin.",
                _standing(2, 2, 2.5), sizing="scale"),
    ElementType("cell", "Cell", "Level", "A box round one room, so that rooms out of sight are not drawn.",
                _centred(2, 2, 2), sizing="mesh"),
    ElementType("sign", "Sign", "Level", "A plaque on a wall, read from its front.",
                _on_wall(1.6, 0.04, 0.8), sizing="scale", properties=(
        Property("text", "", "What it says. {jump}, {use}, {fire_a} and the like show the player's keys."),
    )),
    ElementType("prompt", "Prompt", "Level", "Shows a line on screen while the player is in its box.",
                _standing(2, 2, 2.5), "hears", sizing="scale", properties=(
        Property("text", "", "What it says. {jump}, {use}, {fire_a} and the like show the player's keys."),
        _INVERT,
    )),

    ElementType("gate", "Gate", "Portals",
                "One of a linked pair of built-in portals. The ratio of their heights resizes what passes.",
                _centred(1.5, 0.1, 2.5), "pairs", sizing="scale", properties=(
        Property("framed", True, "Draw a frame. Without one the gate is invisible."),
        Property("two_sided", False, "Its back leads to the other's back."),
        Property("exit_only", False, "Things come out of it, but cannot go in: the pair is one-way."),
        Property("signal", "", "The pair is open only while this signal is on.", hears=True),
    )),
    ElementType("portal", "Placed portal", "Portals",
                "Opens portal A or B here, on the surface behind it: at the start, or when signalled.",
                _centred(1.5, 0.1, 2.5), "hears", (
        Property("colour", "b", "Which portal it opens.", choices=("a", "b")),
        _INVERT,
    )),
    ElementType("gun", "Gun pick-up", "Portals", "A stand that hands over the portal gun.",
                _standing(0.7, 0.7, 1.4), "sends", (
        Property("gives", "both", "Portal A alone, or both.", choices=("both", "a")),
    )),
    ElementType("field", "Clearing field", "Portals",
                "Closes the portals of a player who passes, blocks shots and dissolves props.",
                _standing(2, 0.1, 3), "hears", (_INVERT,), "mesh"),

    ElementType("cube", "Cube", "Props", "A 20 kg cube.", _centred(0.6, 0.6, 0.6), properties=(_SIZE,)),
    ElementType("ball", "Ball", "Props", "A 10 kg ball.", _centred(0.5, 0.5, 0.5), properties=(_SIZE,)),
    ElementType("prism", "Redirecting cube", "Props", "A 20 kg cube that sends a laser out of its front.",
                _centred(0.6, 0.6, 0.6), properties=(_SIZE,)),
    ElementType("dispenser", "Dispenser", "Props",
                "Drops a prop from its origin, and another when that is lost or its signal comes on again.",
                _standing(1.2, 1.2, 1.0), "hears", (
        Property("prop", "cube", "What it drops.", choices=PROP_TYPES),
        _SIZE,
    )),

    ElementType("button", "Floor button", "Controls", "Sends its signal while enough weight is on it.",
                _standing(1.4, 1.4, 0.12), "sends", (
        Property("weight", 5.0, "Kilograms needed. The player weighs 70.", limits=(0.0, 5000.0)),
    )),
    ElementType("switch", "Pedestal switch", "Controls", "Use it to turn its signal on and off.",
                _standing(0.4, 0.4, 1.15), "sends", (
        Property("timer", 0.0, "Seconds until it turns itself off; 0 for never.", limits=(0.0, 600.0)),
    )),
    ElementType("trail", "Trail", "Controls",
                "A strip along its forward axis that lights with its signal, to show the wiring.",
                ((-0.08, 0.0, 0.0), (0.08, 1.0, 0.01)), "hears", sizing="scale"),

    ElementType("door", "Door", "Machines",
                "Slides open while its signal is on. If nothing sends it one, it opens as the player nears.",
                _standing(2, 0.3, 3), "hears", (_INVERT,), "mesh"),
    ElementType("pad", "Launch pad", "Machines", "Throws what touches it in an arc along its forward axis.",
                _standing(1.6, 1.6, 0.1), "hears", (
        Property("distance", 8.0, "Metres forward to where the arc lands.", limits=(0.0, 60.0)),
        Property("rise", 0.0, "Metres that the landing is above the pad.", limits=(-40.0, 30.0)),
        Property("arc", 3.0, "Metres that the arc climbs above the higher of its ends.", limits=(0.1, 30.0)),
        _INVERT,
    )),
    ElementType("platform", "Lift or moving platform", "Machines",
                "Goes to its far end while its signal is on, and back when off. Shuttles if not wired.",
                ((-1.25, -1.25, -0.3), (1.25, 1.25, 0.0)), "hears", sizing="mesh", properties=(
        Property("rise", 3.0, "Metres up to the far end.", limits=(-100.0, 100.0)),
        Property("distance", 0.0, "Metres forward to the far end.", limits=(-100.0, 100.0)),
        Property("speed", 2.0, "Metres a second.", limits=(0.1, 8.0)),
        Property("shuttle", False, "Go to and fro while the signal is on, and stop when it is off."),
        Property("pause", 1.5, "Seconds that it waits at each end when it shuttles.", limits=(0.0, 60.0)),
        _INVERT,
    )),
    ElementType("liquid", "Hazard liquid", "Machines",
                "Sends the player back, and dissolves props. Origin on its surface.",
                ((-1.0, -1.0, -1.0), (1.0, 1.0, 0.0)), sizing="mesh"),

    ElementType("laser", "Laser", "Light", "Shines forward, through portals, glass and grates.",
                _on_wall(0.7, 0.25, 0.7), "hears", (_INVERT,)),
    ElementType("receiver", "Laser receiver", "Light", "Sends its signal while a laser strikes it.",
                _on_wall(0.9, 0.25, 0.9), "sends"),
    ElementType("bridge", "Light bridge", "Light",
                "Casts a solid sheet of light, 1.2 m wide, forward and through portals.",
                _on_wall(1.5, 0.2, 0.3), "hears", (_INVERT,)),

    ElementType("and", "And", "Logic", "On while all its inputs are.", _MARKER, "sends", (_INPUTS,)),
    ElementType("or", "Or", "Logic", "On while any input is.", _MARKER, "sends", (_INPUTS,)),
    ElementType("not", "Not", "Logic", "On while no input is.", _MARKER, "sends", (_INPUTS,)),
    ElementType("latch", "Latch", "Logic", "Stays on once any input has been.", _MARKER, "sends", (
        _INPUTS,
        Property("reset", "", "Signals that turn it off again.", hears=True),
    )),
    ElementType("delay", "Delay", "Logic", "Follows its inputs, late.", _MARKER, "sends", (
        _INPUTS,
        Property("seconds", 1.0, "How late.", limits=(0.0, 600.0)),
    )),
)
# fmt: on

ELEMENT_TYPES = {element.name: element for element in _TYPES}
