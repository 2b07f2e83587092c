"""Records what a page must never do: log an error or ask another origin for anything."""

from urllib.parse import urlsplit

LOCAL_SCHEMES = {"data", "blob", "about", "file"}


class Watch:
    def __init__(self, context, servers):
        self.servers = servers
        self.errors = []
        self.requests = []
        self.expected = []
        context.on("console", self.on_console)
        context.on("weberror", lambda event: self.errors.append(str(event.error)))
        context.on("request", lambda request: self.requests.append(request.url))

    def on_console(self, message):
        if message.type == "error":
            self.errors.append(f"{message.text} ({message.location.get('url', '')[:200]})")

    def expect_errors(self, *fragments):
        """Let errors pass that hold one of the fragments; with none given, all errors."""
        self.expected += fragments or [""]

    def faults(self):
        own = {f"127.0.0.1:{server.port}" for server in self.servers}
        addresses = map(urlsplit, self.requests)
        foreign = [a for a in addresses if a.scheme not in LOCAL_SCHEMES and a.netloc not in own]
        errors = [e for e in self.errors if not any(part in e for part in self.expected)]
        return errors + [f"request to another origin: {a.geturl()}" for a in foreign]
