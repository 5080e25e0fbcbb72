"""The commands that make a grammar, and the files that they write."""

import gzip
import os
import stat

from program import ENGLISH, EXAMPLES, ProgramTest


class OutputTest(ProgramTest):
    def convert(self, path, *arguments, **options):
        return self.ponens("convert", ENGLISH, "-o", path, *arguments, **options)

    def test_the_extension_names_the_format_unless_an_option_does(self):
        for name in ("g.rtg", "g.PCFG", "g.facts", "g.cfg.gz"):
            self.convert(name)
            self.assertEqual(self.records("parse", name, text="Mary sleeps")[0]["weight"], "0.04")
        plain = self.ponens("convert", ENGLISH)[0]
        self.assertEqual(gzip.decompress((self.folder / "g.cfg.gz").read_bytes()).decode(), plain)
        self.convert("g.txt", "--to", "pcfg")
        self.assertEqual((self.folder / "g.txt").read_text(), plain)

    def test_binarizing_warns_only_if_it_merges_empty_derivations(self):
        for rules, warned in (("B [0.3] | [0.2]", True), ("B [0.3]", False)):
            grammar = self.write("g.pcfg", f"S -> A 'x' [1]\nA -> {rules}\nB -> [1]\n")
            messages = self.ponens("transform", "binarize", grammar)[1]
            self.assertEqual("empty in several ways" in messages, warned)

    def test_a_link_is_followed_and_permissions_stay(self):
        target = self.folder / self.write("real.pcfg", "old")
        target.chmod(0o600)
        (self.folder / "link.pcfg").symlink_to("real.pcfg")
        self.convert("link.pcfg")
        self.assertTrue(target.read_text().startswith("S -> NP VP"))
        self.assertEqual(stat.S_IMODE(target.stat().st_mode), 0o600)
        self.assertEqual(sorted(os.listdir(self.folder)), ["link.pcfg", "real.pcfg"])

    def test_standard_output_is_written_in_place(self):
        log = self.folder / self.write("log", "before\n")
        with log.open("a") as output:
            self.convert("/dev/stdout", stdout=output)
        self.assertEqual(log.read_text(), "before\n" + self.convert("-")[0])

    def test_a_failure_leaves_the_old_file(self):
        self.write("big.pcfg", "S -> S S [0.5] | 'a' [0.6]\n")
        old = self.write("old.pcfg", "old")
        _, errors = self.ponens("transform", "normalize", "big.pcfg", "-o", old, status=1)
        self.assertIn("diverges", errors)
        self.assertEqual((self.folder / old).read_text(), "old")

    def test_a_file_that_cannot_be_written_is_named_with_the_cause(self):
        for path, cause in {"no/g.pcfg": "folder", ".": "directory", "g.txt": "--to"}.items():
            self.assertIn(cause, self.convert(path, status=1)[1])


class TreebankTest(ProgramTest):
    def test_a_treebank_gives_a_scored_parse_in_two_commands(self):
        options = ("--strip-tags", "--strip-empty", "--parents", "--markov", 1)
        self.ponens("induce", EXAMPLES / "tiny.trees", *options, "-o", "g.pcfg")
        (record,) = self.records("parse", "g.pcfg", "--restore", text="the small dog slept")
        self.assertEqual(
            record["derivations"][0]["tree"],
            "(S (NP (DT the) (JJ small) (NN dog)) (VP (VBD slept)))",
        )

    def test_a_file_with_the_penn_extension_holds_trees(self):
        trees = self.write("wsj.mrg", "( (S (NP Mary) (VP sleeps)) )\n")
        self.assertEqual(self.records("parse", ENGLISH, trees)[0]["weight"], "0.04")

    def test_several_files_are_one_treebank(self):
        output, _ = self.ponens("induce", self.write("one.trees", "(S a)"), "-", text="(S b)")
        self.assertEqual(output, "S -> 'a' [0.5]\nS -> 'b' [0.5]\n")

    def test_bad_options_are_bad_usage(self):
        for options in (("--markov", "two"), ("--unknown", "X"), ("--rare", 1, "--unknown", "a b")):
            self.ponens("induce", EXAMPLES / "tiny.trees", *options, status=2)
