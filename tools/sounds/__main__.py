"""python -m tools.sounds [NAME...] rebuilds sounds/, or the files whose names begin with a NAME."""

import sys

from game.assets import SOUNDS
from tools.sounds.make import FILES, make


def main(names: list[str]) -> int:
    chosen = [file for file in FILES if not names or file.startswith(tuple(names))]
    if not chosen:
        print(
            f"No sound's name begins with {' or '.join(names)}. See {SOUNDS} for the names.", file=sys.stderr
        )
        return 2
    for file in chosen:
        (SOUNDS / file).write_bytes(make(file))
    print(f"Wrote {len(chosen)} sounds to {SOUNDS}")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
