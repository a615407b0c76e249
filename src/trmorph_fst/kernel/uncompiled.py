"""Stands in for the module `cython` where the kernel runs interpreted.

Cython takes these decorators from a .py file only, and passes over them in a .pxd file.
"""

from collections.abc import Callable
from typing import TypeVar

Class = TypeVar("Class")


def cclass(cls: Class) -> Class:
    """The .pxd file says the same, but the other decorators need this one below them."""
    return cls


def no_gc(cls: Class) -> Class:
    """Compiled, the garbage collector never walks the instances, so none may be part of a cycle."""
    return cls


def freelist(size: int) -> Callable[[Class], Class]:
    """Compiled, so many freed instances are kept for reuse."""
    return lambda cls: cls
