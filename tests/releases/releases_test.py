"""What worked with a release still does: its schemas and examples, run as a user's own files."""

import io
import json
import os
import re
import subprocess
import tarfile
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASES = ["12835a985e93f87b362ee6be169b1c54c9fef9bd"]
BLOCK = re.compile(r"^```console\n(.*?)^```", re.MULTILINE | re.DOTALL)
EXAMPLE = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def answers(output):
    """The weights that are shown to people, and each value of a JSON line with its key."""
    found = re.findall(r"^weight +\S+", output, re.MULTILINE)
    for line in re.findall(r"^\{.*\}$", output, re.MULTILINE):
        try:
            record = json.loads(line)
        except json.JSONDecodeError:
            continue
        found += list(record) + [
            (key, record[key]) for key in ("accepted", "weight", "item") if key in record
        ]
    return found


class ReleasesTest(unittest.TestCase):
    def releases(self):
        for commit in RELEASES:
            command = "git", "archive", commit, "README.md", "docs", "examples", "schemas"
            archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
            if archive.returncode != 0:
                self.skipTest("needs the project's git history")
            with tempfile.TemporaryDirectory() as folder:
                with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
                    for member in filter(tarfile.TarInfo.isfile, files):
                        path = Path(folder, member.name)
                        path.parent.mkdir(parents=True, exist_ok=True)
                        path.write_bytes(files.extractfile(member).read())
                yield Path(folder)

    def shell(self, folder, command):
        return subprocess.run(
            ["bash", "-c", 'ponens() { "$PONENS" "$@"; }\n' + command.replace("./run", "ponens")],
            cwd=folder,
            env={**os.environ, "COLUMNS": "100"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )

    def test_the_examples_of_its_manual_give_the_same_answers_with_its_schemas(self):
        for folder in self.releases():
            pages = "".join(page.read_text("utf-8") for page in sorted(folder.rglob("*.md")))
            compared = 0
            for block in BLOCK.findall(pages):
                for written, shown in EXAMPLE.findall(block):
                    if not answers(shown) or "--timeout" in written:
                        continue
                    command = re.sub(
                        r"--schema ([\w-]+)(?!\S)", r"--schema schemas/\1.schema", written
                    )
                    with self.subTest(command):
                        found = iter(answers(self.shell(folder, command).stdout))
                        self.assertEqual([each for each in answers(shown) if each not in found], [])
                    compared += 1
            self.assertGreater(compared, 30)

    def test_each_of_its_schemas_is_read_without_a_fault(self):
        for folder in self.releases():
            for schema in sorted(folder.rglob("*.schema")):
                with self.subTest(schema.name):
                    done = self.shell(folder, f"ponens schemas --format tex '{schema}'")
                    self.assertEqual(done.returncode, 0, done.stderr)
