#!/usr/bin/env python3
"""An upper tester for isitest: it does what only a user of the IUT can do.

Fill in the acts that your lab can do, by AT commands to a radio, say, or your dispatcher's API.
Return as soon as the action has been started; do not wait for its effect. Purposes that need an
act which still raises Unsupported are skipped. Standard output is isitest's: log to standard error.
"""

import json
import sys
from collections.abc import Callable

# Every value is a string. Numbers are in decimal, and a network is its 24-bit MNI.
Arguments = dict[str, str]
Handler = Callable[[Arguments], None]

HANDLERS: dict[str, Handler] = {}


class Unsupported(Exception):
    """This lab can never do the act."""


class Refused(Exception):
    """It is not possible now, or has not been seen so far. isitest asks again for a while."""


def act(name: str) -> Callable[[Handler], Handler]:
    return lambda handler: HANDLERS.setdefault(name, handler)


def perform(name: str, arguments: Arguments) -> dict[str, str]:
    try:
        if name not in HANDLERS:
            raise Unsupported
        HANDLERS[name](arguments)
    except Unsupported as why:
        return {"result": "unsupported", "reason": str(why) or "not filled in"}
    except Refused as why:
        return {"result": "refused", "reason": str(why)}
    return {"result": "done"}


@act("reset")
def on_reset(arguments: Arguments) -> None:
    # Comes after each purpose: undo whatever the acts below have changed.
    return


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        reply = perform(request["act"], request.get("with", {}))
        print(json.dumps({"id": request["id"], **reply}), flush=True)


if __name__ == "__main__":
    main()
