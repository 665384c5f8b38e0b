#!/bin/sh
#SBATCH --job-name=reline
#SBATCH --nodes=1
#SBATCH --ntasks=1
#
# One shard of a batch, as a task of a job array numbered from 1:
#
#   sbatch --array=1-N batch.sbatch N FOLDER --out-dir OUT [OPTION...]
#
# N is an argument so that single shards can be submitted again (--array=2,5).
# RELINE names the program, if it is not `reline` on the PATH.
set -eu

shards=${1:?usage: sbatch --array=1-N batch.sbatch N FOLDER --out-dir OUT [OPTION...]}
shift

# By exec, Slurm's SIGTERM reaches the batch, which then stores its best plans.
exec "${RELINE:-reline}" batch --shard "${SLURM_ARRAY_TASK_ID:?submit it with --array}/$shards" \
  --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@"
