cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse
from trmorph_fst.kernel.token cimport Token

ctypedef unsigned long long uint64

cdef const int REACH, WORST
cdef unsigned int VERB_KEY, GENITIVE_KEY
cdef bint _IS_COMPILED
cdef uint64 FAVOURED
# The arrays below have room for a MAX_CHOICES of 8.
cdef int MARGIN, MAX_CHOICES
cdef const uint64 MASK, GOLDEN

cdef uint64 _join(uint64 key, uint64 more) noexcept


@cython.final
@cython.no_gc
cdef class Choices:
    cdef readonly tuple parses
    cdef readonly int count
    cdef int capitals
    cdef bint is_verb, is_owner, is_settled
    cdef int alone[8]
    cdef uint64 form
    cdef Parse likeliest

    @cython.locals(parse=Parse)
    cdef void _count(self)

    @cython.locals(narrowed=Choices)
    cpdef Choices only(self, list parses)


@cython.final
cdef class Decoder:
    cdef const short[::1] weights
    cdef uint64 mask
    cdef Choices edge

    @cython.locals(index=uint64)
    cdef inline int _weight(self, uint64 template, uint64 first, uint64 second, list features) noexcept

    cdef void _note(self, list features, uint64 index) noexcept

    cdef inline Choices _word(self, list words, Py_ssize_t at)

    @cython.locals(
        word=Choices, before=Choices, after=Choices, later=Choices, root=uint64, group=uint64,
        kind=uint64, whole=uint64, name=uint64, capitals=int, score=int, verb=Parse, place=int)
    cdef int _around(self, list words, Py_ssize_t at, Parse parse, list features) except? -99999

    @cython.locals(root=uint64, group=uint64, whole=uint64, name=uint64, score=int)
    cdef int _alone(self, Choices word, Parse parse, uint64 source, list features) except? -99999

    @cython.locals(k=int)
    cdef void _settle(self, Choices word)

    @cython.locals(place=Py_ssize_t, word=Choices)
    cdef Parse _next_verb(self, list words, Py_ssize_t at)

    @cython.locals(place=Py_ssize_t)
    cdef bint _has_verb_before(self, list words, Py_ssize_t at)

    @cython.locals(place=Py_ssize_t, word=Choices)
    cdef bint _has_owner(self, list words, Py_ssize_t at)

    @cython.locals(score=int)
    cdef int _pair(self, Parse last, Parse parse, list features) except? -99999

    @cython.locals(score=int)
    cdef int _triple(self, Parse first, Parse last, Parse parse, list features) except? -99999

    @cython.locals(features=list, edge=Parse, parse=Parse, last=Parse)
    cpdef list features(self, list words, list path, Py_ssize_t at, uint64 source)

    @cython.locals(
        length=Py_ssize_t, size=Py_ssize_t, base=Py_ssize_t, at=Py_ssize_t, area=int, old=int,
        new=int, owner=bytearray, back='unsigned char *', scores='int[128]', first=Choices,
        last=Choices, word=Choices, parse=Parse, before=Parse, top=int, best=int, score=int,
        alone=int, i=int, j=int, k=int, path=list)
    cpdef list decode(self, list words, uint64 source)

    @cython.locals(path=list, tokens=list, words=list, word=Choices, at=Py_ssize_t, token=Token)
    cpdef tuple tokens(self, list texts, list starts, object known)
