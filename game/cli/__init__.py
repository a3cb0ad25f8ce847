"""The `elsewall` command. Exit status 0 is success, 1 a bad level or script, 2 bad usage, 3 no route."""

import io
import os
import sys
from collections.abc import Sequence

from game.cli.arguments import parse
from game.errors import UserError

INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # A name in any script must print in any locale.
    arguments = parse(sys.argv[1:] if argv is None else argv)
    try:
        status: int = arguments.carry_out(arguments)
        sys.stdout.flush()
    except UserError as error:
        print(f"elsewall: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:  # As in `elsewall run ... | head`.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return INTERRUPTED
    return status
