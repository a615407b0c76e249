"""The inner loops, as plain Python that Cython compiles.

Each .pxd file gives C types to the .py file of its name. Where there is no C compiler the same
.py files run interpreted, so all arithmetic is on integers and is masked where it could overflow.
"""
