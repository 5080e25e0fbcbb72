"""The manual page and the completion scripts, against what --help says."""

import fcntl
import os
import pty
import re
import select
import shutil
import subprocess
import termios

from program import PATIENCE, ProgramTest, needs

SHELLS = {
    "bash": (["bash", "--norc"], "source ./script"),
    "zsh": (["zsh", "-f"], "autoload compinit; compinit -uD; source ./script"),
}


class CompletionTest(ProgramTest):
    def options_by_command(self):
        for command in self.commands():
            names = re.findall(r"^  (-\S+)", self.ponens(command, "--help")[0], re.MULTILINE)
            yield command, set(",".join(names).split(",")) - {"-h"}

    @needs("groff")
    def test_the_manual_page_has_each_option_under_its_command(self):
        shown = subprocess.run(
            ["groff", "-man", "-ww", "-Tascii", "-P-cbou"],
            input=self.ponens("manual")[0],
            capture_output=True,
            encoding="utf-8",
            check=True,
        )
        self.assertEqual(shown.stderr, "")
        parts = re.split(r"^   ponens (\S+)", shown.stdout, flags=re.MULTILINE)
        sections = dict(zip(parts[1::2], parts[2::2], strict=True))
        for command, options in self.options_by_command():
            self.assertLessEqual(options - {"--help"}, set(re.split(r"[\s,]+", sections[command])))
        self.assertIn("(default: viterbi)", sections["parse"])

    def test_the_manual_page_has_a_commands_arguments_before_its_options(self):
        for section in self.ponens("manual")[0].split(".SH EXIT")[0].split(".SS ")[1:]:
            are_options = [font == "B" for font in re.findall(r"\.TP\n\\f(.)", section)]
            self.assertEqual(are_options, sorted(are_options), section.splitlines()[0])

    def test_bash_offers_just_the_options_of_each_command(self):
        self.write("script", self.ponens("completion", "bash")[0])
        for command, options in self.options_by_command():
            ask = f"COMP_WORDS=(ponens {command} -) COMP_CWORD=2; _ponens; echo ${{COMPREPLY[*]}}"
            offered = subprocess.check_output(
                ["bash", "-c", f"source ./script; {ask}"], cwd=self.folder, encoding="utf-8"
            )
            self.assertEqual(set(offered.split()), options)

    def test_tab_completes_commands_options_values_and_files(self):
        self.write("my grammar.pcfg", "")
        self.write("ours.schema", "")
        completed = {
            "transl\t": "translate",
            "--vers\t": "--version",
            "parse --surp\t": "parse|--surprisal",
            "parse my\t": "parse|my grammar.pcfg",
            "parse g --semiring ins\t": "parse|g|--semiring|inside",
            "parse g --semiring=ins\t": "parse|g|--semiring=inside",
            "parse g --schema eisn\t": "parse|g|--schema|eisner",
            "parse g --schema our\t": "parse|g|--schema|ours.schema",
            "parse g --kbest our\t": "parse|g|--kbest|our",
            "convert g -o my\t": "convert|g|-o|my grammar.pcfg",
            "transform --semiring inside bina\t": "transform|--semiring|inside|binarize",
            "transform trim my\t": "transform|trim|my grammar.pcfg",
            "run --json eisn\t": "run|--json|eisner",
            "run cky a b my\t": "run|cky|a|b|my grammar.pcfg",
        }
        for shell in SHELLS:
            with self.subTest(shell):
                self.assertEqual(self.type_into(shell, completed), list(completed.values()))

    def type_into(self, shell, lines):
        """The arguments that `ponens` gets when each line is typed after it."""
        command, set_up = SHELLS[shell]
        if not shutil.which(shell):
            self.skipTest(f"needs {shell}")
        self.write("script", self.ponens("completion", shell)[0])
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        process = subprocess.Popen(
            command,
            start_new_session=True,
            preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0),
            cwd=self.folder,
            env={"PATH": os.environ["PATH"], "HOME": str(self.folder), "TERM": "xterm"},
            **dict.fromkeys(("stdin", "stdout", "stderr"), theirs),
        )
        os.close(theirs)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)

        def enter(line):
            os.write(ours, f"{line}\n".encode())
            shown = b""
            while not shown.rstrip(b"\x1b[?2004hK").endswith(b"ready> "):
                self.assertTrue(select.select([ours], [], [], PATIENCE)[0], shown)
                shown += os.read(ours, 4096)

        record = f'ponens() {{ local IFS="|"; echo "$*" >>{shell}.log; }}'
        enter(f"{record}; {set_up}; PS1=ready'> '")
        for line in lines:
            enter(f"ponens {line}")
        return (self.folder / f"{shell}.log").read_text().splitlines()
