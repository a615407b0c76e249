cimport cython

from trmorph_fst.kernel.parse cimport Parse
from trmorph_fst.kernel.score cimport Scorer

ctypedef unsigned long long uint64

cdef int COST_STEP, CHECK_BITS, LETTER_HISTORY, ZERO, UNMET_LETTER_COST, UNMET_WORD_COST
cdef const uint64 MASK, MULTIPLIER, TEXT_SEED, HISTORY_SEED
cdef const int EDGE

cdef uint64 _stir(uint64 key, uint64 more) noexcept

@cython.locals(key=uint64, character=Py_UCS4)
cpdef uint64 text_key(str text)

cpdef uint64 pair_key(uint64 first, uint64 second) noexcept

@cython.locals(key=uint64, at=Py_ssize_t)
cpdef uint64 history_key(str history)


@cython.final
cdef class Counts:
    cdef const unsigned int[::1] starts
    cdef const unsigned short[::1] checks
    cdef const unsigned char[::1] values
    cdef Py_ssize_t buckets, size

    @cython.locals(bucket=Py_ssize_t, check=int, at=Py_ssize_t)
    cdef int _byte(self, uint64 key) noexcept

    @cython.locals(value=int)
    cpdef int cost(self, uint64 key, int default) noexcept

    @cython.locals(value=int)
    cpdef int gain(self, uint64 key, int default) noexcept

    @cython.locals(total=int, feature=str, value=int)
    cpdef int weight(self, uint64 group, list features) except? -99999

    @cython.locals(counted=int)
    cpdef int word_cost(self, Scorer scorer, Parse parse, str word) except? -1

    cdef int least_word_cost(self, str word) except -1

    @cython.locals(total=int, at=Py_ssize_t)
    cpdef int letters_cost(self, str word) except -1

    @cython.locals(code=int, history=uint64, cost=int, back=Py_ssize_t, fallback=int)
    cpdef int letter_cost(self, str word, Py_ssize_t at) except -1
