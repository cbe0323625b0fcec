from pathlib import Path

from psalm_gate.policy.schema import RegistrySettings
from psalm_gate.registry.location import locate


def test_flags_come_before_the_policy_the_environment_and_the_local_database(monkeypatch):
    nothing, policy = RegistrySettings(), RegistrySettings(tracking_uri="http://policy")
    assert locate(nothing) is None
    Path("mlflow.db").touch()
    assert locate(nothing).registry_uri == f"sqlite:///{Path('mlflow.db').absolute()}"
    monkeypatch.setenv("MLFLOW_TRACKING_URI", "http://environment")
    assert locate(nothing).registry_uri == "http://environment"
    assert locate(policy).registry_uri == "http://policy"
    assert locate(policy, "http://flag").registry_uri == "http://flag"
    apart = locate(policy, registry_uri="http://flag")
    assert (apart.tracking_uri, apart.registry_uri) == ("http://policy", "http://flag")


def test_a_location_is_shown_without_its_password():
    assert repr(locate(RegistrySettings(), "postgresql://me:p@ss@db/mlflow")) == "postgresql://db/mlflow"
