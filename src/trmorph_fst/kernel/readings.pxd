cimport cython

from trmorph_fst.kernel.lemmas cimport RootPicker
from trmorph_fst.kernel.lookup cimport Lookup
from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse, Symbols
from trmorph_fst.kernel.score cimport Scorer
from trmorph_fst.kernel.walk cimport Machine, Walker, Walkers

cdef int DERIVATION, LOWER_CASE, ROOT_TAG, _OTHER, _NOUN, _VERB, _NO_STEM
cdef const int NO_TRIE


@cython.final
cdef class Readings:
    cdef Lookup lookup
    cdef Symbols symbols
    cdef Walkers walkers
    cdef Machine analyzer
    cdef Scorer scorer
    cdef RootPicker picker
    cdef const unsigned char[::1] stem_kinds
    cdef int noun_margin, name_margin, verb_margin
    cdef dict hardened, lemmas, spellings
    cdef object spell

    @cython.locals(walker=Walker, reading=tuple, index=int)
    cpdef tuple of(self, str word, bint loose)

    @cython.locals(walker=Walker, score=object)
    cpdef object score(self, str word)

    @cython.locals(walker=Walker, is_stem=bint, index=int, end=int)
    cpdef bint is_stem(self, str word) except -1

    @cython.locals(end=int, is_derivation=bint)
    cdef bint _is_verb_ending(self, Walker walker, int index, int at) noexcept

    cdef bint _walk(self, Walker walker, str word, bint loose) except -1

    @cython.locals(start=int, size=int)
    cdef int _weigh(self, Walker walker, int index) noexcept

    @cython.locals(best=int, most=int, index=int, score=int)
    cdef int _likeliest(self, Walker walker) noexcept

    @cython.locals(best=int, chosen=int, index=int, end=int, boundary=int, margin=int)
    cdef int _choose(self, Walker walker) noexcept

    @cython.locals(found='const unsigned char *', size=int, index=int, start=int, at=int)
    cdef bint _all_agree(self, Walker walker) noexcept

    @cython.locals(other=int)
    cdef bint _outreaches(self, Walker walker, int end, int index) noexcept

    @cython.locals(at=int, is_morpheme=bint)
    cdef int _boundary(self, Walker walker, int index, int letters) noexcept

    @cython.locals(at=int)
    cdef inline int _stem_end(self, Walker walker, int index) noexcept

    cdef inline int _kind(self, Walker walker, int at) noexcept

    @cython.locals(start=int, end=int, label=int, stem=str, morphemes=int, at=int)
    cdef tuple _reading(self, Walker walker, int index, str word, bint loose)

    @cython.locals(last=Py_ssize_t, hard=str)
    cpdef str harden(self, str stem)
