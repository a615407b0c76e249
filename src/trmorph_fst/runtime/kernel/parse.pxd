cimport cython

cdef int LETTER


@cython.final
cdef class Symbols:
    cdef readonly list names
    cdef readonly int count
    cdef const unsigned char[::1] kinds
    cdef const unsigned int[::1] keys
    cdef const unsigned short[::1] loose
    cdef const unsigned short[::1] folding
    cdef const unsigned int[::1] offsets, codes
    cdef unsigned int name_key
    cdef set renamed
    cdef readonly object views
    cdef bytes spelled
    cdef bytearray scratch

    @cython.locals(spelled='const unsigned char *', index=Py_ssize_t, source=Py_ssize_t, label=int)
    cdef Py_ssize_t write(self, const unsigned char *trail, Py_ssize_t start, Py_ssize_t stop, char *out, Py_ssize_t at) noexcept

    @cython.locals(owner=bytearray, out='char *', size=Py_ssize_t)
    cdef str text(self, const unsigned char *trail, Py_ssize_t start, Py_ssize_t stop)

    @cython.locals(parse=Parse)
    cdef Parse parse(self, str word, bytes trail)

    @cython.locals(parse=Parse)
    cpdef Parse open_parse(self, str word, bytes trail, str entry, int shift, bint guessed)

    @cython.locals(label=int)
    cdef unsigned int letter_key(self, int code) noexcept

    @cython.locals(index=Py_ssize_t)
    cdef Py_ssize_t root_end(self, const unsigned char *trail, Py_ssize_t stop) noexcept


@cython.final
@cython.no_gc
@cython.freelist(32)
cdef class Parse:
    cdef readonly str _word
    cdef readonly bytes _trail
    cdef readonly Symbols _symbols
    cdef readonly str _entry
    cdef readonly int _shift
    cdef readonly bint _guessed
    cdef readonly unsigned long long _identity, _root_key, _chain_key, _group_key, _class_key, _ending_key
    cdef readonly int _cost, _score

    cdef str _notation(self)

    @cython.locals(size=Py_ssize_t)
    cpdef str _suffixes(self)

    cpdef str _entry_text(self)

    cdef str _dictionary_form(self)

    @cython.locals(trail='const unsigned char *', index=Py_ssize_t)
    cpdef bint _has_key(self, unsigned int key)
