"""Traces for people: the table, LaTeX and Graphviz."""

import re
import subprocess
from xml.etree import ElementTree

from program import ENGLISH, PATIENCE, RUNAWAY, ProgramTest, needs

AWKWARD = [r"\input{a}_%", "#$&~^", '"];x[\\', "&lt;<b>|", "[*--!`", r"\N^^5c", "çéǚßλЖ猫😀"]


class FormatsTest(ProgramTest):
    def written(self, kind, *arguments, **options):
        self.ponens(*arguments, "--trace", f"t.{kind}", **options)
        return (self.folder / f"t.{kind}").read_text("utf-8")

    def awkward(self, kind, words=AWKWARD):
        grammar = self.write("g.cfg", "S -> " + " ".join(f"'{word}'" for word in words) + "\n")
        return self.written(kind, "parse", grammar, "--schema", "earley", text=" ".join(words))

    def tool(self, *command):
        done = subprocess.run(
            command, cwd=self.folder, capture_output=True, timeout=PATIENCE, check=False
        )
        self.assertEqual(done.returncode, 0, done.stdout[-2000:] + done.stderr)
        return done.stdout

    def test_the_table_numbers_items_and_shows_a_second_derivation(self):
        schema = "0.5 :: a. 0.25 :: b.\none: c :- a.\ntwo: c :- b if a.\nd :- a.\nend: goal :- c.\n"
        table = self.written("txt", "run", self.write("s.schema", schema), "--semiring", "inside")
        rows = [re.split(r"\s\s+", line[2:].strip()) for line in table.splitlines()]
        self.assertIn(["2", "c", "one", "1", "0.75"], rows)
        self.assertRegex(table, r"\* \(2\) c +two +\d if 1\n")
        self.assertRegex(table, r"\n +\d  d +line 4 ")

    def test_columns_are_aligned_by_display_width(self):
        grammar = self.write("g.cfg", "S -> '猫猫'\n")
        lines = self.written("txt", "parse", grammar, "--schema", "cky", text="猫猫").splitlines()
        found = [re.match(r"(.*  )(?:rule|fact|grammar|scan)", line) for line in lines]
        self.assertEqual(len({len(row[1]) + row[1].count("猫") for row in found if row}), 1)

    def test_no_control_character_reaches_a_table(self):
        for kind in ("txt", "tex", "dot"):
            self.assertNotIn("\x1b", self.awkward(kind, ["\x1b[2J"]))

    def test_each_format_says_what_it_left_out(self):
        runaway = ("--schema", self.write("s.schema", RUNAWAY), "--max-items", 100)
        grammar = self.write("g.cfg", "S -> 'boom'\n")
        for kind in ("txt", "tex", "dot"):
            with self.subTest(kind=kind):
                cut = self.written(kind, "parse", ENGLISH, "--trace-steps", 9, text="Mary\nMary\n")
                self.assertRegex(cut, r"\d+ later steps are left out")
                self.assertIn("1 later deduction is left out", cut)
                self.assertIn("The goal has no proof", cut)
                stopped = self.written(kind, "parse", grammar, *runaway, text="boom", status=1)
                self.assertIn("The run stopped", stopped)
                self.assertIn("no deduction", self.written(kind, "parse", ENGLISH))

    def test_words_are_no_commands_to_latex(self):
        tex = self.awkward("tex")
        self.assertTrue(tex.isascii())
        self.assertNotIn(r"\input", tex)
        self.assertNotIn("^^", tex)
        self.assertIn(r"\codepoint{732B}", tex)

    def test_a_proof_that_shares_its_parts_stays_small(self):
        schema = "n(0).\nn(M) :- n(N), n(N) if N < 60, M = N + 1.\ngoal :- n(60).\n"
        self.assertLess(len(self.written("tex", "run", self.write("s.schema", schema))), 100_000)

    @needs("pdflatex")
    def test_latex_compiles(self):
        deep = self.write("deep.cfg", "S -> 'a' S | 'a'\n")
        wide = self.write("wide.schema", f"a('{'猫' * 900}').\ngoal :- {', '.join(['a(_)'] * 40)}.")
        documents = [
            self.awkward("tex", [*AWKWARD, "".join(map(chr, range(0xA1, 0x180))), "W" * 5000]),
            self.written("tex", "parse", deep, "--schema", "earley", text="a " * 40),
            self.written("tex", "run", wide),
            self.written("tex", "parse", deep),
            self.ponens("schemas", "stag-product", "--format", "tex")[0],
        ]
        for document in documents:
            self.tool("pdflatex", "-halt-on-error", "-draftmode", self.write("d.tex", document))

    @needs("dot")
    def test_graphviz_draws_words_as_they_are(self):
        self.awkward("dot")
        drawn = "".join(ElementTree.fromstring(self.tool("dot", "-Tsvg", "t.dot")).itertext())
        self.assertIn("S → " + " ".join(AWKWARD), drawn)
