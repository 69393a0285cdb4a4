#!/usr/bin/env bash
# Makes target/cglab-PLATFORM.jar for each platform named, or for all four. Each carries that platform's JavaFX.
set -euo pipefail
cd "$(dirname "$0")/.."

[ $# -gt 0 ] || set -- win mac mac-aarch64 linux
for platform in "$@"; do
  mvn -q -DskipTests package -Djavafx.platform="$platform" -Djar.name="cglab-$platform"
  echo "target/cglab-$platform.jar"
done
