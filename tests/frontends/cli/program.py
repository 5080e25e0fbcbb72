"""What the tests of the built program share. $PONENS is its path."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[3] / "examples"
ENGLISH = EXAMPLES / "english.pcfg"
PATIENCE = 120  # Seconds. It only turns a hang into a failure.

# A sanitizer or an emulator takes memory of its own, and reserves more than any limit allows.
COUNTS_MEMORY = unittest.skipIf(
    sys.platform != "linux" or "PONENS_WRAPPED" in os.environ, "needs the plain program on Linux"
)


def needs(command):
    return unittest.skipUnless(shutil.which(command), f"needs {command}")


# Under this schema the word "boom" makes items without end.
RUNAWAY = """
include cky.
count(0) if word(_, "boom", _).
grow: count(N) :- count(M) if N = M + 1.
goal :- count(-1).
"""


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def start(self, *arguments, **options):
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        command = [os.environ["PONENS"], *map(str, arguments)]
        process = subprocess.Popen(command, cwd=self.folder, encoding="utf-8", **pipes | options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def ponens(self, *arguments, text="", status=0, **options):
        """Standard output and standard error of a run that must end with `status`."""
        process = self.start(*arguments, **options)
        output, errors = process.communicate(text, PATIENCE)
        self.assertEqual(process.returncode, status, errors)
        return output, errors

    def records(self, *arguments, text=""):
        output, _ = self.ponens(*arguments, "--json", text=text)
        return [json.loads(line) for line in output.splitlines()]

    def commands(self):
        overview = self.ponens("--help")[0].split("Commands:")[1].split("\n\n")[0]
        commands = re.findall(r"^  (\S+)", overview, re.MULTILINE)
        self.assertIn("parse", commands)
        return commands
