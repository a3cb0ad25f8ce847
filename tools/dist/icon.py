"""The icon: an azure portal with its amber twin inside, again and again."""

from pathlib import Path

from PIL import Image, ImageChops, ImageDraw, ImageFilter

SIZES = (512, 256, 128, 48, 32, 16)
CANVAS = 1024
NIGHT, BRASS, AZURE, AMBER = (14, 22, 44), (214, 170, 92), (70, 180, 255), (255, 170, 50)


def draw_icon() -> Image.Image:
    rings = Image.new("RGB", (CANVAS, CANVAS))
    pen = ImageDraw.Draw(rings)
    for depth in range(5):
        size = 0.64**depth
        x, y = CANVAS / 2 + 70 * (1 - size), CANVAS / 2 + 40 * (1 - size)
        box = (x - 250 * size, y - 370 * size, x + 250 * size, y + 370 * size)
        pen.rounded_rectangle(box, 190 * size, outline=(AZURE, AMBER)[depth % 2], width=round(52 * size))
    lit = ImageChops.add(rings, rings.filter(ImageFilter.GaussianBlur(28)))
    icon = ImageChops.add(Image.new("RGB", lit.size, NIGHT), lit).convert("RGBA")
    plate = (40, 40, CANVAS - 40, CANVAS - 40)
    ImageDraw.Draw(icon).rounded_rectangle(plate, 210, outline=BRASS, width=16)
    mask = Image.new("L", icon.size)
    ImageDraw.Draw(mask).rounded_rectangle(plate, 210, fill=255)
    icon.putalpha(mask)
    return icon


def write_icons(folder: Path) -> list[Path]:
    """One PNG for each size, the largest first."""
    folder.mkdir(parents=True, exist_ok=True)
    icon = draw_icon()
    paths = [folder / f"{size}.png" for size in SIZES]
    for size, path in zip(SIZES, paths, strict=True):
        icon.resize((size, size), Image.Resampling.LANCZOS).save(path)
    return paths
