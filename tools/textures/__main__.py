import argparse

from game import assets
from tools.textures.make import TEXTURES


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.textures", description="Paints the textures.")
    parser.add_argument("names", nargs="*", metavar="NAME", help="all of them if none is given")
    names = parser.parse_args().names or list(TEXTURES)
    if unknown := [name for name in names if name not in TEXTURES]:
        parser.error(f"there is no texture {unknown[0]!r}: choose from {', '.join(TEXTURES)}")
    for name in names:
        print(name, flush=True)
        TEXTURES[name](assets.TEXTURES)


if __name__ == "__main__":
    main()
