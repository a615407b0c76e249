cimport cython

from trmorph_fst.kernel.packing cimport *
from trmorph_fst.kernel.parse cimport Parse, Symbols

ctypedef unsigned long long uint64

cdef int CLASS, END, MAX_PATHS, MAX_PATH_LENGTH, MAX_WORD_LENGTH
cdef const int MAX_INPUT, MAX_STEPS, FOUND_BYTES
cdef const int FIRST_LETTER, LAST_LETTER, PAST_ROOT, NO_SUCH_ROOT, POSITION_SHIFT
cdef bint COMPILED


@cython.final
cdef class Machine:
    cdef const uint64[::1] arcs
    cdef const uint64 *start

    @cython.locals(size=uint64, at=uint64, arc=uint64, target=uint64)
    cdef bint _is_sound(self, uint64 labels)


@cython.final
cdef class Walker:
    cdef Symbols symbols
    cdef int apostrophe, speech, length, steps
    cdef readonly int count
    cdef bint is_loose, is_tolerant, only_letters
    cdef dict roots
    # The sizes are checked against the constants when __init__ fills the arrays.
    cdef uint64 loose_bits[64]
    cdef int input[252]
    cdef uint64 wanted[252]
    cdef int path[500]
    cdef int ends[1001]
    cdef uint64 identities[1000]
    cdef Parse scratch
    cdef bytearray found_owner
    cdef unsigned char *found

    @cython.locals(label=int)
    cdef void _gather_loose_bits(self) noexcept

    @cython.locals(length=Py_ssize_t, known=Py_ssize_t, at=Py_ssize_t, code=Py_ssize_t, label=int, only_letters=bint, symbols=Symbols)
    cpdef bint read(self, str word)

    @cython.locals(label=int)
    cpdef bint take(self, list labels)

    cpdef bint walk(self, Machine machine, bint loose, bint tolerant, dict roots)

    cdef bint walk_strictly(self, Machine machine) noexcept nogil

    @cython.locals(at=int, passable=uint64)
    cdef bint walk_loosely(self, Machine machine, bint loose, bint tolerant, Py_ssize_t node) noexcept nogil

    @cython.locals(length=int, at=int)
    cdef inline void _begin(self) noexcept nogil

    @cython.locals(letter=int, arc=uint64, taken=uint64, written=int)
    cdef void _follow(self, const uint64 *arcs, Py_ssize_t at, int position, int size, int depth) noexcept nogil

    @cython.locals(written=int)
    cdef inline void _branch(self, const uint64 *arcs, uint64 arc, int position, int size, int depth) noexcept nogil

    @cython.locals(possible=uint64, arc=uint64, after=int, written=int, child=Py_ssize_t)
    cdef void _search(self, const uint64 *arcs, Py_ssize_t at, int position, int size, int depth, Py_ssize_t node) noexcept nogil

    @cython.locals(letter=int, is_passable=bint)
    cdef inline int _position_after(self, int label, int position, int size) noexcept nogil

    @cython.locals(roots=dict, child=Py_ssize_t)
    cdef Py_ssize_t _descend(self, Py_ssize_t node, int label) noexcept with gil

    @cython.locals(at=int, index=int, step=int, found='unsigned char *')
    cdef void _keep(self, int size) noexcept nogil

    cdef bytes found_path(self, int index)


@cython.final
cdef class Walkers:
    cdef Symbols symbols
    cdef tuple passable
    cdef list idle
    cdef Walker spare

    @cython.locals(walker=Walker)
    cdef Walker borrow(self)

    cdef void give_back(self, Walker walker)

    @cython.locals(index=int, parses=list)
    cdef list parses(self, Walker walker, str word, bint finished)

    @cython.locals(walker=Walker, parses=list)
    cpdef list find(self, Machine machine, str word, bint tolerant, dict roots)

    @cython.locals(parse=Parse, parses=list)
    cpdef list guess(self, Machine guesser, str word)

    @cython.locals(walker=Walker, words=list, index=int)
    cpdef list spell(self, Machine generator, list labels, bint loose)
