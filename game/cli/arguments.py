"""The command line's grammar."""

import math
import re
from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from pathlib import Path

from game import __version__
from game.cli import commands
from game.render.options import MAX_DEPTH, QUALITIES

SMALLEST_SIDE, LARGEST_SIDE = 16, 8192
LEVEL_HELP = "a .glb or .gltf file, or the name of a shipped level"


def parse(argv: Sequence[str]) -> Namespace:
    if not argv or argv[0] not in _COMMANDS:
        return _play().parse_args(argv)
    summary, define = _COMMANDS[argv[0]]
    parser = ArgumentParser(f"elsewall {argv[0]}", description=summary)
    define(parser)
    arguments = parser.parse_intermixed_args(_join_points(argv[1:]))
    if argv[0] == "shot":
        _check_outside_view(parser, arguments)
    return arguments


def _play() -> ArgumentParser:
    others = "\n".join(f"  {name:7}{summary}" for name, (summary, _) in _COMMANDS.items())
    parser = ArgumentParser(
        "elsewall",
        description="Play Elsewall.",
        epilog=f"commands that need no display (see elsewall COMMAND --help):\n{others}",
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("level", metavar="LEVEL", nargs="?", help=f"go straight into it: {LEVEL_HELP}")
    parser.add_argument("--watch", action="store_true", help="reload the level whenever its file changes")
    parser.add_argument("--record", metavar="FILE", type=Path, help="save your play as a script")
    parser.add_argument("--play", metavar="SCRIPT", type=Path, help="show a script being played first")
    parser.add_argument("--version", action="version", version=f"Elsewall {__version__}")
    _add_drawing(parser)
    parser.set_defaults(carry_out=commands.play, usage_error=parser.error)
    return parser


def _check(parser: ArgumentParser) -> None:
    parser.add_argument("levels", metavar="LEVEL", nargs="+", help=LEVEL_HELP)
    parser.add_argument("--json", action="store_true", help="print the findings as a JSON list")
    parser.set_defaults(carry_out=commands.check)


def _run(parser: ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", help=LEVEL_HELP)
    parser.add_argument("script", metavar="SCRIPT", type=Path, help="an input script")
    parser.add_argument("--trace", metavar="FILE", type=Path, help="write every tick's state as JSON lines")
    parser.add_argument("--frames", metavar="DIR", type=Path, help="write pictures: 000000.png and so on")
    parser.add_argument("--fps", type=_within(float, 0.01, 1000), default=60.0, help="of game time (60)")
    _add_drawing(parser)
    parser.set_defaults(carry_out=commands.run)


def _shot(parser: ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", help=LEVEL_HELP)
    parser.add_argument("script", metavar="SCRIPT", type=Path, nargs="?", help="play this first")
    parser.add_argument("--out", metavar="PNG", type=Path, required=True, help="the picture to write")
    parser.add_argument("--eye", metavar="X,Y,Z", type=_point, help="an outside view from here")
    parser.add_argument("--look", metavar="X,Y,Z", type=_point, help="what it looks at (the player)")
    _add_drawing(parser)
    parser.set_defaults(carry_out=commands.shot)


def _bench(parser: ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", nargs="?", help=f"time one view of it: {LEVEL_HELP}")
    parser.add_argument("script", metavar="SCRIPT", type=Path, nargs="?", help="play this first")
    parser.add_argument("--only", metavar="SECTION", action="append", default=[], help="a part of the table")
    parser.add_argument("--json", action="store_true", help="print the figures as JSON")
    _add_drawing(parser)
    parser.set_defaults(carry_out=commands.bench, usage_error=parser.error)


def _soak(parser: ArgumentParser) -> None:
    parser.add_argument("--ticks", type=_within(int, 1, 10**10), default=1_000_000, help="(1000000)")
    parser.add_argument("--seed", type=int, default=0, help="(0)")
    parser.set_defaults(carry_out=commands.soak)


def _solve(parser: ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", help=LEVEL_HELP)
    parser.add_argument("--out", metavar="SCRIPT", type=Path, help="write the surest route that is found")
    parser.add_argument("--routes", metavar="DIR", type=Path, help="write every route and dead end")
    parser.add_argument(
        "--seconds",
        metavar="N",
        type=_within(float, 0.1, 86_400),
        default=120.0,
        help="the most to search for (120)",
    )
    parser.add_argument(
        "--without",
        metavar="TYPE",
        type=_avoidable,
        action="append",
        default=[],
        help="use no element of this type",
    )
    parser.add_argument("--first", action="store_true", help="stop at the first route")
    parser.add_argument("--seed", metavar="N", type=int, default=0, help="(0)")
    parser.add_argument(
        "--jobs", metavar="N", type=_within(int, 1, 256), help="processes (one for each core)"
    )
    parser.add_argument("--json", action="store_true", help="print each finding as a line of JSON")
    parser.add_argument("--worker", action="store_true", help=SUPPRESS)
    parser.set_defaults(carry_out=commands.solve)


def _doctor(parser: ArgumentParser) -> None:
    parser.add_argument("--out", metavar="PNG", type=Path, help="save the views that it draws")
    parser.add_argument("--only", choices=commands.DOCTOR_PARTS, help="one part of the report")
    parser.set_defaults(carry_out=commands.doctor)


_COMMANDS: dict[str, tuple[str, Callable[[ArgumentParser], None]]] = {
    "check": ("Report a level's errors and warnings.", _check),
    "run": ("Simulate a script, and print the final state as JSON.", _run),
    "shot": ("Draw one picture.", _shot),
    "solve": ("Search a level for routes, shortcuts and dead ends.", _solve),
    "bench": ("Measure speed.", _bench),
    "soak": ("Play at random for a long time, and check that the physics holds.", _soak),
    "doctor": ("Check this machine's graphics and sound, and print a report to attach to a bug.", _doctor),
}


def _add_drawing(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("drawing")
    group.add_argument("--size", metavar="WxH", type=_size, help="in pixels, such as 1280x720")
    group.add_argument("--quality", choices=QUALITIES)
    group.add_argument("--depth", metavar="N", type=_within(int, 0, MAX_DEPTH), help="0 draws portals closed")
    group.add_argument("--no-hud", dest="hud", action="store_false", help="no gun, crosshair or text")


def _check_outside_view(parser: ArgumentParser, arguments: Namespace) -> None:
    if arguments.look and not arguments.eye:
        parser.error("--look needs --eye")
    if arguments.eye and arguments.eye == arguments.look:
        parser.error("--eye and --look must be different points")


def _join_points(argv: Sequence[str]) -> list[str]:
    """argparse would take the value of `--eye -3,0,2` for an option."""
    words = iter(argv)
    return [f"{word}={next(words, '')}" if word in ("--eye", "--look") else word for word in words]


def _within(kind: type[int] | type[float], low: float, high: float) -> Callable[[str], float]:
    def number(text: str) -> float:
        value = kind(text)
        if not low <= value <= high:
            raise ArgumentTypeError(f"{text} is not between {low} and {high}")
        return value

    return number


def _avoidable(text: str) -> str:
    from game.sim.elements.affordances import avoidable_types

    name = text.casefold().removeprefix("@")
    if name not in avoidable_types():
        raise ArgumentTypeError(f"{text!r} is not one of: {', '.join(avoidable_types())}")
    return name


def _size(text: str) -> tuple[int, int]:
    match = re.fullmatch(r"(\d{1,9})[xX](\d{1,9})", text)
    if not match or not all(SMALLEST_SIDE <= int(side) <= LARGEST_SIDE for side in match.groups()):
        raise ArgumentTypeError(f"write WxH, such as 1280x720, each from {SMALLEST_SIDE} to {LARGEST_SIDE}")
    return int(match[1]), int(match[2])


def _point(text: str) -> tuple[float, float, float]:
    try:
        x, y, z = map(float, text.split(","))
    except ValueError:
        x = y = z = math.nan
    if not all(abs(value) < 1e6 for value in (x, y, z)):
        raise ArgumentTypeError("write three numbers as X,Y,Z, such as 0,-4,1.7")
    return x, y, z
