cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse, Symbols

ctypedef unsigned long long uint64

cdef int MARGIN, MAX_CHOICES, DERIVATION, LETTER, ROOT_TAG
cdef int VERB, NAME, CASE, OWNER, POSSESSOR, PERSON, TENSE, VOICE
cdef const int UNASKED


@cython.final
cdef class Reading:
    cdef readonly Parse parse
    cdef readonly uint64 root, chain, whole, group, kind, ending, origin, shape, lexeme
    cdef readonly unsigned int case, possessor, person, tense, derivation, voice
    cdef readonly int roles, root_length, band, alone, outcome
    cdef readonly bint is_verbal, is_owner, is_split


@cython.final
cdef class Choices:
    cdef readonly tuple parses, readings, rivals
    cdef readonly Reading likeliest
    cdef readonly uint64 form, ambiguity
    cdef readonly unsigned int possessor
    cdef readonly int count, capitals, casing
    cdef readonly bint is_settled, has_rival_lexemes

    @cython.locals(
        ambiguity=uint64, possessor=cython.uint, index=Py_ssize_t, place=Py_ssize_t,
        reading=Reading, other=Reading, is_new=bint)
    cdef int take(self, list readings) except -1


cdef bint _is_split(Reading reading, Reading entry) noexcept


@cython.final
cdef class Reader:
    cdef const unsigned short[::1] roles
    cdef const unsigned int[::1] classes

    @cython.locals(readings=list, index=int)
    cpdef read(self, Choices word)

    @cython.locals(
        symbols=Symbols, reading=Reading, path='const unsigned char *', word_class=uint64,
        is_name=bint, index=Py_ssize_t, label=int, kind=int, key=cython.uint, roles=int,
        character=Py_UCS4)
    cdef Reading _reading(self, Parse parse)
