"""The errors that the package raises."""


class TrmorphError(Exception):
    """Base of every error that the package raises on purpose."""


class InputError(TrmorphError):
    """A file, or a value in it, cannot be used."""

    @classmethod
    def at(cls, source: object, line: int, problem: str) -> "InputError":
        return cls(f"{source}:{line}: {problem}")


class LimitError(TrmorphError):
    """The input is past one of the stated limits."""


class MissingExtraError(TrmorphError):
    """An optional dependency is not installed."""

    @classmethod
    def needed(cls, job: str, extra: str) -> "MissingExtraError":
        return cls(f"{job} needs the '{extra}' extra: pip install 'trmorph-fst[{extra}]'")


class InputWarning(UserWarning):
    """Input had a fault that could be mended."""
