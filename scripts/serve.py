"""Serves a folder on localhost, on the given port or a free one: serve.py FOLDER PORT

In a container, TOPLAB_BIND=0.0.0.0 lets a published port reach it.
"""

import contextlib
import functools
import os
import sys
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer


def listen(folder: str, port: int) -> ThreadingHTTPServer:
    handler = functools.partial(SimpleHTTPRequestHandler, directory=folder)
    address = os.environ.get("TOPLAB_BIND") or "127.0.0.1"
    try:
        return ThreadingHTTPServer((address, port), handler)
    except OSError as error:
        print(f"Port {port} is not free ({error.strerror}), so another is used.", file=sys.stderr)
        return ThreadingHTTPServer((address, 0), handler)


if __name__ == "__main__":
    with listen(sys.argv[1], int(sys.argv[2])) as server, contextlib.suppress(KeyboardInterrupt):
        print(f"TOP Lab is at http://localhost:{server.server_port}/ (Ctrl+C stops it)", flush=True)
        server.serve_forever()
