#!/usr/bin/env python3
"""The `ponens` command of a wheel for macOS. It runs the program that is inside the package.

A repaired wheel's program finds its libraries by their place relative to its own. That holds within
the package, but not in the folder of commands, which may be anywhere.
"""

import importlib.util
import os
import sys
from pathlib import Path

package = importlib.util.find_spec("ponens")
if package is None or package.origin is None:
    sys.exit("ponens: its Python package is missing; install it again")
os.execv(Path(package.origin).with_name("program"), ["ponens", *sys.argv[1:]])
