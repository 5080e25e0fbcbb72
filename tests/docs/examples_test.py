"""Runs every ```console block of the README and the docs, from the project's root.

A line that starts with "$ " is a command; it goes on while its lines end in a backslash. `./run`
and `ponens` stand for the built program. The lines after a command are what it prints, on standard
output and standard error together, where a line "..." stands for any number of lines.
"""

import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```console\n(.*?)^```", re.MULTILINE | re.DOTALL)
EXAMPLE = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def examples(page):
    """Each command of a page, with the output that it shows."""
    for block in BLOCK.findall(page):
        yield from EXAMPLE.findall(block)


def output_of(command):
    script = 'ponens() { "$PONENS" "$@"; }\n' + re.sub(r"(?<![\w./])\./run\b", "ponens", command)
    return subprocess.run(
        ["bash", "-c", script],
        cwd=ROOT,
        env={**os.environ, "COLUMNS": "100"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    ).stdout


def matches(expected, output):
    """Blank lines at the end do not count."""
    pattern = "".join(
        r"(?:.*\n)*" if line.strip() == "..." else re.escape(line) + r"\n"
        for line in expected.rstrip("\n").split("\n")
    )
    return re.fullmatch(pattern, output.rstrip("\n") + "\n") is not None


class ExamplesTest(unittest.TestCase):
    def test_each_example_prints_what_its_page_shows(self):
        pages = [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]
        found = [
            (page, *example) for page in pages for example in examples(page.read_text("utf-8"))
        ]
        self.assertTrue(found)
        for page, command, expected in found:
            with self.subTest(page=page.name, command=command):
                output = output_of(command)
                if not matches(expected, output):
                    self.fail(f"the page shows\n{expected}\nbut the command prints\n{output}")

    def test_a_block_is_split_into_commands_and_their_output(self):
        page = "```console\n$ a \\\n  b\none\n\ntwo\n$ c\n```\n```sh\n$ d\n```\n"
        self.assertEqual(list(examples(page)), [("a \\\n  b", "one\n\ntwo\n"), ("c", "")])

    def test_only_dots_match_anything(self):
        self.assertTrue(matches("a\n...\nd\n", "a\nb\nc\nd\n\n"))
        self.assertTrue(matches("a\n...\n", "a\n"))
        self.assertFalse(matches("a\n...\nd\n", "a\nb\n"))
        self.assertFalse(matches("a\n", "a\nb\n"))
        self.assertFalse(matches("", "a\n"))
