cimport cython

from trmorph_fst.kernel.counts cimport Counts
from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse, Symbols
from trmorph_fst.kernel.score cimport Scorer
from trmorph_fst.kernel.walk cimport Machine

ctypedef unsigned long long uint64

cdef int CLASS, END, MAX_WORD_LENGTH, ROOT_TAG
cdef int LEAST_WORD_COST, LEAST_LETTER_COST
cdef const int NEVER, MAX_CEILING, COSTLY_LETTERS, MAX_DEPTH, STEPS_TO_WEIGH
cdef const int OUT_OF_HARMONY, IN_SUFFIX, SPOKEN, HAS_CAPITAL


@cython.final
cdef class SlipCosts:
    cdef int width, speech
    cdef int swapped_cost, harmony_again_cost, initial_cost, capital_cost, speech_cost
    cdef const short[::1] free, harmony, replaced, added, omitted
    cdef const unsigned char[::1] capitals
    cdef const uint64[::1] wanted
    cdef uint64 slipped

    @cython.locals(bits=uint64, cell=int)
    cdef uint64 _slipped_labels(self) noexcept

    @cython.locals(bits=uint64, label=int, cell=int)
    cdef uint64 _next_letters(self, int key, bint is_out_of_harmony) noexcept


@cython.final
cdef class Near:
    cdef readonly Parse parse
    cdef readonly int cost, slip_cost
    cdef readonly bint is_spoken


@cython.final
cdef class Search:
    cdef Symbols symbols
    cdef Scorer scorer
    cdef Counts words
    cdef SlipCosts costs
    cdef Machine machine
    cdef dict roots, found
    cdef readonly int steps
    cdef int length, depth, history, least_cost, ceiling, beam
    cdef int[::1] keys
    cdef bytearray path_owner, spelled_owner
    cdef unsigned char *path
    cdef unsigned char *spelled

    @cython.locals(key=int, allowed=int, near=Near, words=list)
    cpdef list near(self, Machine machine, dict roots, SlipCosts costs, list keys, int slips, bint has_capital, bint is_suffix, int ceiling, int beam)

    @cython.locals(width=int, key=int, following=int, third=int, before=int, added=int)
    cdef int _arrive(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int slips, int cost) except -1

    @cython.locals(key=int, here=uint64, ahead=uint64, is_last=bint, is_free=bint, viable=uint64, slipped=uint64, arc=uint64, label=int)
    cdef int _expand(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int slips, int cost, bint may_slip) except -1

    cdef inline uint64 _wanted(self, int position) noexcept

    @cython.locals(arc=uint64, label=int, written=int, history=int, kind=int)
    cdef int _take(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int slips, int cost, bint may_slip) except -1

    @cython.locals(follows=uint64, arc=uint64, label=int, before=int, price=int, cell=int, initial=int)
    cdef inline int _read(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int slips, int cost, bint may_slip) except -1

    @cython.locals(word=str, parse=Parse, is_spoken=bint, is_counted=bint, rival=Near, cost=int)
    cdef int _keep(self, int size, int letters, int slip_cost) except -1

    cdef int _word_cost(self, Parse parse, bint is_spoken) except? -1
