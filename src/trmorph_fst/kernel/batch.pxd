cimport cython

from trmorph_fst.kernel.lookup cimport Lookup
from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.walk cimport Walker

cdef const int BATCH_WORDS, WORD_ROOM, ROOT_ROOM, LEFT


@cython.final
cdef class Batch:
    cdef Lookup lookup
    cdef int[::1] labels, lengths, capitals, only_letters
    cdef bytearray roots_owner
    cdef unsigned char *roots

    @cython.locals(capitals=int, at=int)
    cdef void _read(self, Walker walker, str word, int slot) except *

    @cython.locals(at=int, index=int, size=int)
    cdef void _pick(self, Walker walker, int slot) noexcept nogil

    @cython.locals(root=str, start=int)
    cdef str _lemma(self, str word, int slot)


@cython.locals(
    batch=Batch, answers=list, first=Py_ssize_t, count=int, walker=Walker, slot=int,
    released='void *')
cpdef list lemmas(Lookup lookup, list words)
