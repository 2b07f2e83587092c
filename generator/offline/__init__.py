"""What makes a built site work with no network: service worker, manifest and the zip."""
