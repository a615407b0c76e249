# The functions of packing.py, in C.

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

cdef inline Py_ssize_t trie_key(Py_ssize_t node, int label) noexcept nogil:
    return node << 16 | label

cdef inline list zeros(int count):
    return [0] * count
