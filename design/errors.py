"""Errors that a user can cure. The command prints them without a traceback and exits with 2."""


class InputError(ValueError):
    """Bad input. The message names the file, the place and the cure."""


class ToolchainError(RuntimeError):
    """A compiler, emulator or library is missing or failed. The message says what to install."""
