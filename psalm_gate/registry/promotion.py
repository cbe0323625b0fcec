"""Moving an alias. MLflow has no compare-and-swap and keeps no history, so this does what it can of both."""

from psalm_gate.errors import RegistryError
from psalm_gate.records import Version
from psalm_gate.registry import tags
from psalm_gate.registry.runs import Run
from psalm_gate.registry.versions import alias_holder


def move_alias(run: Run, version: Version, alias: str, expected_holder: int | None) -> None:
    """Give the alias to the version, unless someone else has moved it since `expected_holder` was read."""
    connection = run.connection
    # Recorded first: after the move, nobody could find out who held it.
    run.log(run_tags={tags.ALIAS: alias, tags.PREVIOUS_HOLDER: str(expected_holder or "none")})
    _expect(alias_holder(connection, version.name, alias), (expected_holder, version.number), version, alias)
    try:
        with connection.attempt(f"move @{alias} to {version}"):
            connection.client.set_registered_model_alias(version.name, alias, str(version.number))
    except RegistryError:
        if alias_holder(connection, version.name, alias) != version.number:  # else only the reply was lost
            raise
    _expect(alias_holder(connection, version.name, alias), (version.number,), version, alias)


def _expect(holder: int | None, expected: tuple[int | None, ...], version: Version, alias: str) -> None:
    if holder not in expected:
        change = f"moved {version.name}@{alias} to v{holder}" if holder else f"removed {version.name}@{alias}"
        raise RegistryError(
            f"Someone else {change} meanwhile, and that stands. If {version} should hold it, run again."
        )
