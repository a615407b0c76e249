from trmorph_fst.kernel.lookup cimport Lookup

cdef object _default
cdef Lookup _lookup

cdef Lookup _open()
