cimport cython

from trmorph_fst.kernel.packing cimport *

ctypedef unsigned long long uint64

cdef extern from *:
    """
    #if defined(__GNUC__)
    #define fetch_slot(keys, answers, slot) (__builtin_prefetch((keys) + (slot)), \\
        __builtin_prefetch(PySequence_Fast_ITEMS(answers) + (slot)))
    #else
    #define fetch_slot(keys, answers, slot) ((void)0)
    #endif
    """
    void fetch_slot(const uint64 *keys, list answers, Py_ssize_t slot)

cdef bint COMPILED
cdef const int FIRST_SLOTS, FULL_PERCENT, GROWTH, MOST_SLOTS, LONGEST_KEPT, EMPTY


@cython.final
cdef class Slots:
    cdef uint64[::1] keys
    cdef const uint64 *first_key
    cdef list answers
    cdef Py_ssize_t count

    @cython.locals(mask=uint64, slot=Py_ssize_t)
    cdef inline Py_ssize_t find(self, uint64 key) noexcept

    @cython.locals(slot=Py_ssize_t)
    cdef void store(self, uint64 key, object answer) noexcept

    @cython.locals(size=Py_ssize_t, larger=Slots, slot=Py_ssize_t)
    cdef Slots with_room(self)


@cython.final
cdef class Memo:
    cdef const unsigned short[::1] same
    cdef uint64 seed
    cdef dict by_word
    cdef Slots slots

    @cython.locals(key=uint64)
    cdef uint64 expect(self, str text, Py_ssize_t start, Py_ssize_t end) noexcept

    cdef object get(self, uint64 key, str text, Py_ssize_t start, Py_ssize_t end)

    cdef void put(self, uint64 key, str word, object answer) except *

    @cython.locals(key=uint64, known=Py_ssize_t, at=Py_ssize_t, code=Py_ssize_t)
    cdef inline uint64 _key(self, str text, Py_ssize_t start, Py_ssize_t end) noexcept
