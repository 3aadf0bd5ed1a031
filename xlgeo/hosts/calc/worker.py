"""The process that computes for Calc. `addin/calc/pythonpath/xlgeo_client.py` is the other end."""

import json
import os
import sys
import threading
import time
from typing import BinaryIO

from xlgeo.cells.results import as_rows
from xlgeo.cells.values import CellError
from xlgeo.functions.frame import registry
from xlgeo.hosts.addins import reasons_in
from xlgeo.numeric import use_one_thread


def _write_error(error: CellError) -> dict[str, str]:
    return {"error": error.code}


_encoder = json.JSONEncoder(default=_write_error, separators=(",", ":"))


def serve(requests: BinaryIO, answers: BinaryIO) -> None:
    """Answer until the pipe closes, as it does however LibreOffice ends."""
    registry.all_functions()
    answers.write(b"xlgeo ready\n")
    answers.flush()
    for request in requests:
        name, arguments = json.loads(request)
        result = registry.call(name, arguments)
        answer = _encoder.encode([result, reasons_in(as_rows(result))])
        answers.write(answer.encode("ascii") + b"\n")
        answers.flush()


def _end_with(parent: int) -> None:
    """Do not finish a long calculation for a LibreOffice that is gone."""
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(0)


def main() -> None:
    use_one_thread()
    # Whatever else prints, in Python or in a compiled library, must stay out of the pipe.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    if os.name == "posix":
        threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    serve(sys.stdin.buffer, answers)


if __name__ == "__main__":
    main()
