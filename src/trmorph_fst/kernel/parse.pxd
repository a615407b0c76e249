cimport cython

from trmorph_fst.kernel.packing cimport *
cdef int DERIVATION, LETTER
cdef const int DIGIT_ZERO
cdef bint _IS_COMPILED

cdef extern from *:
    """
    /* At most MAX_PATH_LENGTH symbols of MAX_SYMBOL_BYTES; the GIL guards the buffer. Copying 16 units
       at a time overruns each symbol, which the padding of both arrays allows. */
    static CYTHON_INLINE PyObject *join_symbols(const unsigned char *path, Py_ssize_t start, Py_ssize_t stop,
                                  const char *wide, const char *offsets) {
        static Py_UCS2 text[500 * 120 + 16];
        Py_ssize_t size = 0, at;
        if (stop - start > 3 * 500) stop = start + 3 * 500;
        for (at = start; at < stop; at += 3) {
            unsigned int span[2], done;
            memcpy(span, offsets + 4 * (path[at] | path[at + 1] << 8), sizeof span);
            for (done = 0; done < span[1] - span[0]; done += 16)
                memcpy(text + size + done, wide + 2 * (span[0] + done), 32);
            size += span[1] - span[0];
        }
        return PyUnicode_FromKindAndData(PyUnicode_2BYTE_KIND, text, size);
    }

    static CYTHON_INLINE Py_ssize_t copy_symbols(const unsigned char *path, Py_ssize_t start,
            Py_ssize_t stop, const char *spelled, const char *offsets, char *out, Py_ssize_t size) {
        Py_ssize_t at;
        for (at = start; at < stop; at += 3) {
            unsigned int span[2], done;
            memcpy(span, offsets + 4 * (path[at] | path[at + 1] << 8), sizeof span);
            for (done = 0; done < span[1] - span[0]; done += 16)
                memcpy(out + size + done, spelled + span[0] + done, 16);
            size += span[1] - span[0];
        }
        return size;
    }
    """
    Py_ssize_t copy_symbols(const unsigned char *path, Py_ssize_t start, Py_ssize_t stop, const char *spelled, const char *offsets, char *out, Py_ssize_t size)
    str join_symbols(const unsigned char *path, Py_ssize_t start, Py_ssize_t stop, const char *wide, const char *offsets)



@cython.final
cdef class Symbols:
    cdef readonly list names
    cdef readonly int count
    cdef const unsigned char[::1] kinds
    cdef const unsigned int[::1] keys
    cdef const unsigned short[::1] loose
    cdef const unsigned short[::1] folding
    cdef const unsigned int[::1] codes
    cdef const unsigned short[::1] surcharges
    cdef unsigned int name_key
    cdef int rare
    cdef set renamed
    cdef public object fields
    cdef bytes spelled, byte_offsets, wide, wide_offsets
    cdef list printed

    @cython.locals(byte=cython.uchar)
    cdef Py_ssize_t write(self, const unsigned char *path, Py_ssize_t start, Py_ssize_t stop, char *out, Py_ssize_t at) noexcept

    @cython.locals(at=Py_ssize_t)
    cdef str text(self, const unsigned char *path, Py_ssize_t start, Py_ssize_t stop)

    @cython.locals(parse=Parse)
    cdef Parse parse(self, str word, bytes path)

    @cython.locals(parse=Parse)
    cpdef Parse open_parse(self, str word, bytes path, str entry, int prefix, bint guessed)

    @cython.locals(label=int)
    cdef unsigned int letter_key(self, int code) noexcept

    @cython.locals(index=Py_ssize_t)
    cdef Py_ssize_t root_end(self, const unsigned char *path, Py_ssize_t stop) noexcept nogil


@cython.final
cdef class Parse:
    cdef readonly str _word
    cdef readonly bytes _path
    cdef readonly Symbols _symbols
    cdef readonly str _entry
    cdef readonly tuple _headwords
    cdef readonly int _prefix
    cdef readonly bint _guessed
    cdef readonly unsigned long long _identity, _root_key, _chain_key, _group_key, _class_key, _ending_key
    cdef readonly int _cost, _score

    cdef str _notation(self)

    @cython.locals(size=Py_ssize_t)
    cpdef str _suffixes(self)

    cpdef str _entry_text(self)

    @cython.locals(path='const unsigned char *', index=Py_ssize_t)
    cdef bint _is_derived(self)

    cdef str _dictionary_form(self)

    @cython.locals(path='const unsigned char *', index=Py_ssize_t)
    cpdef bint _has_key(self, unsigned int key)


cpdef str entry_of(Parse parse)
cpdef str suffixes_of(Parse parse)
cpdef Parse with_headwords(Parse parse, tuple headwords)

@cython.locals(at=Py_ssize_t)
cpdef list labels_of(Parse parse)
