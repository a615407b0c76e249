cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse, Symbols

ctypedef unsigned long long uint64

cdef int DERIVATION, LETTER, ROOT_TAG
cdef int BACKOFF, COST_STEP, NAME_WITHOUT_CAPITAL, PROBES, UNSEEN_ROOT, UNSEEN_SUFFIX
cdef const int GUESS_TEMPLATES
cdef int _LOWER_CASE, _FIRST_CAPITAL, _ALL_CAPITALS
cdef const uint64 MASK, GOLDEN

cpdef uint64 mix(uint64 key, uint64 more) noexcept


@cython.final
cdef class Scorer:
    cdef const short[::1] weights
    cdef const unsigned int[::1] costs
    cdef uint64 weight_mask, cost_mask

    @cython.locals(check=uint64, probe=int, slot=uint64)
    cpdef int cost(self, uint64 key, int default) noexcept

    @cython.locals(index=uint64)
    cdef inline int _weight(self, uint64 template, uint64 key, list features) noexcept

    cdef void _note(self, list features, uint64 index) noexcept

    @cython.locals(
        symbols=Symbols, path='const unsigned char *', size=Py_ssize_t, start=Py_ssize_t,
        index=Py_ssize_t, label=int, kind=int, cost=int, score=int, step=int, own=int, key=uint64,
        root=uint64, identity=uint64, chain=uint64, group=uint64, word_class=uint64,
        root_class=uint64, before=uint64, last=uint64, after_root=uint64, history=uint64,
        capital=uint64)
    cpdef int weigh(self, Parse parse, list features, list events) except? -99999

    @cython.locals(
        root=uint64, identity=uint64, path='const unsigned char *', index=Py_ssize_t, label=int,
        character=Py_UCS4, code=int)
    cdef uint64 _read_root(self, Parse parse, Symbols symbols, Py_ssize_t stop)

    @cython.locals(
        symbols=Symbols, path='const unsigned char *', letters=int, score=int, marks=uint64,
        index=Py_ssize_t, ending=uint64, back=int, entry=str, last=uint64, key=uint64)
    cdef int _weigh_guess(self, Parse parse, Py_ssize_t stop, uint64 root_class, uint64 suffix, list features) except? -99999

    @cython.locals(key=uint64, character=Py_UCS4)
    cpdef uint64 word_key(self, Parse parse)

    @cython.locals(character=Py_UCS4)
    cpdef int capitals(self, str word)

    @cython.locals(kept=Py_ssize_t, index=Py_ssize_t, place=Py_ssize_t, parse=Parse, other=Parse)
    cpdef list rank(self, list parses)
