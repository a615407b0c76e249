"""What pyproject.toml cannot say: the compiled kernel, and the data that a wheel carries."""

import os
import shutil
import sys
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

KERNEL = Path("src/trmorph_fst/kernel")
# build/ is for the archives; setuptools works elsewhere.
WORK = ".build"
SHARED = "trmorph_fst.kernel._shared"


class BuildWithData(build_py):
    def run(self):
        super().run()
        if not self.editable_mode:
            data = Path(self.build_lib, "trmorph_fst", "data")
            for folder in ("grammar", "lexicon"):
                shutil.rmtree(data / folder, ignore_errors=True)
                shutil.copytree(folder, data / folder)
            shutil.copy("build/trmorph.table", data)


class BuildAllOrNothing(build_ext):
    """The compiled modules call each other in C, so one cannot run beside an interpreted one."""

    def run(self):
        try:
            super().run()
        except Exception as error:
            print(f"warning: the kernel will run interpreted: {error}", file=sys.stderr)
            for extension in self.extensions:
                Path(self.get_ext_fullpath(extension.name)).unlink(missing_ok=True)
            self.extensions = []


def kernel():
    flags = [] if sys.platform == "win32" else ["-O3", "-g0"]
    if sys.platform == "linux":
        flags.append("-fno-plt")
    extensions = [
        Extension(
            f"trmorph_fst.kernel.{types.stem}",
            [types.with_suffix(".py").as_posix()],
            extra_compile_args=flags,
        )
        for types in sorted(KERNEL.glob("*.pxd"))
        # Its functions are inlined into the modules that use them.
        if types.stem != "packing"
    ]
    # The code that every module needs for its arrays is compiled once, into this module.
    extensions.append(
        Extension(SHARED, [f"{KERNEL.as_posix()}/_shared.c"], extra_compile_args=flags)
    )
    directives = {
        "language_level": 3,
        # The annotations are for mypy; the .pxd files give the C types.
        "annotation_typing": False,
        "boundscheck": False,
        "wraparound": False,
        "initializedcheck": False,
        "cdivision": True,
        "auto_pickle": False,
    }
    return cythonize(
        extensions,
        include_path=["src"],
        build_dir=WORK,
        compiler_directives=directives,
        shared_utility_qualified_name=SHARED,
    )


setup(
    ext_modules=kernel(),
    cmdclass={"build_py": BuildWithData, "build_ext": BuildAllOrNothing},
    options={"build": {"build_base": WORK}, "build_ext": {"parallel": os.cpu_count()}},
)
