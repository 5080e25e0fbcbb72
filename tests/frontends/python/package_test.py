"""The package as a whole: what a wheel holds, its stubs, and the examples of the manual."""

import ast
import doctest
import inspect
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import ponens
import ponens.dask
import ponens.nltk
import ponens.numpy
from support import ROOT, Case, printed

BUILD = Path(os.environ["PONENS"]).parent
IN_A_BUILD = unittest.skipUnless((BUILD / "CMakeCache.txt").exists(), "this is an installed wheel")


class PackageTest(Case):
    @IN_A_BUILD
    def test_what_a_wheel_holds_works_by_itself(self):
        with tempfile.TemporaryDirectory() as folder:
            install = ["cmake", "--install", BUILD, "--component", "python", "--prefix", folder]
            subprocess.run(install, check=True, stdout=subprocess.DEVNULL)
            script = "import ponens; print(ponens.__file__, ponens.schemas()['cky'], end='')"
            # -I -S: no PYTHONPATH, and no other package.
            script = f"import sys; sys.path += [{folder!r}]; {script}"
            output = subprocess.check_output([sys.executable, "-I", "-S", "-c", script], text=True)
            schema = subprocess.check_output(
                [Path(folder, "bin/ponens"), "schemas", "cky"], text=True
            )
            self.assertEqual(output, f"{folder}/ponens/__init__.py {schema}")
            self.assertLessEqual({"py.typed", "_core.pyi"}, set(os.listdir(f"{folder}/ponens")))
        self.assertIn(ponens.__version__, printed("--version"))

    def test_the_command_of_a_macs_wheel_runs_the_program_in_the_package(self):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "ponens").mkdir()
            Path(folder, "ponens/__init__.py").write_text("raise SystemExit('too slow to import')")
            Path(folder, "ponens/program").symlink_to(os.environ["PONENS"])
            command = shutil.copy(ROOT / "frontends/python/command.py", folder)
            output = subprocess.check_output([sys.executable, command, "--version"], text=True)
        self.assertIn(ponens.__version__, output)

    @IN_A_BUILD
    def test_the_build_names_all_missing_packages_at_once(self):
        with tempfile.TemporaryDirectory() as folder:
            hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("TBB", "Python3")]
            command = [
                "cmake",
                "-S",
                ROOT,
                "-B",
                folder,
                "-G",
                "Ninja",
                "-DPONENS_PYTHON=ON",
                *hidden,
            ]
            done = subprocess.run(command, capture_output=True, text=True)
        self.assertIn("apt-get install libtbb-dev python3-dev\n", done.stderr)
        self.assertIn("brew install tbb python\n", done.stderr)

    def test_each_library_that_the_build_looks_for_has_packages(self):
        text = (ROOT / "cmake/dependencies.cmake").read_text()
        wanted = set(re.findall(r"^ *ponens_(?:find|require)\w*\((\w[\w-]+) ", text, re.MULTILINE))
        table = (ROOT / "cmake/packages.txt").read_text()
        self.assertIn("Highway", wanted)
        self.assertLessEqual(wanted, set(re.findall(r"^\w+ +(\S+)", table, re.MULTILINE)))

    def test_the_stub_has_the_extensions_names(self):
        def public(thing):
            return {name for name in vars(thing) if not name.startswith("_")}

        stub = ast.parse(Path(ponens.__file__).with_name("_core.pyi").read_text())
        defined = {each.name: each for each in stub.body if hasattr(each, "name")}
        self.assertEqual({*defined, "version"}, public(ponens._core))
        for name, node in defined.items():
            if isinstance(node, ast.ClassDef):
                methods = {each.name for each in node.body} - {"__init__"}
                self.assertEqual(methods, public(getattr(ponens._core, name)))

    def test_records_are_no_tuples_so_that_they_can_get_more_fields(self):
        for module in (ponens, ponens.numpy):
            classes = [each for each in vars(module).values() if isinstance(each, type)]
            self.assertEqual([each for each in classes if issubclass(each, tuple)], [])

    def test_all_that_is_public_has_a_docstring(self):
        for module in (ponens, ponens.dask, ponens.nltk, ponens.numpy):
            for name in set(module.__all__) - {"Axis", "Input", "Weight"}:
                thing = getattr(module, name)
                members = [each for key, each in vars(thing).items() if not key.startswith("_")]
                for each in [thing, *members]:
                    if callable(each) or isinstance(each, property | staticmethod):
                        self.assertTrue(inspect.getdoc(each), (name, each))

    def test_the_examples_of_the_manual_print_what_it_shows(self):
        self.addCleanup(os.chdir, Path.cwd())
        os.chdir(ROOT)
        texts = {module.__name__: module.__doc__ for module in (ponens, ponens.numpy)}
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            blocks = re.findall(r"^```pycon\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)
            texts[page.name] = "\n".join(blocks)
        runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS, verbose=False)
        for name, text in texts.items():
            runner.run(doctest.DocTestParser().get_doctest(text, {}, name, name, 0))
        self.assertEqual(runner.failures, 0)
        self.assertGreater(runner.tries, 30)
