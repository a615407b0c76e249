"""The transducer and its answers, in the formats of other tools."""
