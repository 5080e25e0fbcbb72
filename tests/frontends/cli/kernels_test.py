"""Each set of instructions, and any number of threads, gives the answers of the agenda engine."""

import math
import os
import random
import subprocess
import sys
from pathlib import Path

from program import ENGLISH, EXAMPLES, ProgramTest

NEEDS = {
    "plain": set(),
    "neon": {"neon"},
    "avx2": {"avx2", "fma", "bmi2"},
    "avx512": {"avx512f", "avx512vl", "avx512dq", "avx512bw"},
}


def processor_features():
    """Of the processor that the program was built for, which $PONENS_PROCESSOR names."""
    if os.environ["PONENS_PROCESSOR"] in ("aarch64", "arm64"):
        return {"neon"}
    if sys.platform == "darwin":
        return set(subprocess.check_output(["sysctl", "machdep.cpu"], text=True).lower().split())
    return set(Path("/proc/cpuinfo").read_text().split())


def wide_grammar(seed, phrases=30, rules=1500):
    """Its tables have bands of every kind: tags are brief, and a few phrases have most rules."""
    dice = random.Random(seed)
    names = [f"P{number}" for number in range(phrases)]
    symbols = names + names[:2] * phrases + [f"T{number}" for number in range(12)] * 2
    sides = {(dice.choice(names), *dice.choices(symbols, k=2)) for _ in range(rules)}
    sides |= {(dice.choice(names), dice.choice(symbols)) for _ in range(20)}
    sides |= {
        (f"T{number}", f"'{word}'") for number in range(12) for word in dice.sample("abcd", 2)
    }
    lines = [
        f"{a} -> {' '.join(rest)} [{dice.uniform(0.001, 0.1):.6f}]" for a, *rest in sorted(sides)
    ]
    return "\n".join(lines)


def sentences(seed, lengths):
    dice = random.Random(seed)
    return "\n".join(" ".join(dice.choices("abcd", k=length)) for length in lengths)


class KernelsTest(ProgramTest):
    def assert_same(self, found, expected):
        self.assertTrue(any(record["accepted"] for record in expected))
        for ours, theirs in zip(found, expected, strict=True):
            self.assertEqual(ours["accepted"], theirs["accepted"])
            if theirs["accepted"]:
                self.assertAlmostEqual(ours["log_weight"], theirs["log_weight"], places=8)
            trees = [[each["tree"] for each in one["derivations"]] for one in (ours, theirs)]
            self.assertEqual(*trees)

    def check_path(self, path):
        grammar = self.write("g.pcfg", wide_grammar(1))
        text = sentences(1, [9, 1, 2, 7, 3, 8])
        self.addCleanup(os.environ.pop, "PONENS_SIMD", None)
        os.environ["PONENS_SIMD"] = path
        if not NEEDS[path] <= processor_features():
            _, errors = self.ponens("parse", grammar, text=text, status=1)
            self.assertIn(f"lacks {path}", errors)
            self.skipTest(f"this processor lacks {path}")
        for schema in ("cky", "earley-trie"):
            for flags in (["--kbest", 3], ["--semiring", "inside"]):
                command = ["parse", grammar, "--schema", schema, *flags, "--engine"]
                answers = [self.records(*command, each, text=text) for each in ("tables", "agenda")]
                self.assert_same(*answers)

    def test_plain(self):
        self.check_path("plain")

    def test_neon(self):
        self.check_path("neon")

    def test_avx2(self):
        self.check_path("avx2")

    def test_avx512(self):
        self.check_path("avx512")

    def test_an_unknown_path_is_refused(self):
        environment = os.environ | {"PONENS_SIMD": "mmx"}
        _, errors = self.ponens("parse", ENGLISH, text="Mary saw a man", status=1, env=environment)
        self.assertIn("avx512, avx2, neon or plain", errors)

    def test_threads_share_one_long_sentence(self):
        grammar = self.write("g.pcfg", wide_grammar(2))
        for semiring in ("viterbi", "inside"):
            command = ["parse", grammar, "--schema", "cky", "--semiring", semiring, "--threads"]
            answers = [self.records(*command, count, text=sentences(2, [110])) for count in (2, 1)]
            self.assert_same(*answers)

    def test_threads_agree_with_the_closed_form(self):
        grammar = self.write("g.pcfg", "S -> S S [0.5] | 'a' [0.5]")
        flags = ["--schema", "cky", "--semiring", "inside", "--engine", "tables", "--threads", 2]
        [record] = self.records("parse", grammar, *flags, text="a " * 250)
        trees = math.comb(498, 249) // 250
        self.assertAlmostEqual(record["log_weight"], math.log(trees) - 499 * math.log(2), places=8)

    def test_folded_bilexical_cky_finds_the_best_weight_of_eisner(self):
        dice = random.Random(3)
        arcs = [f"'{a}' -> '{b}' [{dice.random():.4f}]" for a in "abcd" for b in "abcd"]
        grammar = self.write("g.dep", "\n".join(["ROOT -> 'a' [0.5] | 'b' [0.5]", *arcs]))
        text = sentences(3, range(2, 12))
        naive = ["--schema", EXAMPLES / "bilexical.schema", "--engine", "tables"]
        weights = [
            [record["weight"] for record in self.records("parse", grammar, *flags, text=text)]
            for flags in (naive, ["--schema", "eisner"])
        ]
        for ours, theirs in zip(*weights, strict=True):
            self.assertTrue(math.isclose(float(ours), float(theirs), rel_tol=1e-9))
        [report] = self.records("check", EXAMPLES / "bilexical.schema")
        self.assertEqual((report["written"], report["time"]), (5, 4))
