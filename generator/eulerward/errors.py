"""The failures that the command line reports as a message and an exit code."""


class EulerwardError(Exception):
    exit_code = 1


class InputError(EulerwardError, ValueError):
    """Something that the user gave cannot be used. The message says where, and what would be accepted."""

    exit_code = 2


class CheckError(EulerwardError):
    """A formula, a template or a link did not hold. The message names the place."""
