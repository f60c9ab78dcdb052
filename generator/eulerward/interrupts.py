"""Ctrl-C ends the command from its handler, without an exception.

KeyboardInterrupt would strike anywhere, and imports, forks, process pools and zip files swallow it or turn it into
another error. So no `finally` runs on Ctrl-C: a step that needs tidying says so with `tidying`.
"""

import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import NoReturn

_INTERRUPTED = 130
_STDERR = 2

_tidy_ups: list[Callable[[], None]] = []


def exit_on_interrupt() -> None:
    # A shell starts its background jobs with Ctrl-C ignored, and that must stay so.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, _exit)


@contextmanager
def tidying(tidy_up: Callable[[], None]) -> Iterator[None]:
    """Calls `tidy_up` however the block ends. Ctrl-C may call it again while it runs."""
    _tidy_ups.append(tidy_up)
    try:
        yield
    finally:
        try:
            tidy_up()
        finally:
            _tidy_ups.pop()


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Ctrl-C waits until the block ends. Processes and threads that start in it never receive one."""
    if sys.platform == "win32":
        yield
    else:
        before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _exit(*_: object) -> NoReturn:
    # A second Ctrl-C changes nothing. With SIG_IGN, Python would report one that is already on its way.
    signal.signal(signal.SIGINT, lambda *_: None)
    try:
        for tidy_up in reversed(_tidy_ups):
            with suppress(OSError):
                tidy_up()
        # Not through sys.stderr, which may be in the middle of a write.
        os.write(_STDERR, b"\neulerward: interrupted\n")
    finally:
        os._exit(_INTERRUPTED)
