#!/bin/bash
# Runs a plan through a private one-node Slurm, and waits for its report.
#
# usage: scripts/slurm-one-node.sh [ARGUMENTS OF minibucket run]
#
# Needs root, and Debian's slurmctld, slurmd, slurm-client, munge and iproute2. The daemons live in
# a network namespace and a temporary folder of their own, so no real cluster is touched. The
# partition is named "batch".
set -euo pipefail

fail() {
  echo "slurm-one-node: $1" >&2
  exit 1
}

if [ -z "${MINIBUCKET_IN_NAMESPACE:-}" ]; then
  [ "$(id -u)" = 0 ] || fail "must run as root"
  for program in slurmctld slurmd sbatch munged ip unshare; do
    command -v "$program" >/dev/null || fail "$program is not installed"
  done
  launcher=$(cd "$(dirname "$0")/.." && pwd)/minibucket
  # Builds if need be, while there is still a network.
  "$launcher" run "$@" --dry-run
  MINIBUCKET_IN_NAMESPACE=$launcher exec unshare --net --uts "$0" "$@"
fi
launcher=$MINIBUCKET_IN_NAMESPACE

hostname localhost
ip link set lo up
# Slurm's name look-ups fail on a machine that has only a loopback address.
ip link add veth0 type veth peer name veth1
ip address add 192.0.2.1/24 dev veth0
ip link set veth0 up

state=$(mktemp -d)
chmod 755 "$state"
stop_daemons() {
  scancel --me 2>/dev/null || :
  for daemon in slurmd slurmctld munged; do
    if [ -s "$state/$daemon.pid" ]; then
      pid=$(cat "$state/$daemon.pid")
      kill "$pid" && timeout 20 tail --pid="$pid" -f /dev/null || :
    fi
  done
  rm -rf "$state"
}
export SLURM_CONF=$state/slurm.conf
mkdir "$state/controller" "$state/node"
cat >"$SLURM_CONF" <<CONF
ClusterName=minibucket
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$state/munge.socket
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
SlurmctldLogFile=$state/slurmctld.log
SlurmdLogFile=$state/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=$(nproc) RealMemory=$(awk '/MemTotal/ {print int($2 / 1024)}' /proc/meminfo)
PartitionName=batch Nodes=localhost Default=YES State=UP
CONF
trap stop_daemons EXIT

(umask 077 && head -c 128 /dev/urandom >"$state/munge.key")
munged --key-file="$state/munge.key" --socket="$state/munge.socket" \
  --pid-file="$state/munged.pid" --log-file="$state/munged.log" --seed-file="$state/munged.seed"
slurmctld
slurmd
for ((second = 0; second < 60; second++)); do
  [ "$(sinfo --noheader --format=%T 2>/dev/null)" != idle ] || break
  sleep 1
done
((second < 60)) || fail "the node did not come up: $(tail -n 5 "$state"/slurm*.log)"

"$launcher" run "$@" --slurm
while [ -n "$(squeue --noheader)" ]; do
  sleep 1
done
jobs=$(squeue --noheader --states=all --array --format='%i %j %T')
echo "$jobs"
[ -z "$jobs" ] || ! grep -qv ' COMPLETED$' <<<"$jobs" || fail "a job did not complete"
