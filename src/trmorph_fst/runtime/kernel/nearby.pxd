cimport cython

from trmorph_fst.runtime.kernel.parse cimport Parse, Symbols
from trmorph_fst.runtime.kernel.score cimport Scorer
from trmorph_fst.runtime.kernel.walk cimport Machine

ctypedef unsigned long long uint64

cdef int CLASS, END, LAST_ARC, MAX_TRAIL, MAX_WORD_LENGTH, ROOT_TAG
cdef int LEAST_WORD_COST, UNMET_WORD_COST
cdef const int NEVER, MAX_CEILING, LABEL, STEPS_TO_WEIGH, IN_SUFFIX, OUT_OF_HARMONY, SPOKEN
cdef const uint64 ONE


@cython.final
cdef class SlipCosts:
    cdef int width, apostrophe, speech
    cdef int swapped_cost, harmony_again_cost, apostrophe_cost, speech_cost
    cdef const short[::1] free, harmony, replaced, added, omitted
    cdef const unsigned char[::1] capitals
    cdef const uint64[::1] wanted

    @cython.locals(bits=uint64, label=int, cell=int)
    cdef uint64 _wanted(self, int key) noexcept


@cython.final
cdef class Near:
    cdef readonly Parse parse
    cdef readonly int cost, slips
    cdef readonly bint is_spoken


@cython.final
cdef class Search:
    cdef Symbols symbols
    cdef Scorer scorer
    cdef SlipCosts costs
    cdef Machine machine
    cdef dict roots, found
    cdef readonly int steps
    cdef int length, allowed, capital_cost, ceiling, beam
    cdef int[::1] keys
    cdef bytearray trail_owner, spelled_owner
    cdef unsigned char *trail
    cdef unsigned char *spelled

    @cython.locals(key=int, allowed=int, near=Near, words=list)
    cpdef list near(self, Machine machine, dict roots, list keys, int slips, int capital_cost, int ceiling, int beam)

    @cython.locals(key=int, following=int, before=int, added=int)
    cdef int _arrive(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int depth, int slips, int cost, int history) except -1

    @cython.locals(
        key=int, here=uint64, ahead=uint64, arc=uint64, label=int, follows=uint64, is_silent=bint,
        written=int, child=Py_ssize_t, after=int, kind=int, end=int, target=Py_ssize_t, paid=int)
    cdef int _expand(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int depth, int slips, int cost, int history, bint may_slip) except -1

    @cython.locals(
        follows=uint64, arc=uint64, label=int, target=Py_ssize_t, key=int, cell=int, left=int,
        after=int, price=int, is_again=bint, before=int)
    cdef inline int _read(self, Py_ssize_t at, Py_ssize_t node, int position, int size, int letters, int depth, int slips, int cost, int history, bint may_slip) except -1

    @cython.locals(word=str, parse=Parse, index=int, rival=Near)
    cdef int _keep(self, int size, int letters, int cost, int history) except -1

    @cython.locals(counted=int)
    cdef int _word_cost(self, Parse parse, bint is_spoken) except? -1
