"""The lines of a parsed script. Each knows its line number, for errors."""

from dataclasses import dataclass

KEYS = ("forward", "back", "left", "right")
CONDITIONS = ("grounded", "airborne", "falling", "crossed", "still", "settled", "completed")


@dataclass(frozen=True, slots=True)
class Look:
    line: int
    x: float
    y: float
    z: float


@dataclass(frozen=True, slots=True)
class Turn:
    line: int
    yaw: float
    pitch: float


@dataclass(frozen=True, slots=True)
class Press:
    line: int
    button: str  # A field of Command.


@dataclass(frozen=True, slots=True)
class Size:
    """Turns the wheel, a step a tick, until the next shots are of this size."""

    line: int
    size: float


@dataclass(frozen=True, slots=True)
class Goto:
    """Ends there still at a walk, or on crossing a portal."""

    line: int
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Walk:
    """Ends there standing still, or on crossing a portal."""

    line: int
    x: float
    y: float


@dataclass(frozen=True, slots=True)
class Hold:
    line: int
    keys: tuple[str, ...]
    seconds: float


@dataclass(frozen=True, slots=True)
class Wait:
    line: int
    seconds: float


@dataclass(frozen=True, slots=True)
class Until:
    line: int
    condition: str
    keys: tuple[str, ...]
    timeout: float


@dataclass(frozen=True, slots=True)
class Funnelling:
    line: int
    on: bool


@dataclass(frozen=True, slots=True)
class Tick:
    """The same command, in full, for some ticks. Recordings are made of these."""

    line: int
    count: int
    inputs: tuple[str, ...]  # Keys, and fields of Command. A key that is part-way down is as `left=0.5`.
    yaw: float = 0.0
    pitch: float = 0.0


Instruction = Look | Turn | Press | Size | Goto | Walk | Hold | Wait | Until | Funnelling | Tick


@dataclass(frozen=True, slots=True)
class Comment:
    """Comment lines that follow one another are one comment, and `line` is the last of them."""

    line: int
    text: str


@dataclass(frozen=True)
class Script:
    name: str
    instructions: tuple[Instruction, ...]
    comments: tuple[Comment, ...] = ()
