"""`python build.py pictures [NAME...]`: retakes the pictures in the chamber list and the docs."""

import argparse
import io
import math
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image, ImageDraw, ImageFont

from game import cli
from game.assets import ROOT
from game.capture import Camera, save_picture
from game.errors import UserError
from game.level.catalogue import campaign, extras, find_level, read_about
from game.level.load import load_level
from game.render.fonts import font_path
from game.render.options import RenderOptions
from game.sim.script import commands
from game.sim.world import World
from game.solver.replay import play, solution_of

DOCS = ROOT / "docs/pictures"
PREVIEW_SIZE = (960, 540)  # As large as the chamber list shows it at 4K.
SHEET_TILE = (384, 216)
FLING_FPS = 25
FLING_FRAMES = slice(330, 428)  # From the edge of the board to the trophy.
TOUR_SIZE = (480, 270)
TOUR_STOPS = 12

TO_LIGHT_WING = "walk 0 7.5; goto 0 31; goto -6.4 31.5; goto -6.4 37.5; goto -4.85 38.5; walk -4.85 44;"

# Level, script, size, and any options of `elsewall shot`.
README_SHOTS: dict[str, tuple[str, str, tuple[int, int], *tuple[str, ...]]] = {
    "hall": (
        "03_gap",
        "goto 0 4.4; walk -3.2 3; look -7 6 1.3; fire a; look 5 19.6 1.4; fire b; walk -4 3.6;"
        "look -8 20 4.2; wait 1",
        (1280, 720),
    ),
    "corridor": (
        "sandbox",
        "walk 0 7.5; goto 10 7.5; walk 10 11; look 6 11 1.25; fire a; look 14 11 1.25; fire b; walk 8.4 10.5;"
        "look 6 11.9 1.55; wait 1",
        (640, 360),
    ),
    "sunlight": (
        "sandbox",
        f"{TO_LIGHT_WING} walk -4.85 68.5; look -2 65.8 1.5; fire a; look -10 74 4.2; fire b; walk -6.6 72.4;"
        "look -9 70 1.2; wait 2",
        (640, 360),
        "--eye=-12.4,67.4,1.9",
        "--look=-6,70.9,2.4",
    ),
    "sizes": (
        "sandbox",
        f"{TO_LIGHT_WING} walk -7.6 48.1; walk -6.4 48; walk -6.4 51; walk -11.3 51.5; look -11.4 57 1.4;"
        "fire a; size 2; look -15.6 57 2.6; fire b; walk -12.4 52; walk -12.4 55; walk -11.4 55.5;"
        "walk -11.4 56.95; look -11.4 60 1.65; wait 1",
        (640, 360),
        "--eye=-12.7,51.9,1.7",
        "--look=-12.7,57,2.45",
    ),
}


def shoot(level: str, script: str, out: Path, size: tuple[int, int], *options: str) -> None:
    """`elsewall shot` at twice the size, scaled down."""
    with TemporaryDirectory() as folder:
        lines, large = Path(folder, "script"), Path(folder, "large.png")
        lines.write_text(script.replace(";", "\n"), encoding="utf-8")
        _elsewall("shot", level, lines, "--out", large, "--size", f"{size[0] * 2}x{size[1] * 2}", *options)
        with Image.open(large) as picture:
            save_picture(picture.reduce(2), out)


def fling() -> None:
    """The great fling in the first fling chamber's solution, from `elsewall run --frames`."""
    level = find_level("06_fling")
    with TemporaryDirectory() as folder:
        film = ("--frames", folder, "--fps", FLING_FPS, "--size", "512x288")
        _elsewall("run", level, level.with_suffix(".solution"), *film)
        paths = sorted(Path(folder).iterdir())[FLING_FRAMES]
        first, *rest = (Image.open(path).copy() for path in paths)
    first.save(DOCS / "fling.webp", save_all=True, append_images=rest, duration=1000 // FLING_FPS, quality=50)


def contact_sheet() -> None:
    tiles = [
        (f"{number}  {read_about(path).title}", Image.open(path.with_suffix(".jpg")).resize(SHEET_TILE))
        for number, path in enumerate(campaign(), 1)
    ]
    save_picture(sheet(tiles, columns=5), DOCS / "campaign.jpg")


def _elsewall(*arguments: object) -> None:
    with redirect_stdout(io.StringIO()):
        if status := cli.main([*map(str, arguments), "--quality", "high"]):
            sys.exit(status)


def tour(path: Path) -> Image.Image:
    """Evenly spaced views along the solution, on one sheet."""
    level = load_level(path)
    rehearsal, world = World(level), World(level)
    play(rehearsal, commands(solution_of(level), rehearsal))
    stops = {round(1 + number * (rehearsal.ticks - 1) / TOUR_STOPS) for number in range(TOUR_STOPS)}
    pictures = []
    with Camera(world, TOUR_SIZE, RenderOptions()) as camera:
        for command in commands(solution_of(level), world):
            camera.follow(world.step(command))
            if world.ticks in stops:
                pictures.append((f"{world.time:.1f} s", camera.picture(frames=2)))
    return sheet(pictures, columns=4)


def sheet(pictures: Sequence[tuple[str, Image.Image]], columns: int) -> Image.Image:
    width, height = pictures[0][1].size
    page = Image.new("RGB", (width * columns, height * math.ceil(len(pictures) / columns)))
    font = ImageFont.truetype(font_path("Semibold"), height // 12)
    for number, (label, picture) in enumerate(pictures):
        left, top = number % columns * width, number // columns * height
        page.paste(picture, (left, top))
        corner = (left + 10, top + height - 8)
        ImageDraw.Draw(page).text(corner, label, "white", font, "ld", stroke_width=2, stroke_fill="black")
    return page


def main() -> None:
    parser = argparse.ArgumentParser("build.py pictures", description=__doc__)
    parser.add_argument("names", metavar="NAME", nargs="*", help="levels, or docs (everything)")
    parser.add_argument("--tour", metavar="DIR", type=Path, help="instead, sheets along solutions")
    arguments = parser.parse_args()
    levels = [find_level(name) for name in arguments.names if name != "docs"]
    for path in levels if arguments.names else [*campaign(), *extras()]:
        print(path.stem, flush=True)
        if not arguments.tour:
            shoot(str(path), "wait 1.5", path.with_suffix(".jpg"), PREVIEW_SIZE, "--no-hud")
        elif path.with_suffix(".solution").is_file():
            save_picture(tour(path), arguments.tour / f"{path.stem}.png")
    if not arguments.tour and ("docs" in arguments.names or not arguments.names):
        print("docs", flush=True)
        for name, (level, script, size, *options) in README_SHOTS.items():
            shoot(level, script, DOCS / f"{name}.jpg", size, *options)
        fling()
        contact_sheet()


if __name__ == "__main__":
    try:
        main()
    except UserError as error:
        sys.exit(str(error))
