import json
import select

from program import ENGLISH, PATIENCE, ProgramTest


class StreamingTest(ProgramTest):
    def test_each_answer_comes_before_the_next_line_is_written(self):
        for threads in (1, 2, 8):
            with self.subTest(threads=threads):
                process = self.start("parse", ENGLISH, "--json", "--threads", threads)
                for line in range(1, 200):
                    print("Mary sleeps", file=process.stdin, flush=True)
                    self.assertTrue(select.select([process.stdout], [], [], PATIENCE)[0])
                    self.assertEqual(json.loads(process.stdout.readline())["line"], line)
                process.stdin.close()
                self.assertEqual(process.wait(PATIENCE), 0)

    def test_output_is_in_input_order_on_any_number_of_threads(self):
        text = "".join(f"Mary saw a man{' in a park' * (line * 7 % 13)}\n" for line in range(600))
        one, *others = (
            self.records("parse", ENGLISH, "--threads", threads, text=text) for threads in (1, 2, 8)
        )
        self.assertEqual([record["line"] for record in one], list(range(1, 601)))
        for other in others:
            self.assertEqual(other, one)

    def test_a_closed_pipe_ends_the_program_quietly(self):
        for threads in (1, 2):
            with self.subTest(threads=threads):
                process = self.start("parse", ENGLISH, "--threads", threads)
                process.stdout.close()
                print("Mary sleeps", file=process.stdin, flush=True)
                self.assertEqual(process.wait(PATIENCE), 0)
                self.assertEqual(process.stderr.read(), "")
