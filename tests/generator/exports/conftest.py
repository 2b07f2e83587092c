import pytest

from generator.exports import write_exports


@pytest.fixture(scope="session")
def exports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("data")
    write_exports(folder)
    return folder
