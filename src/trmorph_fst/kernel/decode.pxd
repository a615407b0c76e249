cimport cython

from trmorph_fst.kernel.choices cimport Choices, Reading
from trmorph_fst.kernel.context cimport Features, Place
from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.token cimport Token
from trmorph_fst.kernel.word_classes cimport Classifier

cdef const int WORST
cdef bint _IS_COMPILED
# The arrays below have room for a MAX_CHOICES of 8.
cdef int MAX_CHOICES


@cython.final
cdef class Decoder:
    cdef Features features
    cdef Classifier classifier
    cdef Choices edge
    cdef tuple word_classes

    @cython.locals(features=Features, place=Place, first=Reading, before=Reading, reading=Reading)
    cpdef object score(self, list words, list picks)

    @cython.locals(
        features=Features, place=Place, length=Py_ssize_t, size=Py_ssize_t, base=Py_ssize_t,
        at=Py_ssize_t, area=int, old=int, new=int, owner=bytearray, back='unsigned char *',
        scores='int[128]', own='int[8]', firsts=tuple, lasts=tuple, readings=tuple, count=int,
        word=Choices, reading=Reading,
        before=Reading, top=int, best=int, score=int, leading=int, i=int, j=int, k=int, path=list)
    cdef list _best_path(self, list words)

    @cython.locals(
        path=list, tokens=list, words=list, word=Choices, after=Choices, last=Reading,
        reading=Reading, at=Py_ssize_t, token=Token, outcome=int)
    cpdef tuple tokens(self, list texts, list starts, object known)
