cimport cython
from libc.math cimport exp, sqrt

from trmorph_fst.kernel.choices cimport Choices, Reading
from trmorph_fst.kernel.context cimport Features, Place
from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.word_classes cimport Classifier

ctypedef unsigned long long uint64

cdef bint _IS_COMPILED
cdef int CLASS_FEATURES, CLASS_ROW, MAX_CHOICES, NAT
cdef const double LEAST_GRADIENT
cdef const int STRIDE, SQUARES, GRADIENT, LARGEST_WEIGHT, LARGEST_SCORE


@cython.final
cdef class Weights:
    cdef Py_ssize_t count
    cdef float[::1] cells
    cdef public double rate, decay

    @cython.locals(cell=Py_ssize_t, gradient=double)
    cdef inline void step(self, Py_ssize_t index) noexcept

    @cython.locals(out='short[::1]', index=Py_ssize_t, weight=double)
    cpdef object rounded(self)


@cython.final
cdef class Field:
    cdef Features features
    cdef Weights weights
    cdef Choices edge
    cdef long long[::1] factors, states, starts
    cdef double[::1] odds, slopes

    @cython.locals(
        place=Place, at=Py_ssize_t, k=int, noted='unsigned int[::1]', phase=int, factor=Py_ssize_t,
        slope=double, index=Py_ssize_t)
    cpdef bytes learn(self, list words, bytes right, uint64 source, double doubt, double weight)

    @cython.locals(at=Py_ssize_t, word=Choices, pairs=int, triples=int, count=Py_ssize_t)
    cdef int _lay_out(self, Place place) except -1

    @cython.locals(
        features=Features, factor=Py_ssize_t, at=Py_ssize_t, first=Choices, last=Choices,
        word=Choices, reading=Reading, before=Reading, earlier=Reading, prior=int)
    cdef int _weigh(self, Place place, uint64 source) except -1

    @cython.locals(score=double, index=Py_ssize_t)
    cdef Py_ssize_t _close(self, Py_ssize_t factor, double prior) except -1

    @cython.locals(
        length=Py_ssize_t, forward='double[::1]', backward='double[::1]', scales='double[::1]',
        chances='double[::1]', best=bytearray, phase=int, turn=Py_ssize_t, at=Py_ssize_t,
        firsts=int, lasts=int, count=int, old=Py_ssize_t, new=Py_ssize_t, nodes=Py_ssize_t,
        pairs=Py_ssize_t, triples=Py_ssize_t, i=int, j=int, k=int, pair=int, triple=Py_ssize_t,
        odds=double)
    cdef bytearray _expect(self, Place place, double weight)


# The array has room for CLASS_FEATURES of 16.
@cython.locals(
    mask=uint64, odds='double[::1]', rows='unsigned long long[16]', at=Py_ssize_t,
    classifier=Classifier, right=int, total=double,
    outcome=int, score=double, feature=int, slope=double, index=Py_ssize_t)
cpdef learn_classes(
    Weights weights, list words, list path, list outcomes, uint64 source, double weight)
