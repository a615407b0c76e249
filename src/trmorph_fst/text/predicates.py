def is_negative(tokens):
    raise NotImplementedError
