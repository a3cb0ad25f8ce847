import pytest

from tests.support.figures import Studio


@pytest.fixture
def studio():
    made = Studio()
    yield made
    made.close()
