"""The benchmark runs, and the yardstick agrees with ponens. The times mean nothing here."""

import os
import subprocess
import sys
import unittest

import benchmark


class BenchmarkTest(unittest.TestCase):
    def test_every_row_is_reported(self):
        examples = benchmark.HERE.parents[1] / "examples"
        grammar = examples / "english.pcfg"
        command = [sys.executable, benchmark.__file__, grammar, examples / "sentences.txt"]
        command += ["--parent", grammar, "--flat", grammar, "--runs", "1"]
        command += ["--ponens", os.environ["PONENS"]]
        table = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
        names = [line.split()[0] for line in table.splitlines() if not line.startswith("row ")]
        self.assertEqual(names, list(benchmark.ALL_ROWS))

    def test_a_wrong_weight_ends_the_benchmark(self):
        ours = benchmark.Run(1, 1, ['{"line": 1, "accepted": true, "log_weight": -2.0}'])
        with self.assertRaises(SystemExit):
            benchmark.compare_weights("viterbi", ours, benchmark.Run(1, 1, ["-2.1"]))
