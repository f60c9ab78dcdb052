"""Runs the command and presses Ctrl-C at an exact moment: `python interrupting.py START_METHOD MOMENT ARGUMENT...`.

The moment is the first call of a function, by its qualified name, or one side of the first fork.
"""

import os
import signal
import sys

from eulerward import cli


def press(*_):
    os.killpg(0, signal.SIGINT)


def press_on_calling(name):
    def watch(frame, event, _):
        if event == "call" and frame.f_code.co_qualname == name:
            sys.setprofile(None)
            press()

    sys.setprofile(watch)
    os.register_at_fork(after_in_child=lambda: sys.setprofile(None))


if __name__ == "__main__":
    start_method, moment = sys.argv.pop(1), sys.argv.pop(1)
    if start_method != "fork":
        from eulerward.publish import workers

        workers._START_METHOD = start_method
    if moment.startswith("after_in_"):
        os.register_at_fork(**{moment: press})
    else:
        press_on_calling(moment)
    cli.main()
