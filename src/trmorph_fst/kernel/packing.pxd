# The functions of packing.py, in C.

cdef extern from *:
    """
    #define trmorph_take_gil(released) PyEval_RestoreThread((PyThreadState *)(released))
    """
    void *release_gil "PyEval_SaveThread"()
    void take_gil "trmorph_take_gil"(void *released)

cdef inline const unsigned long long *address_of(const unsigned long long[::1] numbers) noexcept:
    return &numbers[0]

cdef inline int arc_input(unsigned long long arc) noexcept nogil:
    return arc & 0x7FFF

cdef inline int arc_output(unsigned long long arc) noexcept nogil:
    return arc >> 16 & 0xFFFF

cdef inline Py_ssize_t arc_target(unsigned long long arc) noexcept nogil:
    return arc >> 32

cdef inline bint is_last_arc(unsigned long long arc) noexcept nogil:
    return arc & 0x8000 != 0

cdef inline unsigned long long label_mask(int label) noexcept nogil:
    return <unsigned long long>1 << (label & 63)

cdef inline int label_at(const unsigned char *path, Py_ssize_t at) noexcept nogil:
    return path[at] | path[at + 1] << 8

cdef inline const unsigned char *from_byte(const unsigned char *paths, Py_ssize_t start) noexcept nogil:
    return paths + start

cdef inline unsigned long long mixed(unsigned long long key, unsigned long long more) noexcept nogil:
    key = ((key ^ more) * 0x1E3779B97F4A7C15ULL) & 0x7FFFFFFFFFFFFFFFULL
    return key ^ key >> 29

cdef inline Py_ssize_t trie_key(Py_ssize_t node, int label) noexcept nogil:
    return node << 16 | label

cdef inline list zeros(int count):
    return [0] * count

cdef inline unsigned long long join(unsigned long long key, unsigned long long more) noexcept nogil:
    return ((key ^ key >> 31) * 0x1E3779B97F4A7C15ULL + more) & 0x7FFFFFFFFFFFFFFFULL

cdef inline unsigned long long slot_of(
        unsigned long long template, unsigned long long first, unsigned long long second) noexcept nogil:
    return join(join(join(template, first), second), 0) >> 20
