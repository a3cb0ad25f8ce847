"""How an element is declared. The loader, `check`, the Blender panel and the reference derive from that.

The Blender add-on carries a copy of this file, so it imports the standard library alone.
"""

from dataclasses import dataclass
from typing import Literal

Value = bool | int | float | str
Triple = tuple[float, float, float]

# What an element's WORD means: a signal that it sends or hears, the name of a pair, or only a label.
Word = Literal["sends", "hears", "pairs", "names"]

GROUPS = ("Level", "Portals", "Props", "Controls", "Machines", "Light", "Logic")  # In the menus' order.

# What the layers below need to know of an element, since they never ask for one by name.
Trait = Literal[
    "start",  # The player's feet start at its origin.
    "settings",  # Its properties are those of the whole level.
    "room",  # Its box is a cell, for culling.
    "opening",  # Two with the same word are a linked pair of portal faces.
    "goal",  # It finishes the level,
    "leads_on",  # and the next chamber follows without a pause.
    "prop",  # It is a loose body, whose PropKind is in its package's PROPS.
    "has_rules",  # It is a prop with rules and a State, so it must be placed in the level.
    "practice",  # It is the prop that a player can throw and recall in free play.
    "makes_props",  # Props of its `size` appear at its origin.
    "moves",  # Its State has a `shift`.
    "reflects",  # It is a prop that sends sunlight out of its front.
    "reads_sun",  # Its rules depend on shadows, so every quality must draw them all.
    "moves_sun",  # It changes the hour.
    "moves_meshes",  # Its children named `@moving` are its `meshes`, and take the place of its model.
    "shuts_rooms",  # It can fill a doorway, and its State then `blocks_view`.
    "hears_unnamed",  # With no word, it listens to the senders that have none.
    "signal_optional",  # With no word, nothing need listen to it.
    "puzzle_piece",  # It stands in the open, so a closed shape round it is a room and not a block.
    "viewpoint",  # The player will stand in it, so `check` looks for inverted faces from there.
    "volume",  # Its box is empty space, which Blender shows as a wire frame.
    "bodiless",  # Where it stands does not matter.
]


@dataclass(frozen=True)
class Property:
    """A custom property. Its type is that of its default."""

    name: str
    default: Value
    help: str
    choices: tuple[str, ...] = ()
    limits: tuple[float, float] | None = None
    hears: bool = False  # The text is a list of signals, separated by spaces or commas.
    choices_with: Trait | None = None  # The element types that have this trait join its choices.
    added: bool = False  # Added after the type's first release: its default is not in the digest.
    sends: bool = False  # As `hears`, but the element sends those signals.
    choices_without: Trait | None = None  # The types that have this trait are left out of `choices_with`.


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
    traits: tuple[Trait, ...] = ()


def standing(width: float, depth: float, height: float) -> tuple[Triple, Triple]:
    return (-width / 2, -depth / 2, 0.0), (width / 2, depth / 2, height)


def centred(width: float, depth: float, height: float) -> tuple[Triple, Triple]:
    return (-width / 2, -depth / 2, -height / 2), (width / 2, depth / 2, height / 2)


def on_wall(width: float, depth: float, height: float) -> tuple[Triple, Triple]:
    return (-width / 2, 0.0, -height / 2), (width / 2, depth, height / 2)


INVERT = Property("invert", False, "Work while the signal is off instead.")
SIZE = Property("size", 1.0, "Times the usual size. Mass grows with its cube.", limits=(0.25, 4.0))
MOVING = "moving"  # `@moving` is no element, but a mesh that the element above it moves.
MARKER = centred(0.4, 0.4, 0.4)
