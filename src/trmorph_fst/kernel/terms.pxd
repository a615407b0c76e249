cimport cython

from trmorph_fst.kernel.readings cimport Readings

cdef str CAPITALS, SMALL, VOWELS
cdef int MAX_WORD_LENGTH
cdef const int SHORTEST_STEM, STEMS_KEPT


@cython.final
cdef class WordTerms:
    cdef Readings readings
    cdef dict endings, plain_letters, stems
    cdef object of_user

    @cython.locals(reading=tuple, plain=str)
    cpdef tuple term(self, str word)

    @cython.locals(reading=tuple)
    cdef tuple _read(self, str word, bint loose)

    @cython.locals(stem=str, term=str)
    cdef tuple _settled(self, str word, tuple reading, bint is_strict)

    cdef void _remember(self, str stem, str term) except *

    @cython.locals(small=str, own=tuple)
    cdef str _of_stem(self, str stem, str word, tuple reading)

    @cython.locals(size=Py_ssize_t, shorter=Py_ssize_t, reading=tuple)
    cdef tuple _of_unknown(self, str word, str plain)

    @cython.locals(ending=str, follows=str, rest=Py_ssize_t)
    cdef Py_ssize_t _without_ending(self, str plain, Py_ssize_t size) except -1


@cython.locals(capitals=int, letter=Py_UCS4)
cdef str _folded(str stem)
