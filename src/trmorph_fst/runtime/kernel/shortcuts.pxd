from trmorph_fst.runtime.kernel.lookup cimport Lookup

cdef object _default
cdef Lookup _lookup

cdef Lookup _open()
