cimport cython

from trmorph_fst.kernel.memo cimport Memo
from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.terms cimport WordTerms

ctypedef unsigned long long uint64

cdef str APOSTROPHES, BEFORE_APOSTROPHE
cdef const int GAP, APOSTROPHE, DECIMAL_MARK, OTHER_LETTER, DIGIT, SMALL_LETTER, CAPITAL
cdef const int TABLED, WORDS_AHEAD

cdef int _untabled_kind(Py_UCS4 character) noexcept

@cython.locals(
    places=list, known=Py_ssize_t, flags='const unsigned char *', at=Py_ssize_t, code=Py_ssize_t)
cpdef list places_of(str text, bytes wanted)


@cython.final
cdef class Stretch:
    cdef int count
    # The sizes are checked against the constant when __init__ fills the arrays.
    cdef Py_ssize_t starts[16]
    cdef Py_ssize_t ends[16]
    cdef Py_ssize_t stem_ends[16]
    cdef uint64 keys[16]


@cython.final
cdef class Scanner:
    cdef const unsigned char[::1] kinds
    cdef WordTerms words
    cdef frozenset stop_words
    cdef object unusual
    cdef bint is_default
    cdef Memo known

    @cython.locals(
        terms=list, words=Stretch, at=Py_ssize_t, index=int, start=Py_ssize_t, end=Py_ssize_t,
        key=uint64, found=object, word=str, place=Py_ssize_t)
    cpdef list scan(self, str text, list offsets)

    @cython.locals(size=Py_ssize_t, start=Py_ssize_t, head=Py_ssize_t, is_cut=bint, end=Py_ssize_t)
    cdef Py_ssize_t _cut(self, str text, Py_ssize_t at, Stretch words) noexcept

    @cython.locals(code=int)
    cdef inline int _kind(self, Py_UCS4 character) noexcept

    cdef inline bint _has_distant_ending(self, str text, Py_ssize_t at) noexcept

    @cython.locals(size=Py_ssize_t)
    cdef inline Py_ssize_t _letters_end(self, str text, Py_ssize_t at) noexcept

    @cython.locals(size=Py_ssize_t, at=Py_ssize_t, end=Py_ssize_t, is_marked=bint)
    cdef inline Py_ssize_t _head_end(self, str text, Py_ssize_t start) noexcept

    @cython.locals(
        letters=Py_ssize_t, capitals=Py_ssize_t, digits=Py_ssize_t, character=Py_UCS4, kind=int,
        reading=tuple)
    cdef object _of_word(self, str word)
