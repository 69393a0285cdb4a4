#!/usr/bin/env bash
# Makes a self-contained app for this system in target/dist: an app image with its own runtime, and on Debian or
# Ubuntu (with fakeroot and binutils) a .deb too.
set -euo pipefail
cd "$(dirname "$0")/.."

mvn -q -DskipTests package
version=$(java -jar target/cglab.jar --version | awk '{print $3}' | tr -d '\r')
work=target/packaging
rm -rf "$work" target/dist
mkdir -p "$work/input"
cp target/cglab.jar docs/licences.md "$work/input"

jlink --output "$work/runtime" --no-header-files --no-man-pages \
  --add-modules java.desktop,java.logging,java.management,java.naming,java.scripting,java.sql,java.xml.crypto,jdk.unsupported

# A linked runtime has no class archive, which slows every start. This one holds the JDK classes that an export uses.
java="$work/runtime/bin/java"
"$java" -XX:DumpLoadedClassList="$work/classes" -jar target/cglab.jar \
  export --lesson cg-basics --full --format png --out "$work/frames" 2>/dev/null
"$java" -Xshare:dump -XX:SharedClassListFile="$work/classes" >/dev/null 2>&1

case "$(uname -s)" in
  Darwin) icon="$work/icon.icns"; sips -s format icns resources/ui/icon.png --out "$icon" >/dev/null ;;
  Linux) icon=resources/ui/icon.png ;;
  *) icon=scripts/icon.ico ;;
esac
options=(--name cglab --app-version "$version" --vendor "CG Lab" --description "Teaches the conjugate gradient method"
  --input "$work/input" --main-jar cglab.jar --runtime-image "$work/runtime" --icon "$icon" --dest target/dist)
jpackage --type app-image "${options[@]}"
if command -v dpkg-deb >/dev/null && command -v fakeroot >/dev/null; then
  jpackage --type deb "${options[@]}" --linux-shortcut --linux-menu-group "Education;Math" --linux-app-category math \
    --linux-package-deps "libgtk-3-0, fontconfig" --resource-dir scripts/deb
fi
ls -d target/dist/*
