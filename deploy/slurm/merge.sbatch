#!/bin/sh
#SBATCH --job-name=reline-merge
#SBATCH --nodes=1
#SBATCH --ntasks=1
#
# The last step of a sharded batch: writes summary.csv and index.html.
#
#   sbatch --dependency=afterany:ARRAY merge.sbatch FOLDER --out-dir OUT
set -eu

exec "${RELINE:-reline}" batch --merge "$@"
