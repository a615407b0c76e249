"""The tags, classes and marks that code names. grammar/glossary.tsv and marks.tsv explain them."""

# Tags of word classes.
NOUN = "Noun"
VERB = "Verb"
ADJECTIVE = "Adj"
ADVERB = "Adverb"
PRONOUN = "Pron"
NUMBER = "Num"
POSTPOSITION = "Postp"
DETERMINER = "Det"
CONJUNCTION = "Conj"
QUESTION = "Ques"
PUNCTUATION = "Punc"

# Other tags.
PROPER = "Prop"
ORDINAL = "Ord"
NOMINATIVE = "Nom"
GENITIVE = "Gen"
ACCUSATIVE = "Acc"
DATIVE = "Dat"
LOCATIVE = "Loc"
NO_POSSESSOR = "Pnon"
THIRD_SINGULAR = "A3sg"
THIRD_PLURAL = "A3pl"
SECOND_SINGULAR = "A2sg"
PRESENT = "Pres"
AORIST = "Aor"
IMPERATIVE = "Imp"
OPTATIVE = "Opt"
AGENT = "Agt"
RELATIVE = "Rel"
SECOND_PLURAL = "A2pl"
PASSIVE = "Pass"
PAST_PARTICIPLE = "PastPart"
# A postposition that follows a bare noun: gibi, için.
AFTER_NOMINATIVE = "PCNom"
POSITIVE = "Pos"
NEGATIVE = "Neg"
CAUSATIVE = "Caus"
INFINITIVE = "Inf1"
# What Oflazer's notation calls a derivation that has no suffix.
ZERO = "Zero"

# Word classes of Universal Dependencies.
UD_NOUN = "NOUN"
UD_NAME = "PROPN"
UD_VERB = "VERB"
UD_ADJECTIVE = "ADJ"
UD_ADVERB = "ADV"
UD_PRONOUN = "PRON"
UD_AUXILIARY = "AUX"
UD_PARTICLE = "PART"

# Classes of the lexicon that have no tag of their own name.
NAME = "Name"
ABBREVIATION = "Abbr"
UNIT = "Unit"
UNKNOWN = "Unknown"

# Marks of the lexicon.
FOREIGN = "foreign"
POSSESSED = "possessed"
UNPOSSESSED = "unpossessed"
RARE = "rare"
NONSTANDARD = "nonstandard"
VARIANT = "variant"


def root_symbol(tag: str) -> str:
    """[Noun], for Noun."""
    return f"[{tag}]"


def inflection_symbol(tag: str) -> str:
    """+[Gen], for Gen: the suffix without its letters."""
    return f"+[{tag}]"


PROPER_SYMBOL = inflection_symbol(PROPER)
