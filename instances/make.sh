#!/bin/sh
# Writes the benchmark set from recipes.txt. Run again, it changes no file.
set -euf
cd "$(dirname "$0")"
grep -v '^#' recipes.txt | while read -r path options; do
  mkdir -p "${path%/*}"
  # shellcheck disable=SC2086 # the options are several words
  ../reline generate --name "${path#*/}" --out "$path.json" $options
done
