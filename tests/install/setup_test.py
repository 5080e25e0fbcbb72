"""./run on made-up machines, whose package managers, CMake and Ninja only take notes."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROWS = [
    line.split()
    for line in (ROOT / "cmake/packages.txt").read_text().splitlines()
    if line[0] != "#"
]
MANAGERS = "apt", "dnf", "pacman", "brew", "conda"
PLAIN = "bash env cat dirname readlink mkdir rm sed awk xargs getconf chmod perl touch echo"

INSTALLS = 'case "$*" in *--download-only*|*update*|*--info*) ;; *) touch "$HOME/ready";; esac'
COMMANDS = {
    "cmake": """[ -e "$HOME/ready" ] || [ -x "${CXX:-}" ] || { echo "ponens needs fmt"; exit 1; }
        touch "$PONENS_BUILD/CMakeCache.txt" """,
    "ninja": """printf '#!/bin/sh\\necho built with ${CXX:-the system}: $*' >"$PONENS_BUILD/ponens"
        chmod +x "$PONENS_BUILD/ponens" """,
    "id": 'if [ "$1" = -u ]; then echo "$USER_ID"; else echo "$USER_GROUPS"; fi',
    "sudo": '[ "$1" != -n ] && exec "$@"',
    "apt-get": INSTALLS,
    "apt-cache": 'case $2 in chromium) echo "Candidate: (none)";; *) echo "Candidate: 1.0";; esac',
    "dpkg-query": "case $* in *cmake) echo installed;; *) exit 1;; esac",
    "dnf": INSTALLS,
    "rpm": "case $* in *cmake) ;; *) exit 1;; esac",
    "pacman": f"case $* in --deptest\\ cmake) ;; --deptest*) exit 1;; *) {INSTALLS};; esac",
    "brew": f"case $* in list*cmake) ;; list*) exit 1;; *) {INSTALLS};; esac",
    "conda": """while [ "$1" != --prefix ]; do shift; done
        mkdir -p "$2/bin"; touch "$2/bin/c++"; chmod +x "$2/bin/c++" """,
}
COMMANDS["mamba"] = COMMANDS["micromamba"] = COMMANDS["conda"]
SYSTEMS = {
    "apt": ("apt-get", "apt-cache", "dpkg-query"),
    "dnf": ("dnf", "rpm"),
    "pacman": ("pacman",),
    "brew": ("brew",),
}


def packages(manager, *uses):
    names = [row[2 + MANAGERS.index(manager)] for row in ROWS if row[0] in uses]
    return [name for name in names if name != "-"]


class Machine:
    def __init__(self, test, *commands, user=0, groups="users"):
        folder = tempfile.TemporaryDirectory()
        test.addCleanup(folder.cleanup)
        self.home = Path(folder.name)
        (self.home / "bin").mkdir()
        (self.home / "notes").touch()
        for name in PLAIN.split():
            if shutil.which(name):
                (self.home / "bin" / name).symlink_to(shutil.which(name))
        for name in ("cmake", "ninja", "id", *commands):
            script = self.home / "bin" / name
            script.write_text(f'#!/bin/sh\necho {name} "$*" >>"$HOME/notes"\n{COMMANDS[name]}\n')
            script.chmod(0o755)
        self.environment = {
            "PATH": str(self.home / "bin"),
            "HOME": str(self.home),
            "PONENS_BUILD": str(self.home / "build"),
            "USER_ID": str(user),
            "USER_GROUPS": groups,
        }

    def run(self, *command, **variables):
        return subprocess.run(
            command or (ROOT / "run", "parse"),
            env=self.environment | variables,
            capture_output=True,
            text=True,
            check=False,
        )

    def script(self, commands, **variables):
        script = f"set -euo pipefail; source '{ROOT}/cmake/setup.sh'; {commands}"
        done = self.run(shutil.which("bash"), "-c", script, **variables)
        done.check_returncode()
        return done.stdout

    def calls(self, pattern):
        notes = (self.home / "notes").read_text().splitlines()
        return [line.split() for line in notes if re.match(pattern, line)]


class SetupTest(unittest.TestCase):
    def test_each_system_gets_the_packages_that_it_lacks_and_only_once(self):
        for manager, commands in SYSTEMS.items():
            with self.subTest(manager):
                machine = Machine(self, *commands)
                for _ in range(2):
                    done = machine.run()
                    self.assertEqual(done.stdout, "built with the system: parse\n", done.stderr)
                (call,) = machine.calls(r"(?!.*download-only).*( install |--needed)")
                wanted = [name for name in packages(manager, "build") if name != "cmake"]
                self.assertEqual(call[-len(wanted) :], wanted)
                self.assertNotIn("cmake", call)

    def test_nothing_is_installed_where_all_is_there(self):
        machine = Machine(self, *SYSTEMS["apt"], "conda")
        (machine.home / "ready").touch()
        self.assertEqual(machine.run().returncode, 0)
        self.assertEqual(machine.calls("apt|conda"), [])

    def test_an_administrator_uses_sudo_but_not_for_homebrew(self):
        for manager, uses_sudo in ("dnf", True), ("brew", False):
            machine = Machine(self, *SYSTEMS[manager], "sudo", user=1000, groups="staff wheel")
            self.assertEqual(machine.run().returncode, 0)
            self.assertEqual(bool(machine.calls(f"sudo {manager}")), uses_sudo)

    def test_without_root_any_conda_makes_an_environment_once(self):
        for conda in ("conda", "mamba", "micromamba"):
            with self.subTest(conda):
                machine = Machine(self, *SYSTEMS["dnf"], "sudo", conda, user=1000)
                for _ in range(2):
                    done = machine.run()
                    self.assertEqual(done.returncode, 0, done.stderr)
                self.assertEqual(machine.calls("dnf|sudo [^-]"), [])
                (call,) = machine.calls(conda)
                names = [re.split("[<>=]", each)[0] for each in call]
                self.assertEqual(names[names.index("conda-forge") + 1 :], self.environment_file())

    def environment_file(self):
        listed = (ROOT / "environment.yml").read_text().partition("dependencies:")[2]
        return re.findall(r"^  - ([\w-]+)", listed, re.MULTILINE)

    def test_the_environment_file_has_the_packages_of_the_table(self):
        self.assertEqual(self.environment_file(), packages("conda", "build", "test"))

    def test_without_root_or_conda_the_packages_are_named(self):
        done = Machine(self, *SYSTEMS["apt"], user=1000).run()
        self.assertEqual((done.returncode, done.stdout), (1, ""))
        for part in ("ponens needs fmt", "libfmt-dev", "micromamba"):
            self.assertIn(part, done.stderr)

    def test_the_source_of_packages_can_be_chosen(self):
        machine = Machine(self, *SYSTEMS["apt"], "conda")
        self.assertEqual(machine.run(PONENS_PACKAGES="none").returncode, 1)
        self.assertEqual(machine.calls("apt|conda"), [])
        self.assertEqual(machine.run(PONENS_PACKAGES="conda").returncode, 0)
        self.assertEqual(machine.calls("apt"), [])
        self.assertEqual(machine.run(PONENS_PACKAGES="nix").returncode, 2)

    def test_a_misspelt_compiler_is_named_and_nothing_is_installed_for_it(self):
        machine = Machine(self, *SYSTEMS["apt"], "conda")
        done = machine.run(CXX="g++-99 -m64")
        self.assertIn("CXX is 'g++-99 -m64', which is not a command", done.stderr)
        self.assertEqual((done.returncode, machine.calls("apt|conda")), (2, []))

    def test_a_tool_that_the_system_lacks_does_not_stop_the_others_and_is_tried_once(self):
        machine = Machine(self, *SYSTEMS["apt"])
        machine.script("lock_build; install_tools", PONENS_PACKAGES="none")
        self.assertEqual(machine.calls("apt"), [])
        machine.script("install_tools; install_tools")
        self.assertEqual(len(machine.calls("apt-cache policy chromium")), 1)
        installed = [call[-1] for call in machine.calls(r"apt-get(?!.*download-only).* install ")]
        self.assertEqual(
            installed, [name for name in packages("apt", "tool") if name != "chromium"]
        )

    def test_a_python_that_was_just_installed_is_found(self):
        machine = Machine(self)
        (machine.home / "ready").touch()
        said = machine.script(
            """python_in() { mkdir -p "$1"; printf '#!/bin/sh\\nexit %s' "$2" >"$1/python3"
              chmod +x "$1/python3"; }
            lock_build; PATH=$HOME/new:$HOME/old:$PATH
            python_in ~/old 1; is_ready test || echo old
            python_in ~/new 0; is_ready test && echo new"""
        )
        self.assertEqual(said, "old\nnew\n")

    def test_the_build_keeps_to_the_memory_of_a_slurm_job(self):
        for share in {"SLURM_MEM_PER_NODE": "2000"}, {"SLURM_MEM_PER_CPU": "500"}:
            jobs = Machine(self).script(
                "cores() { echo 64; }; build_jobs", SLURM_CPUS_ON_NODE="4", **share
            )
            self.assertEqual(jobs, "1\n")

    def test_the_libraries_of_a_conda_that_is_merely_on_the_path_are_left_alone(self):
        with tempfile.TemporaryDirectory() as folder:
            config = Path(folder, "conda/lib/cmake/absl/abslConfig.cmake")
            config.parent.mkdir(parents=True)
            config.write_text('message(FATAL_ERROR "the wrong Abseil")')
            done = subprocess.run(
                ["cmake", "-S", ROOT, "-B", f"{folder}/build", "-G", "Ninja"],
                env=os.environ | {"PATH": f"{folder}/conda/bin:{os.environ['PATH']}"},
                capture_output=True,
                text=True,
                check=False,
            )
        self.assertEqual(done.returncode, 0, done.stderr)

    def test_the_scripts_use_nothing_that_the_bash_of_a_mac_lacks(self):
        newer = r"mapfile|readarray|declare -[Agn]|local -[An]|&>>|\|&|;;&|\$\{\w+(,,|\^\^|@Q)"
        for name in ("run", "tests/run", *ROOT.glob("cmake/*.sh")):
            self.assertNotRegex((ROOT / name).read_text(), newer, os.fspath(name))
