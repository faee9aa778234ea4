#!/usr/bin/env bash
# Gradescope runs this once, to build its image. The programs need no other package.
set -euo pipefail
source=${AUTOGRADER:-/autograder}/source
mkdir -p "$source/interpretar"
tar -xzf "$source"/interpretar-*.tar.gz -C "$source/interpretar" --strip-components=1
