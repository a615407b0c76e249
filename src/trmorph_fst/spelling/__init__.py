"""Checking and correcting spelling."""
