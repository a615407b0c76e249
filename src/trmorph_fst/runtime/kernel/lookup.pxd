cimport cython

from trmorph_fst.runtime.kernel.parse cimport Parse, Symbols
from trmorph_fst.runtime.kernel.score cimport Scorer
from trmorph_fst.runtime.kernel.walk cimport Machine, Walker, Walkers

cdef int MAX_TRAIL, MAX_SYMBOL_BYTES


@cython.final
cdef class Lookup:
    cdef Symbols symbols
    cdef Machine analyzer
    cdef Scorer scorer
    cdef Walkers walkers
    cdef object widen
    cdef bint always_widen

    @cython.locals(walker=Walker, parses=list, is_settled=bint)
    cpdef list analyze(self, str word)

    @cython.locals(
        owner=bytearray, out='char *', size=Py_ssize_t, room=Py_ssize_t, word=str, parses=list,
        head=bytes, index=Py_ssize_t)
    cpdef bytes lines(self, list words, refuse)

    @cython.locals(size=Py_ssize_t, start=Py_ssize_t, entry=bytes)
    cdef Py_ssize_t _write(self, Parse parse, char *out, Py_ssize_t at) except -1

    @cython.locals(index=Py_ssize_t)
    cdef Py_ssize_t _copy(self, const char *data, Py_ssize_t size, char *out, Py_ssize_t at) noexcept
