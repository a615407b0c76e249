cimport cython

from trmorph_fst.kernel.choices cimport Choices, Reader, Reading
from trmorph_fst.kernel.packing cimport *

ctypedef unsigned long long uint64

cdef int VERB, NAME, STOP, OWNER, SPEECH, LEVEL_BITS, LEVEL_MASK, NAT, PAIR_CHECK_MASK
cdef uint64 FAVOURED
cdef const int REACH, ARGUMENT_REACH, CHECK_SHIFT, NO_BEAM, MOST_FEATURES, WHOLE, CHAIN, ROOT
cdef const int GROUP, CHAIN_BESIDE_LIKELIEST, ORIGIN_AND_CAPITALS_AROUND, ORIGIN_AND_CAPITALS
cdef const int ROOT_AND_CAPITALS, GROUP_AFTER_FORM, GROUP_BEFORE_FORM, WHOLE_AFTER_FORM
cdef const int WHOLE_BEFORE_FORM, KIND_BEFORE_FORM, GROUP_BEFORE_GROUP, ROOT_BEFORE_KIND
cdef const int THREE_ENDINGS, GROUP_NEAR_END, ENDING_BEFORE_VERB, GROUP_BEFORE_VERB_ENDING
cdef const int GROUP_AFTER_OWNER, GROUP_AMONG_VERBS, ENDING_AMONG_VERBS, GROUP_GROUP, ROOT_ROOT
cdef const int ROOT_GROUP, GROUP_ROOT, ENDING_ENDING, KIND_KIND, KIND_KIND_KIND, ENDING_ANY_GROUP
cdef const int OWN_WHOLE, OWN_CHAIN, OWN_ROOT, OWN_ORIGIN, OWN_CHAIN_BESIDE_LIKELIEST, SHAPE
cdef const int SHAPE_AMONG_RIVALS, ROOT_AND_SHAPE, ROOT_AND_DERIVATION, SPLIT, ORIGIN_AND_BAND
cdef const int OWN_SHAPE_AMONG_RIVALS, OWN_SPLIT, OWN_SHAPE, OWN_SPLIT_AND_GAP, SHAPE_AFTER_FORM
cdef const int SHAPE_BEFORE_FORM, SHAPE_AFTER_AMBIGUITY, SHAPE_BEFORE_AMBIGUITY
cdef const int SHAPE_BETWEEN_SHAPES, SHAPE_BEFORE_TWO_SHAPES, RIVALS_BEFORE_SHAPE
cdef const int RIVALS_AFTER_SHAPE, WHOLE_BEFORE_SHAPE, KIND_BEFORE_LATER_FORM, ROOT_AFTER_LEXEME
cdef const int ROOT_BEFORE_LEXEME, TENSE_IN_CLAUSE, TENSE_IN_SENTENCE, WHOLE_IN_CLAUSE
cdef const int CASE_OF_VERB, CASE_OF_VOICE, POSSESSOR_OF_OWNER, OWNER_OF_POSSESSED
cdef const int PERSON_IN_SPEECH, VERB_AFTER_CASE, VOICE_AFTER_FORM, PERSON_AFTER_FORM
cdef const int WHOLE_BEFORE_STOP, CASE_REPEATED, NAME_AND_CASING, NAME_AMONG_NAMES, TIE, UNTIED
cdef const int SHAPE_SHAPE, ROOT_SHAPE, SHAPE_ROOT, SHAPE_SHAPE_SHAPE, LEXEME_BAND, FORM_CASING
cdef const int LEXEME_THEN_LEXEME, FORM_THEN_SHAPE, SHAPE_THEN_FORM, CASE_THEN_VERB

cpdef uint64 valency(Reading verb) noexcept


@cython.final
cdef class Place:
    cdef list words
    cdef Py_ssize_t length, at, verb_at
    cdef Choices edge, word, before, after, later
    cdef Reading verb
    cdef bint has_verb_before, has_owner, has_finite_before, has_finite_after
    cdef int speech
    cdef uint64 owner, stop, possessed

    cdef inline Choices word_at(self, Py_ssize_t at)

    cdef int move(self, Py_ssize_t at) except -1

    @cython.locals(
        is_open=bint, in_clause=bint, is_taken=bint, place=Py_ssize_t, word=Choices, reading=Reading)
    cdef int _look_back(self) except -1

    @cython.locals(place=Py_ssize_t, word=Choices, reading=Reading)
    cdef int _look_ahead(self) except -1

    @cython.locals(place=Py_ssize_t)
    cdef bint is_case_taken(self, unsigned int case) noexcept


@cython.final
cdef class Features:
    cdef const short[::1] weights
    cdef const unsigned short[::1] associations
    cdef uint64 mask, association_mask
    cdef Reader reader
    cdef bint is_extended, is_noting
    cdef unsigned int[::1] noted
    cdef Py_ssize_t size
    cdef public int word_beam, path_beam

    cdef int make_room(self) except -1

    @cython.locals(index=uint64)
    cdef inline int _weight(self, uint64 template, uint64 first, uint64 second) noexcept

    @cython.locals(slot=uint64, check=int, found=int)
    cdef inline int _level(self, uint64 kind, uint64 first, uint64 second) noexcept

    @cython.locals(level=int)
    cdef inline int _tie(self, uint64 kind, uint64 template, uint64 first, uint64 second, int bands) noexcept

    @cython.locals(reading=Reading)
    cpdef prepare(self, Choices word)

    @cython.locals(reading=Reading, rivals=tuple, best=int, kept=list)
    cdef int settle(self, Choices word) except -1

    @cython.locals(likeliest=uint64, score=int, gap=int)
    cdef int alone(self, Choices word, Reading reading, uint64 source) noexcept

    @cython.locals(
        word=Choices, before=Choices, after=Choices, following=Reading, verb=Reading, group=uint64,
        capitals=int, score=int, endings=uint64, verbs=int, previous=uint64)
    cdef int around(self, Place place, Reading reading) noexcept

    @cython.locals(
        word=Choices, before=Choices, after=Choices, shape=uint64, previous=uint64,
        following=uint64, rivals=uint64, score=int, later=uint64, is_first=bint, name=int,
        capitals=uint64, names=uint64)
    cdef int _neighbours(self, Place place, Reading reading) noexcept

    @cython.locals(
        is_last=bint, finites=int, tense=uint64, person=uint64, score=int, verb=Reading,
        case=uint64, distance=Py_ssize_t, kind=int, template=uint64, possessed=uint64,
        at=Py_ssize_t, word=Choices, other=Reading)
    cdef int _clause(self, Place place, Reading reading) noexcept

    @cython.locals(
        before=Reading, after=Reading, shape=uint64, kind=int, score=int, lexeme=uint64)
    cdef int _company(self, Place place, Reading reading) noexcept

    @cython.locals(score=int)
    cdef int pair(self, Reading last, Reading reading) noexcept

    @cython.locals(score=int)
    cdef int triple(self, Reading first, Reading last, Reading reading) noexcept
