cimport cython

cdef bytes IS_LETTER


@cython.locals(
    size=Py_ssize_t, known=Py_ssize_t, is_letter='const unsigned char *', end=Py_ssize_t,
    code=Py_ssize_t, character=Py_UCS4, following=Py_UCS4, is_mark=bint)
cdef Py_ssize_t _plain_end(str text, Py_ssize_t start) except -1

@cython.locals(words=list, starts=list, at=Py_ssize_t, end=Py_ssize_t)
cpdef tuple cut_tokens(str text, Py_ssize_t offset, object search)

@cython.locals(indices=list, index=Py_ssize_t, word=str)
cpdef list ending_in(list words, str characters)
