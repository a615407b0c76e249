"""Clauses and their predicates."""
