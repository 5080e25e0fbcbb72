"""Installs the build of $PONENS, and uses the result as a user would."""

import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

BUILD = Path(os.environ["PONENS"]).resolve().parent
SENTENCE = ("Mary", "saw", "a", "man")


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    if done.returncode != 0:
        raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


class InstallTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        run("cmake", "--install", BUILD, "--prefix", cls.folder / "first place")
        cls.prefix = (cls.folder / "first place").rename(cls.folder / "moved")
        cls.examples = cls.prefix / "share/doc/ponens/examples"

    def test_the_program_parses_the_installed_example(self):
        command = (self.prefix / "bin/ponens", "parse", self.examples / "english.pcfg", "--json")
        self.assertIn('"weight": "0.008"', run(*command, input=" ".join(SENTENCE)))

    def test_the_manual_page_and_the_completions_are_the_programs_own(self):
        for path, command in {
            "man/man1/ponens.1": ["manual"],
            "bash-completion/completions/ponens": ["completion", "bash"],
            "zsh/site-functions/_ponens": ["completion", "zsh"],
        }.items():
            installed = (self.prefix / "share" / path).read_text("utf-8")
            self.assertEqual(installed, run(BUILD / "ponens", *command))

    def test_headers_stay_under_one_name_and_include_only_what_is_installed(self):
        include = self.prefix / "include"
        self.assertEqual([path.name for path in include.iterdir()], ["ponens"])
        self.assertFalse((include / "ponens/detail/frontends").exists())
        for header in include.rglob("*.h"):
            for name in re.findall(r'#include "(.*)"', header.read_text("utf-8")):
                if name.split("/")[0] not in ("absl", "fmt"):
                    self.assertTrue((include / name).is_file(), f"{header} includes {name}")

    def test_an_outside_project_builds_with_a_semiring_of_its_own(self):
        source = shutil.copytree(self.examples / "cpp", self.folder / "outside")
        headers = sorted(self.prefix.glob("include/ponens/*.h"))
        with (source / "longest.cpp").open("a") as program:
            program.writelines(f'#include "ponens/{header.name}"\n' for header in headers)
        build = source / "build"
        run("cmake", "-S", source, "-B", build, "-GNinja", f"-DCMAKE_PREFIX_PATH={self.prefix}")
        run("cmake", "--build", build)
        arguments = (self.examples / "english.pcfg", *SENTENCE)
        self.assertEqual(
            run(build / "best_tree", *arguments), "0.008 S NP Mary VP V saw NP D a N man\n"
        )
        self.assertEqual(run(build / "longest", *arguments), "7\n")

    def test_the_package_names_no_folder_of_the_build(self):
        files = list(self.prefix.glob("lib*/**/cmake/ponens/*"))
        self.assertTrue(files)
        for path in files:
            for folder in (BUILD, Path(__file__).resolve().parents[2]):
                self.assertNotIn(f"{folder}/", path.read_text("utf-8"))

    @unittest.skipUnless(shutil.which("dpkg-shlibdeps"), "this is not Debian")
    @unittest.skipIf("CMAKE_PREFIX_PATH" in os.environ, "the libraries are not Debian's")
    def test_the_debian_package_depends_on_each_library_that_the_program_loads(self):
        run("cpack", "-B", self.folder / "package", cwd=BUILD)
        (package,) = self.folder.glob("package/ponens_*.deb")
        root = self.folder / "unpacked"
        run("dpkg-deb", "--extract", package, root)
        program = root / "usr/bin/ponens"
        self.assertEqual(run(program, "--version"), run(BUILD / "ponens", "--version"))
        for path in ("share/man/man1/ponens.1.gz", "share/zsh/vendor-completions/_ponens"):
            self.assertTrue((root / "usr" / path).is_file(), path)
        self.assertTrue(list(root.glob("usr/lib/**/cmake/ponens/ponens-config.cmake")))

        depends = re.findall(r"(?:^|, )([^ ,\n]+)", run("dpkg-deb", "--field", package, "Depends"))
        libraries = re.findall(r"NEEDED +(\S+)", run("objdump", "-p", program))
        owners = run("dpkg-query", "--search", *(f"*/{library}" for library in libraries))
        for library in libraries:
            found = re.findall(rf"^([^:]+):.*/{re.escape(library)}$", owners, re.MULTILINE)
            self.assertTrue(set(found) & set(depends), f"{library} is in none of {depends}")
