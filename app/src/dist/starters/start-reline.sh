#!/bin/sh
# Opens Reline's page in your browser. Keep this window open while you plan.
exec sh "$(dirname -- "$0")/bin/reline" ui "$@"
