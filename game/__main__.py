"""`python -m game`, and the script that frozen builds start in."""

import sys

from game.cli import main

sys.exit(main())
