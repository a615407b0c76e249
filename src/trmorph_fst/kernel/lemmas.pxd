cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Symbols
from trmorph_fst.kernel.score cimport Scorer
from trmorph_fst.kernel.walk cimport Machine, Walker

cdef int CLASS_BITS, DERIVATION, LOWER_CASE, ROOT_TAG
cdef const int NO_TRIE, UNSETTLED


@cython.final
cdef class RootPicker:
    cdef Symbols symbols
    cdef Machine analyzer, guesser
    cdef Scorer scorer
    cdef const unsigned int[::1] listed_classes

    @cython.locals(best=int)
    cdef int pick(self, Walker walker, int capitals) noexcept nogil

    @cython.locals(found='const unsigned char *', size=int, index=int, start=int, at=int)
    cdef inline bint _has_one_common_root(self, Walker walker) noexcept nogil

    @cython.locals(code=Py_ssize_t)
    cdef inline bint _is_capital(self, int label) noexcept nogil

    @cython.locals(start=int)
    cdef int root_size(self, Walker walker, int index) noexcept nogil

    @cython.locals(best=int, most=int, index=int, start=int, size=int, is_better=bint)
    cdef int _best(self, Walker walker, int capitals, bint guessed, bint names) noexcept nogil

    @cython.locals(earlier=int)
    cdef inline bint _is_repeated(self, Walker walker, int index) noexcept nogil

    @cython.locals(at=int)
    cdef bint _is_name(self, Walker walker, int index) noexcept nogil

    @cython.locals(found='const unsigned char *', size=int, at=int, label=int, whole=int)
    cdef int _listed_whole(self, Walker walker, int best) noexcept nogil

    @cython.locals(
        found='const unsigned char *', answer=int, index=int, start=int, size=int, at=int,
        is_whole=bint)
    cdef int _ending_with(self, Walker walker, int letters, unsigned int classes, int least) noexcept nogil

    cdef inline int _kind(self, Walker walker, int at) noexcept nogil

    @cython.locals(start=int, at=int, label=int)
    cdef bint _is_as_typed(self, Walker walker, int index, int letters) noexcept nogil
