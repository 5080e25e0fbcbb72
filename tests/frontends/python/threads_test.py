"""parse_all, limits, the interpreter's lock and Ctrl-C."""

import itertools
import math
import pickle
import tempfile
import threading
from concurrent.futures import ThreadPoolExecutor

import ponens
from ponens import Parser
from support import Case, catalan, in_another_process

# It would take days, in little memory.
ENDLESS = """
    import ponens, signal, threading, time
    grammar = ponens.Grammar.from_string("S -> S S [0.5] | 'a' [0.5]")
    parser = ponens.Parser(grammar, "cky", semiring="count", engine="tables")
    long = ["a"] * 1500
"""


def catalan_number(words):
    return math.comb(2 * words - 2, words - 1) // words


class ParseAllTest(Case):
    def test_results_come_in_order(self):
        lengths = [1 + number * 7 % 23 for number in range(400)]
        for threads in (1, 3, None):
            parser = Parser(catalan(), "cky", semiring="count", threads=threads)
            weights = [each.weight for each in parser.parse_all(["a"] * n for n in lengths)]
            self.assertEqual(weights, [catalan_number(n) for n in lengths])

    def test_it_reads_a_bounded_number_ahead_and_leaves_no_thread(self):
        drawn = itertools.count()
        threads = threading.active_count()
        results = Parser(catalan(), threads=2).parse_all(["a"] * 9 for _ in drawn)
        self.assertEqual(next(drawn), 0)
        self.assertEqual(len(list(itertools.islice(results, 500))), 500)
        self.assertLessEqual(next(drawn), 1 + 500 + 2 * 64)
        del results
        self.assertEqual(threading.active_count(), threads)

    def test_an_exception_comes_in_its_turn(self):
        def sentences():
            yield from [["a"] * 20] * 3
            raise OSError("the disk")

        results = Parser(catalan()).parse_all(sentences())
        self.assertTrue(all(next(results).accepted for _ in range(3)))
        self.assertRaisesRegex(OSError, "the disk", next, results)
        results = Parser(catalan(), "cky").parse_all([["a"], ponens.Tree("S", ["a"]), ["a"]])
        self.assertTrue(next(results).accepted)
        self.assertRaisesRegex(ponens.Error, "is a tree", next, results)

    def test_an_input_that_meets_a_limit_has_no_weight_and_the_rest_go_on(self):
        for name, limit in (("max_items", 200), ("max_memory", 20_000_000)):
            parser = Parser(catalan(), "cky", engine="agenda", threads=1, **{name: limit})
            first, long, last = parser.parse_all([["a"], ["a"] * 2000, ["a", "a"]])
            self.assertEqual((first.weight, last.weight, last.gave_up), (0.5, 0.125, None), name)
            for result in (long, pickle.loads(pickle.dumps(long))):
                self.assertIn("stopped", str(result.gave_up))
                for answer in ("accepted", "weight", "log_weight"):
                    self.assertRaises(ponens.GaveUp, getattr, result, answer)
                self.assertRaises(ponens.GaveUp, result.best)
            self.assertRaises(ponens.GaveUp, parser.parse, ["a"] * 2000)

    def test_time_is_a_limit_too(self):
        [result] = Parser(catalan(), timeout=1e-9).parse_all([["a"] * 2000])
        self.assertIn("raise `timeout`", result.gave_up.message)

    def test_threads_may_share_a_parser(self):
        parser = Parser(catalan(), semiring="count")
        with ThreadPoolExecutor(4) as pool:
            counts = pool.map(lambda n: len(parser.parse(["a"] * n).best(99)), [4, 5, 6] * 8)
        self.assertEqual(list(counts), [5, 14, 42] * 8)

    def test_threads_may_share_a_reader(self):
        lines = [f"{number} " * 30 for number in range(20_000)]
        with tempfile.NamedTemporaryFile("w") as file:
            print(*lines, sep="\n", file=file, flush=True)
            with ThreadPoolExecutor(4) as pool:
                parts = list(pool.map(list, [ponens.read_inputs(file.name)] * 4))
        self.assertEqual(sorted(itertools.chain(*parts)), sorted(map(str.split, lines)))

    def test_it_works_in_a_forked_child(self):
        script = """
            import os
            assert parser.parse(["a"] * 130).accepted and all(parser.parse_all([["a"]] * 9))
            if os.fork() == 0:
                print(sum(map(bool, parser.parse_all([["a"] * 130] * 2))), flush=True)
                os._exit(0)
            os.wait()
        """
        self.assertEqual(in_another_process(ENDLESS + script.replace("\n        ", "\n")), b"2\n")


class InterruptTest(Case):
    def test_long_calls_let_other_threads_run_and_end_at_ctrl_c(self):
        # The thread that sends the signal could not run if the call kept the lock. However early
        # or late the signal comes, it ends the loop.
        script = """
            rules = "[S] ||| [S,1] [S,2] ||| [2] [1] ||| 0\\n[S] ||| a ||| b ||| 0"
            pairs = ponens.Grammar.from_string(rules, "scfg")
            counter = ponens.Schema("n(0). n(J) :- n(I) if J = I + 1. goal :- n(-1).")
            calls = [
                lambda: parser.parse(long),
                lambda: list(parser.parse_all([long] * 9)),
                lambda: parser.parse(long[:40]).best(10**9),
                lambda: ponens.train(grammar, [long] * 9, schema="cky"),
                lambda: ponens.Translator(pairs).translate(long),
                lambda: ponens.product(grammar, [long], max_items=10**12),
                lambda: ponens.run(counter, max_items=10**12),
                lambda: ponens.verify("cky", grammars=10**9),
                lambda: ponens.compare(grammar, [long] * 99, ["cky", "earley"]),
            ]
            signal.signal(signal.SIGINT, signal.default_int_handler)
            for call in calls:
                arguments = threading.get_ident(), signal.SIGINT
                try:
                    threading.Timer(0.15, signal.pthread_kill, arguments).start()
                    while True:
                        call()
                except KeyboardInterrupt:
                    print(parser.parse(["a"] * 4).weight, end="")
        """
        output = in_another_process(ENDLESS + script.replace("\n        ", "\n"))
        self.assertEqual(output, b"5" * 9)

    def test_a_program_may_end_while_daemon_threads_are_in_the_engine(self):
        script = """
            import itertools, os, sys
            os.dup2(1, 2)
            single = ponens.Parser(grammar, threads=1)
            calls = [
                lambda: parser.parse(["a"] * 5),
                lambda: parser.parse(long),
                lambda: single.parse(["a"] * 5),
                lambda: single.parse(["a"] * 5).why(),
                lambda: list(parser.parse_all([long] * 9)),
                lambda: list(single.parse_all([["a"]] * 9)),
                lambda: ponens.train(grammar, [long], schema="cky"),
            ]
            started = threading.Barrier(len(calls) + 1)
            def repeat(call):
                started.wait()
                while True:
                    call()
            for call in calls:
                threading.Thread(target=repeat, args=[call], daemon=True).start()
            class Last:
                def __del__(self, sleep=time.sleep, write=os.write, read=ponens._core.read_grammar):
                    sleep(0.3)
                    write(1, read("S -> 'a'", "cfg").to_string("").encode())
            sys.last = Last()
            started.wait()
            parser.parse(long[:60])
        """
        output = in_another_process(ENDLESS + script.replace("\n        ", "\n"))
        self.assertEqual(output, b"S -> 'a'\n")

    def test_a_program_may_end_while_parse_all_works_ahead(self):
        script = """
            def sentences():
                yield long[:100]
                while True:
                    yield long
            results = parser.parse_all(sentences())
            print(next(results).accepted)
        """
        self.assertEqual(
            in_another_process(ENDLESS + script.replace("\n        ", "\n")), b"True\n"
        )
