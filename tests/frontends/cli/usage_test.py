from program import ENGLISH, ProgramTest


class UsageTest(ProgramTest):
    def test_the_help_has_an_example_of_each_command(self):
        overview, _ = self.ponens("--help")
        for command in ("parse", "run", "schemas"):
            self.assertIn(f"\n  ponens {command} ", overview)
            self.assertIn(f"Examples:\n  ponens {command} ", self.ponens(command, "--help")[0])

    def test_the_version_is_printed(self):
        self.assertRegex(self.ponens("--version")[0], r"^ponens \d+\.\d+\.\d+\n$")

    def test_bad_usage_has_status_2_and_names_the_mistake(self):
        parse = ("parse", ENGLISH)
        for arguments, message in {
            (): "a command is needed",
            ("prase",): "did you mean parse?",
            ("--json", *parse): "must come before --json",
            ("parse",): "GRAMMAR is required",
            (*parse, "a", "b"): "'b' is one argument too many",
            (*parse, "--semirng", "count"): "did you mean --semiring?",
            (*parse, "--semiring", "insid"): "did you mean inside?",
            (*parse, "--input", "pictures"): "choose from text",
            (*parse, "--threads", "0"): "at least 1",
            (*parse, "--max-items=-5"): "at least 1",
            (*parse, "--schema"): "--schema",
            (*parse, "--agenda", "best", "--engine", "tables"): "--agenda best",
        }.items():
            with self.subTest(arguments):
                output, errors = self.ponens(*arguments, status=2)
                self.assertEqual(output, "")
                self.assertIn(message, errors)
