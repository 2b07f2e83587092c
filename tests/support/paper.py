"""Reads what is handed in: Word files, and the pages that LibreOffice or a browser makes."""

import io
import subprocess
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from tests.support import programs

# The guide's building as the first release had it: eight items.
BUILDING = Path(__file__).parents[1] / "fixtures" / "building-format-1.json"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def parts_of(content):
    """Each part of a Word file, parsed."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: ElementTree.fromstring(archive.read(name)) for name in archive.namelist()}


def text_of(element):
    return "".join(text.text for text in element.iter(f"{W}t"))


def converted_to_pdf(files, folder):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [programs.require("soffice"), profile, "--headless", "--convert-to", "pdf"]
    subprocess.run([*command, "--outdir", folder, *files], check=True, capture_output=True)
    return [(folder / f"{file.stem}.pdf").read_bytes() for file in files]


def pages_of(pdf):
    """The words on each page."""
    command = [programs.require("pdftotext"), "-enc", "UTF-8", "-layout", "-", "-"]
    text = subprocess.run(command, input=pdf, check=True, capture_output=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def word_download(page):
    """The name and the content of the file that the sheet's page hands out."""
    with page.expect_download() as download:
        page.locator('[data-page-command="word"]').click()
    return download.value.suggested_filename, Path(download.value.path()).read_bytes()
