import pytest

from tests.support.model_studio import Studio


@pytest.fixture
def studio():
    made = Studio()
    yield made
    made.close()
