#!/usr/bin/env bash
# Installs this checkout into a new virtual environment, with the tested versions. The action and the image use it.
#
#   scripts/install.sh VENV
#
# EXTRAS  such as s3,databricks (none)
# TORCH   cpu (the default), a CUDA build such as cu130, or `pip` for whichever build pip's own index has
set -euo pipefail

venv=${1:?Name the folder for the virtual environment.}
checkout=$(cd "$(dirname "$0")/.." && pwd)
torch=${TORCH:-cpu}

python3 -m venv "$venv"
install=("$venv/bin/python" -m pip install --quiet --disable-pip-version-check)

if [[ $torch != pip ]]; then
  # On Linux, pip alone would bring gigabytes of CUDA. uv knows where each of torch's builds is kept.
  "${install[@]}" uv==0.13.15
  "$venv/bin/uv" pip install --quiet --no-cache --python "$venv/bin/python" --torch-backend "$torch" \
    --constraint "$checkout/constraints.txt" torch
  "$venv/bin/python" -m pip uninstall --quiet --yes uv
fi

"${install[@]}" --constraint "$checkout/constraints.txt" "$checkout${EXTRAS:+[$EXTRAS]}"
