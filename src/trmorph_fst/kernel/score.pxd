cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse, Symbols

ctypedef unsigned long long uint64

cdef int DERIVATION, LETTER, ROOT_TAG
cdef int BACKOFF, COST_STEP, NAME_WITHOUT_CAPITAL, PROBES, UNSEEN_ROOT, UNSEEN_SUFFIX
cdef const int CHECK_SHIFT, COST_BITS, COST_MASK, WORD_END, ROOT_START, IDENTITY_FACTOR
cdef const int GUESSED_ROOT_SEED, TRIGRAM_SEED, BIGRAM_SEED, ROOT_SEED, WORD_SEED
cdef const int INNER_GROUP, WHOLE_CHAIN, LAST_GROUP, CAPITALS_AND_CLASS, ROOT, ROOT_AND_SUFFIX
cdef const int GUESS_LENGTH, GUESS_MARKS, GUESS_ENDING, GUESS_BOUNDARY, GUESS_HARMONY, GUESS_TEMPLATES
cdef const int LONGEST_GUESS, LONGEST_MARKED_GUESS, ENDING_LETTERS, BOUNDARY_LETTERS
cdef int _LOWER_CASE, _FIRST_CAPITAL, _ALL_CAPITALS
cdef const uint64 MASK

cpdef uint64 mix(uint64 key, uint64 more) noexcept


@cython.final
cdef class Scorer:
    cdef const short[::1] weights
    cdef const unsigned int[::1] costs
    cdef uint64 weight_mask, cost_mask

    cpdef int cost(self, uint64 key, int default) noexcept

    @cython.locals(check=uint64, probe=int, slot=uint64)
    cdef inline int _cost(self, uint64 key, int default) noexcept nogil

    @cython.locals(history=uint64, cost=int)
    cdef inline int _suffix_cost(self, uint64 before, uint64 last, uint64 key, list events) noexcept nogil

    @cython.locals(index=uint64)
    cdef inline int _weight(self, uint64 template, uint64 key, list features) noexcept nogil

    cdef void _note(self, list notes, uint64 number) noexcept with gil

    @cython.locals(capitals=int)
    cpdef int weigh(self, Parse parse, list features, list events) except? -99999

    @cython.locals(
        start=Py_ssize_t, index=Py_ssize_t, label=int, kind=int, cost=int, score=int, own=int,
        key=uint64, root=uint64, identity=uint64, chain=uint64, group=uint64, word_class=uint64,
        root_class=uint64, before=uint64, last=uint64, after_root=uint64)
    cdef void weigh_path(self, Parse parse, Symbols symbols, const unsigned char *path, Py_ssize_t size, int capitals, list features, list events) noexcept nogil

    @cython.locals(root=uint64, identity=uint64, index=Py_ssize_t, label=int)
    cdef inline uint64 _read_root(self, Parse parse, Symbols symbols, const unsigned char *path, Py_ssize_t stop) noexcept nogil

    @cython.locals(root=uint64, identity=uint64, character=Py_UCS4, code=int)
    cdef uint64 _read_entry(self, Parse parse) noexcept with gil

    @cython.locals(
        letters=int, score=int, marks=uint64, index=Py_ssize_t, ending=uint64, back=int,
        last=uint64, key=uint64, boundary=uint64)
    cdef int _weigh_guess(self, Parse parse, Symbols symbols, const unsigned char *path, Py_ssize_t size, Py_ssize_t stop, uint64 root_class, uint64 suffix, list features) noexcept nogil

    cdef int _entry_length(self, Parse parse) noexcept with gil

    cdef uint64 _entry_letter(self, Parse parse, Py_ssize_t index) noexcept with gil

    @cython.locals(key=uint64, character=Py_UCS4)
    cpdef uint64 word_key(self, Parse parse)

    @cython.locals(character=Py_UCS4)
    cpdef int capitals(self, str word)

    @cython.locals(kept=Py_ssize_t, index=Py_ssize_t, place=Py_ssize_t, parse=Parse, other=Parse)
    cpdef list rank(self, list parses)
