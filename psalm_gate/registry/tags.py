"""The tags that psalm-gate keeps on versions and runs. Unity Catalog allows no `. , - = / :` in their keys."""

# On a checked version and on its check's run.
FORMAT = "psalm_gate_format"
VERDICT = "psalm_gate_verdict"
DIGEST = "psalm_gate_digest"

# On a checked version.
RUN_ID = "psalm_gate_run_id"
STARTED = "psalm_gate_started"
BASE_DIGEST = "psalm_gate_base_digest"

# On a run.
EVENT = "psalm_gate_event"
MODEL = "psalm_gate_model"
VERSION = "psalm_gate_version"
WEIGHTS = "psalm_gate_weights"
ALIAS = "psalm_gate_alias"
PREVIOUS_HOLDER = "psalm_gate_previous_holder"
PROMOTED = "psalm_gate_promoted"

# On a trained version.
STAGE = "psalm_gate_stage"
PARENT = "psalm_gate_parent"
DATA_DIGEST = "psalm_gate_data_digest"
SETTINGS = "psalm_gate_settings"
EPOCH = "psalm_gate_epoch"
INPUTS = "psalm_gate_inputs"

CURRENT_FORMAT = "1"
