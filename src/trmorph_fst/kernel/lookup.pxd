cimport cython

from trmorph_fst.kernel.lemmas cimport RootPicker
from trmorph_fst.kernel.parse cimport Parse, Symbols
from trmorph_fst.kernel.score cimport Scorer
from trmorph_fst.kernel.walk cimport Machine, Walker, Walkers

cdef int ALL_CAPITALS, LINE_ROOM, LOWER_CASE, MAX_SHAPE_LENGTH
cdef unsigned int NAME_KEY
cdef const int GUESSES_KEPT, NEWLINE, TAB


@cython.final
cdef class Lookup:
    cdef Symbols symbols
    cdef Machine analyzer, guesser
    cdef Scorer scorer
    cdef Walkers walkers
    cdef RootPicker picker
    cdef object fallback
    cdef bint has_user_words
    cdef bytes name_path

    @cython.locals(walker=Walker, parses=list, finished=bint, is_settled=bint)
    cpdef list analyze(self, str word)

    @cython.locals(parses=list)
    cpdef list guesses(self, str word)

    @cython.locals(has_capital=bint, loose=list, parses=list, parse=Parse)
    cdef list _of_unknown(self, str word)

    cdef list _completed(self, str word, list parses)

    @cython.locals(parses=list)
    cdef list _without_lexicon(self, str word)

    cdef Parse _as_name(self, str word)

    @cython.locals(parses=list)
    cpdef list candidates(self, str word, bint lexicon)

    @cython.locals(capitals=int, walker=Walker, root=str, index=int, start=int, stop=int)
    cpdef str lemma(self, str word)

    cdef bint may_pick(self, int capitals) noexcept

    cdef str lemma_by(self, str word, str root)

    @cython.locals(parses=list, parse=Parse, may_be_name=bint)
    cpdef object choices(self, str word, bint lexicon)

    @cython.locals(parse=Parse)
    cpdef object offer(self, list parses)

    @cython.locals(
        owner=bytearray, out='char *', size=Py_ssize_t, room=Py_ssize_t, word=str, parses=list,
        head=bytes, index=Py_ssize_t)
    cpdef bytes lines(self, list words, refuse)

    @cython.locals(size=Py_ssize_t, start=Py_ssize_t, entry=bytes)
    cdef Py_ssize_t _write(self, Parse parse, char *out, Py_ssize_t at) except -1

    @cython.locals(index=Py_ssize_t)
    cdef Py_ssize_t _copy(self, const char *data, Py_ssize_t size, char *out, Py_ssize_t at) noexcept
