cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.lookup cimport Lookup
from trmorph_fst.kernel.parse cimport Parse, Symbols
from trmorph_fst.kernel.walk cimport Machine, Walkers

cdef int CLASS, MARK


@cython.final
cdef class Rewrite:
    cdef const unsigned short[::1] old
    cdef Py_ssize_t size, lead
    cdef list new

    @cython.locals(index=Py_ssize_t, at=Py_ssize_t)
    cdef bint matches(self, const unsigned char *path, Py_ssize_t count, Py_ssize_t start) noexcept


@cython.final
cdef class Rewriter:
    cdef Lookup lookup
    cdef Walkers walkers
    cdef Machine generator, open_generator
    cdef const unsigned char[::1] is_polar
    cdef list turns, follow_ups

    @cython.locals(forms=list, parse=Parse)
    cpdef list turn(self, str word)

    @cython.locals(
        path='const unsigned char *', count=Py_ssize_t, last=Py_ssize_t, start=Py_ssize_t,
        stop=Py_ssize_t, turn=Rewrite, follow_up=Rewrite)
    cpdef add_forms(self, Parse parse, list forms)

    @cython.locals(
        path='const unsigned char *', symbols=Symbols, is_open=bint, at=Py_ssize_t, label=int,
        labels=list, machine=Machine, spelled=str, form=str)
    cdef _spell(self, Parse parse, Py_ssize_t start, list new, Py_ssize_t stop, list forms)
