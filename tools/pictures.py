"""`python build.py pictures [NAME...]`: the pictures in the chamber list and the docs, from the game itself."""

import argparse
import math
from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from game.capture import Camera, save_picture
from game.level.catalogue import campaign, extras, find_level
from game.level.load import load_level
from game.render.lettering import font_path
from game.render.options import RenderOptions
from game.sim.script import commands, parse_script
from game.sim.world import World
from tools.playtest.outcome import play, solution_of

PREVIEW_SIZE = (640, 360)
TOUR_SIZE = (480, 270)
TOUR_STOPS = 12


def preview(path: Path) -> None:
    """What the player sees on entering."""
    world = World(load_level(path))
    with Camera(world, (1280, 720), RenderOptions("high", show_gun=False)) as camera:
        camera.play(parse_script("wait 1.5"))
        save_picture(
            camera.picture().resize(PREVIEW_SIZE, Image.Resampling.LANCZOS), path.with_suffix(".jpg")
        )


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
    parser.add_argument("names", metavar="NAME", nargs="*", help="levels (all of them)")
    parser.add_argument("--tour", metavar="DIR", type=Path, help="instead, a sheet along each one's solution")
    arguments = parser.parse_args()
    for path in list(map(find_level, arguments.names)) or [*campaign(), *extras()]:
        print(path.stem, flush=True)
        if arguments.tour:
            save_picture(tour(path), arguments.tour / f"{path.stem}.png")
        else:
            preview(path)


if __name__ == "__main__":
    main()
