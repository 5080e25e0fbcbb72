import json
import os
import resource

from program import COUNTS_MEMORY, ENGLISH, EXAMPLES, PATIENCE, RUNAWAY, ProgramTest

# Counting its parses takes days, so no machine finishes it within a test's limits.
LONG = "a " * 3000
ENDLESS = "--max-items", 10**10
QUICK = "--timeout", 0.3  # Only for runs in which nothing has to finish.
AT_ONCE = "--timeout", 1e-9


def with_time_enough(test):
    """Runs a test with ever longer timeouts, until only its one long input is given up."""

    def run(self):
        seconds = 0.125
        while 2 * seconds < PATIENCE / 4:
            try:
                return test(self, seconds)
            except AssertionError:
                if self.errors.count("time limit") < 2:
                    raise
            seconds *= 2
        return test(self, seconds)

    return run


class LimitsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.pairs = self.write("pairs.pcfg", "S -> S S [0.4] | 'a' [0.6]\n")

    def ponens(self, *arguments, **options):
        self.errors = ""
        output, self.errors = super().ponens(*arguments, **options)
        return output, self.errors

    def given_up(self, *arguments, text="", **options):
        output, errors = self.ponens(*arguments, "--json", text=text, status=1, **options)
        return [json.loads(line) for line in output.splitlines()], errors

    def assert_gave_up(self, record, cause):
        self.assertIn(cause, record["reason"])
        keys = "gave_up", "accepted", "weight", "log_weight", "derivations"
        self.assertEqual([record[key] for key in keys], [True, False, None, None, []])

    @with_time_enough
    def test_a_timeout_gives_up_on_one_input_and_answers_the_others(self, seconds):
        for engine, threads in (("auto", 1), ("tables", 2), ("agenda", 2)):
            options = "--semiring", "count", "--engine", engine, "--threads", threads
            (first, lost, last), errors = self.given_up(
                "parse", self.pairs, *options, "--timeout", seconds, text=f"a a a\n{LONG}\na a a a"
            )
            self.assertEqual((first["weight"], last["weight"]), ("2", "5"), engine)
            self.assert_gave_up(lost, f"time limit of {seconds:g} s")
            self.assertRegex(errors, r"<stdin>:2: .*--timeout(.|\n)*gave up on 1 of 3 inputs")

    def test_people_are_shown_no_weight_for_it(self):
        output, _ = self.ponens("parse", self.pairs, *AT_ONCE, text=LONG, status=1)
        self.assertRegex(output, r"\ngave up +stopped at the time limit")
        self.assertNotRegex(output, "weight|no parse")

    def test_a_timeout_ends_a_list_of_derivations(self):
        (record,), _ = self.given_up("parse", self.pairs, "--kbest", 10**9, *QUICK, text="a " * 40)
        self.assert_gave_up(record, "time limit")
        (record,), _ = self.given_up("weigh", self.pairs, "--kbest", 10**9, *QUICK)
        self.assert_gave_up(record, "time limit")

    @with_time_enough
    def test_translate_goes_on(self, seconds):
        grammar = self.write("g.stag", "q\nq -> S(x1:q x2:q) <=> T(x2 x1) # 0.4\nq -> a <=> b\n")
        options = "--kbest", 10**9, "--timeout", seconds
        (lost, found), _ = self.given_up("translate", grammar, *options, text="a " * 40 + "\na a")
        self.assert_gave_up(lost, "time limit")
        self.assertEqual(found["derivations"][0]["text"], "b b")

    def test_run_gives_a_record(self):
        schema = self.write("s.schema", "n(0). n(N) :- n(M) if N = M + 1. goal :- n(-1).")
        (record,), _ = self.given_up("run", schema, *ENDLESS, *QUICK)
        self.assert_gave_up(record, "time limit")

    def test_a_command_that_gives_up_leaves_the_old_grammar(self):
        synchronous = self.write("g.stag", "q\nq -> S(x1:q x2:q) <=> T(x2 x1)\nq -> a <=> b\n")
        for command in (("product", self.pairs), ("apply", synchronous)):
            with self.subTest(command[0]):
                options = "-o", self.write("old.cfg", "precious"), *ENDLESS, *QUICK
                _, errors = self.ponens(*command, *options, text=LONG, status=1)
                self.assertIn("time limit", errors)
                self.assertEqual((self.folder / "old.cfg").read_text(), "precious")

    def test_verify_and_transform_stop(self):
        _, errors = self.ponens("verify", "cky", "--grammars", 10**9, *QUICK, status=1)
        self.assertIn("time limit", errors)
        # Each of these gets the words of all that come after it.
        rules = (f"N{n} -> N{n + 1} | N{n + 1} N{n} | 'w{n}'\n" for n in range(5000))
        chain = self.write("chain.cfg", "".join(rules) + "N5000 -> 'a'\n")
        _, errors = self.ponens("transform", "normal-form", chain, *QUICK, status=1)
        self.assertIn("time limit", errors)

    @with_time_enough
    def test_train_learns_from_the_other_inputs(self, seconds):
        grammar = self.write("g.pcfg", "S -> S S [0.4] | 'a' [0.5] | 'boom' [0.1]\n")
        schema = "--schema", self.write("s.schema", RUNAWAY), *ENDLESS
        command = "train", grammar, *schema, "--iterations", 3, "--threads", 2
        expected, _ = self.ponens(*command, text="a a\na a a\n")
        output, errors = self.ponens(
            *command, "--timeout", seconds, text="a a\nboom\na a a\n", status=1
        )
        self.assertEqual(output, expected)
        self.assertEqual(errors.count("on line 2 of the corpus: stopped at the time limit"), 1)

    @with_time_enough
    def test_the_repl_goes_on(self, seconds):
        options = "--semiring", "count", "--timeout", seconds
        output, errors = self.ponens("repl", self.pairs, *options, text=f"{LONG}\na a a a\n")
        self.assertIn("time limit", errors)
        self.assertRegex(output, "weight +5 ")

    def test_a_trace_is_written_though_an_input_was_given_up(self):
        grammar = self.write("words.cfg", "S -> 'calm' | 'boom'\n")
        options = "--schema", self.write("s.schema", RUNAWAY), "--max-items", 50, "--trace", "t.txt"
        self.ponens("parse", grammar, *options, text="boom\ncalm\n", status=1)
        self.assertIn("calm", (self.folder / "t.txt").read_text())

    @COUNTS_MEMORY
    def test_the_peak_stays_near_the_memory_limit(self):
        works = {
            "forest": (LONG, "--engine", "agenda"),
            "derivations": ("a " * 40, "--kbest", 10**9),
            "two at once": (f"{LONG}\n{LONG}", "--threads", 2),
        }
        for name, (text, *options) in works.items():
            with self.subTest(name):
                corpus = self.write("in.txt", f"{text}\na a\n")
                process = self.start(
                    "parse", self.pairs, corpus, "--json", "--max-memory", "60M", *options
                )
                *lost, last = map(json.loads, process.stdout)
                _, status, usage = os.wait4(process.pid, 0)
                self.assertEqual(os.waitstatus_to_exitcode(status), 1)
                self.assertEqual(len(lost), len(text.splitlines()))
                for record in lost:
                    self.assertRegex(record["reason"], r"memory|more than \d+ MB")
                self.assertEqual(last["weight"], "0.144")
                self.assertLess(usage.ru_maxrss / 1024, 90)

    @COUNTS_MEMORY
    def test_long_numbers_count_as_memory(self):
        def limit_memory():
            resource.setrlimit(resource.RLIMIT_DATA, (100 << 20, 100 << 20))

        # Few items, with a hundred kilobytes of digits each.
        schema = self.write(
            "s.schema",
            "two. two :- one. one. power(0) :- two.\n"
            "power(N) :- power(M), power(M) if M < 20, N = M + 1.\n"
            "copy(0) :- power(20). copy(N) :- copy(M), two if M < 50000, N = M + 1.\n"
            "goal :- copy(50000).\n",
        )
        command = "run", schema, "--semiring", "count", "--threads", 1
        (record,), _ = self.given_up(*command, "--max-memory", "40M")
        self.assert_gave_up(record, "memory limit of 40 MB")
        (record,), _ = self.given_up(*command, preexec_fn=limit_memory)
        self.assert_gave_up(record, "out of memory")

    @COUNTS_MEMORY
    def test_a_slurm_job_keeps_to_its_memory(self):
        shares = (
            {"SLURM_MEM_PER_NODE": "80"},
            {"SLURM_MEM_PER_CPU": "40", "SLURM_CPUS_ON_NODE": "2"},
        )
        for share in shares:
            command = "parse", self.pairs, "--engine", "agenda"
            (record,), _ = self.given_up(*command, text=LONG, env=os.environ | share)
            self.assertRegex(record["reason"], "out of memory|more than 26 MB")

    def test_limits_that_are_not_met_change_nothing(self):
        command = "parse", ENGLISH, EXAMPLES / "sentences.txt"
        expected = self.records(*command)
        for size in ("500M", "2g", "1.5GB", "1GiB", "900000K", "1000000000", "99999T"):
            with self.subTest(size):
                options = "--max-memory", size, "--timeout", "1e9"
                self.assertEqual(self.records(*command, *options), expected)

    def test_a_limit_that_cannot_be_read_is_bad_usage(self):
        values = {"--max-memory": ("500", "G", "-1G", "2X", "infG"), "--timeout": (0, "2m", "inf")}
        for flag, wrong in values.items():
            for value in wrong:
                with self.subTest(value):
                    _, errors = self.ponens("parse", ENGLISH, f"{flag}={value}", status=2)
                    self.assertIn(f"{flag} takes", errors)
