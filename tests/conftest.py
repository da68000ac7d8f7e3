import os
import shutil

import pytest


@pytest.fixture(scope="session")
def needs():
    """Find an outside program. Without it a test is skipped, but in CI it fails."""

    def find(program):
        path = shutil.which(program)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")
        return path

    return find
