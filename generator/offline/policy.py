"""The Content-Security-Policy that the site works under and that the manual states."""

CONTENT_SECURITY_POLICY = "; ".join(
    [
        "default-src 'self'",
        # Compiling WebAssembly counts as evaluation; JavaScript's own eval stays forbidden.
        "script-src 'self' 'wasm-unsafe-eval'",
        # The theme's style sheet holds its icons as data addresses.
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'self'",
    ]
)
