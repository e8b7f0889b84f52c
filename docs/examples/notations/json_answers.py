"""Answers crosscheck's --batch for Python's JSON parser. With --lax, that is not strict."""

import json
import re
import sys


def unescaped(line: bytes) -> bytes:
    return re.sub(rb"\\(.)", lambda escape: b"\n" if escape[1] == b"n" else escape[1], line)


for line in sys.stdin.buffer:
    try:
        json.loads(unescaped(line[:-1]).decode(), strict="--lax" not in sys.argv)
        print("accept", flush=True)
    except ValueError:
        print("reject", flush=True)
