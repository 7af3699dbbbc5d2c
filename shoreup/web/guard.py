"""What keeps other sites, open in the same browser, away from the page."""

from flask import Flask, Response, request

HOST = "127.0.0.1"
_NAMES = (HOST, "localhost")
_HEADERS = {
    # The report's tables and drawings carry their own widths and styles.
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
        "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
        "frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


def guard(app: Flask, port: int) -> None:
    # A browser leaves out the port where it is the usual one.
    hosts = {name if port == 80 else f"{name}:{port}" for name in _NAMES}

    @app.before_request
    def refuse_strangers() -> Response | None:
        host = request.headers.get("Host", "").lower()
        is_ours = host in hosts and request.headers.get("Origin") in (None, f"http://{host}")
        # Another site may link to the first screen, and do nothing else.
        is_link = request.method == "GET" and request.full_path == "/?"
        is_foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        if is_ours and (is_link or not is_foreign):
            return None
        return Response(f"http://{HOST}:{port}/ only.\n", 403, mimetype="text/plain")

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
