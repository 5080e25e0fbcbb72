"""Training from the command line."""

import math

from program import ProgramTest

GRAMMAR = "S -> A [0.5] | B [0.5]\nA -> 'x' [1.0]\nB -> 'x' [0.5] | 'y' [0.5]\n"


class TrainTest(ProgramTest):
    def test_each_iteration_reports_the_likelihood_that_it_starts_from(self):
        grammar = self.write("g.pcfg", GRAMMAR)
        records = self.records("train", grammar, "--iterations", "2", text="x\ny\n")
        self.assertEqual([record["iteration"] for record in records], [1, 2])
        self.assertAlmostEqual(records[0]["log_likelihood"], math.log(0.75 * 0.25))
        self.assertAlmostEqual(records[1]["log_likelihood"], math.log(0.5 * 0.5))

    def test_an_input_without_a_parse_is_named_and_left_out(self):
        grammar = self.write("g.pcfg", GRAMMAR)
        output, messages = self.ponens("train", grammar, text="y\n\nz\n")
        self.assertIn("<stdin>:3: warning", messages)
        self.assertIn("S -> B [1]", output)

    def test_the_result_does_not_depend_on_the_threads(self):
        grammar = self.write("g.pcfg", GRAMMAR)
        corpus = "x\ny\nx\n" * 40
        outputs = {self.ponens("train", grammar, "--threads", n, text=corpus)[0] for n in "12"}
        self.assertEqual(len(outputs), 1)
