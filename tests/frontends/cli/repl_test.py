import os
import pty
import select
import signal

from program import ENGLISH, EXAMPLES, PATIENCE, ProgramTest


class ReplTest(ProgramTest):
    def test_a_pipe_can_parse_query_and_ask_why(self):
        lines = "Mary sleeps\n:query item(A, 0, 2)\n:why\n:semiring count\n:stats\n:trace t.json"
        output, errors = self.ponens("repl", ENGLISH, "--schema", "cky", text=lines)
        self.assertEqual(errors, "")
        for expected in ("item('S', 0, 2)  0.04", "goal holds", "firings"):
            self.assertIn(expected, output)
        self.assertEqual(output.count("line 1    Mary sleeps"), 2)
        self.assertTrue((self.folder / "t.json").exists())

    def test_no_error_ends_it(self):
        lines = ["a", ":wyh", ":grammar none.cfg", ":why (", ":kbest x", ":semiring x", ":query"]
        text = "\n".join([*lines, f":grammar {ENGLISH}", ":why goal", ":quit", ":wyh"])
        output, errors = self.ponens("repl", text=text)
        self.assertEqual(errors.count("error:"), len(lines))
        self.assertIn("goal does not hold", output)

    def test_the_word_for_unknown_ones_may_be_in_either_normal_form(self):
        grammar = self.write("g.cfg", "S -> 'caf\u00e9'")
        output, errors = self.ponens("repl", grammar, "--unknown", "cafe\u0301", text="tea")
        self.assertEqual(errors, "")
        self.assertIn("weight    1", output)

    def test_a_synchronous_grammar_translates(self):
        output, _ = self.ponens("repl", EXAMPLES / "mary.stag", text="yesterday Mary saw a man")
        self.assertIn("sah", output)

    def test_a_schema_alone_can_be_queried(self):
        schema = EXAMPLES / "routes.schema"
        output, _ = self.ponens("repl", "--schema", schema, text=":query route(home, X)")
        self.assertIn("route(home, ", output)

    def test_the_sentence_outlasts_a_new_semiring_for_facts(self):
        files = (EXAMPLES / "tagger.facts", "--schema", EXAMPLES / "tagger.schema")
        output, _ = self.ponens("repl", *files, text="time flies\n:semiring count\n:why")
        self.assertIn("weight    3", output)
        self.assertIn("goal holds", output)

    def test_a_file_gives_lattices_and_trees(self):
        trees = self.write("t.trees", "(S (NP Mary) (VP sleeps))")
        lines = f":read {EXAMPLES / 'heard.fst'}\n:query final(J)\n:read {trees}\n:query top(N)"
        output, errors = self.ponens("repl", ENGLISH, text=lines)
        self.assertEqual(errors, "")
        self.assertRegex(output, r"(?s)a lattice.*final\(4\).*Mary sleeps.*top\(0\)")

    def await_text(self, terminal, text):
        shown = b""
        while text.encode() not in shown:
            self.assertTrue(select.select([terminal], [], [], PATIENCE)[0], shown)
            shown += os.read(terminal, 1)

    def test_a_terminal_has_editing_history_and_reloading(self):
        terminal, device = pty.openpty()
        self.addCleanup(os.close, terminal)
        grammar = self.write("g.pcfg", "S -> 'né' [0.25]")
        streams = dict.fromkeys(("stdin", "stdout", "stderr"), device)
        environment = {**os.environ, "TERM": "xterm"}
        # libedit passes an interrupt on to its whole process group.
        process = self.start(
            "repl",
            grammar,
            env=environment,
            start_new_session=True,
            # On a slow machine, an interrupt below may come between two reads.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_IGN),
            **streams,
        )
        os.close(device)

        def enter(keys, expected):
            self.await_text(terminal, "ponens> ")
            os.write(terminal, keys.encode())
            self.await_text(terminal, expected)

        enter("é\x01n\n", "0.25")  # Ctrl-A goes to the start of the line.
        enter("\x10\n", "line 2    né")  # Ctrl-P recalls it.
        self.write(grammar, "S -> 'né' [0.75]")
        enter(":reload\n", "0.75")
        enter("dropped", "dropped")
        # Keys that come right after the prompt are echoed twice, so only a new prompt counts.
        shown = b""
        while b"ponens> " not in shown:
            if select.select([terminal], [], [], 0.5)[0]:
                shown += os.read(terminal, 1000)
            else:
                process.send_signal(signal.SIGINT)
        os.write(terminal, b":quit\n")
        self.await_text(terminal, ":quit")
        self.assertEqual(process.wait(PATIENCE), 0)
