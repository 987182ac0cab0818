"""Shipped farm files and short scripts."""
