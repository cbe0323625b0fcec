import pytest

from tests.support.gating import register, write_policy


@pytest.fixture
def gate(registry, trained):
    """Registers the baseline as v1, with the alias, and a model with the given behaviour as v2."""

    def prepare(behaviour, rows=None, **policy):
        write_policy(rows, **policy)
        register(registry, trained("baseline"), trained(behaviour))
        registry.client.set_registered_model_alias("model", "champion", "1")

    return prepare
