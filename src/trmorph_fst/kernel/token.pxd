cimport cython

from trmorph_fst.kernel.parse cimport Parse


@cython.final
cdef class Token:
    cdef str _text, _upos
    cdef Py_ssize_t _start, _end
    cdef Parse _parse
    cdef tuple _choices
