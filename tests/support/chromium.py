"""Starts the machine's Chromium, or Playwright's own where there is none."""

from playwright.sync_api import Browser, Playwright

from tests.support.programs import find

DISABLED_FEATURES = (
    # The address bar's pop-ups are web pages. Loading them takes most of a new profile's start.
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxFullPopup",
    "PreloadTopChromeWebUI",
    # Chromium heeds only the last such list, so Playwright's own is repeated.
    "AimEnabled",
    "AvoidCorsURLLoaderRestartOnRedirect",
    "AvoidUnnecessaryBeforeUnloadCheckSync",
    "DestroyProfileOnBrowserClose",
    "HttpsFirstBalancedModeAutoEnable",
    "HttpsUpgrades",
    "LensOverlay",
    "MediaRouter",
    "NetworkTimeServiceQuerying",
    "OptimizationHints",
    "PaintHolding",
    "PreconnectToSearch",
    "SuppressFullscreenFromUnfocusedView",
    "TcpPortRandomizationWin",
    "ThirdPartyStoragePartitioning",
)


def launch_chromium(playwright: Playwright) -> Browser:
    switches = ["--disable-quic", f"--disable-features={','.join(DISABLED_FEATURES)}"]
    return playwright.chromium.launch(executable_path=find("chromium"), args=switches)
