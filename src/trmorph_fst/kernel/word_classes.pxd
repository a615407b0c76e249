cimport cython

from trmorph_fst.kernel.choices cimport Choices, Reading
from trmorph_fst.kernel.packing cimport *

ctypedef unsigned long long uint64

cdef bint _IS_COMPILED
cdef int CLASS_BEAM, CLASS_FEATURES, CLASS_ROW
cdef uint64 FAVOURED
cdef const int FEATURES_ALONE, ROW, WHOLE, ROOT, CHAIN, SHAPE, FORM, ROOT_BEFORE_SHAPE
cdef const int ROOT_BEFORE_KIND, ROOT_AFTER_SHAPE, SHAPE_BEFORE_SHAPE, SHAPE_AFTER_SHAPE
cdef const int SHAPE_BEFORE_FORM, RIVALS_BEFORE_KIND, ORIGIN_AND_CAPITALS, OWN_ROOT, OWN_SHAPE
cdef const int OWN_FORM


@cython.final
cdef class Classifier:
    cdef const short[::1] weights
    cdef bint is_trained
    cdef uint64 mask

    # The arrays have room for CLASS_FEATURES and a CLASS_ROW of 16.
    @cython.locals(
        rows='unsigned long long[16]', scores='int[16]', outcome=int, best=int)
    cdef int outcome(
        self, Choices word, Reading last, Reading reading, Choices after, Reading following,
        bint is_first) noexcept

    @cython.locals(feature=int, start=Py_ssize_t, outcome=int, best=int)
    cdef inline int _add(self, uint64 *rows, int first, int stop, int *scores) noexcept

    @cython.locals(root=uint64, shape=uint64, capitals=uint64)
    cdef void find_rows(
        self, Choices word, Reading last, Reading reading, Choices after, Reading following,
        bint is_first, uint64 source, uint64 *rows) noexcept
