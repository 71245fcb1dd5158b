#!/usr/bin/env bash
# Runs the packaged jar on a standalone cluster of two workers, all on 127.0.0.1.
#
#   spark/cluster.sh             kills an executor in mid-job, and compares the graphs with ./pgl learn
#   spark/cluster.sh time ROWS   times a job on a table of that many million rows
#   spark/cluster.sh submit ...  is spark-submit in one process, without a cluster
#
# Build first with "mvn package". Spark's jars come from Maven; no Spark installation is needed.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$root/spark/target/cluster
jar=$(ls "$root"/spark/target/pgl-spark-*-all.jar)
port=${PGL_SPARK_PORT:-17077}
millions=${2:-3}

export SPARK_HOME=$work/home SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=localhost
if [[ ! -f $SPARK_HOME/RELEASE ]]; then
  mvn -B -q -f "$root/spark/runtime.xml" dependency:copy-dependencies -DoutputDirectory="$SPARK_HOME/jars"
  touch "$SPARK_HOME/RELEASE"
fi

spark=(java -Xmx1g -cp "$SPARK_HOME/jars/*" -Dspark.master.rest.enabled=false)
for package in sun.nio.ch java.nio java.lang.invoke java.util sun.util.calendar; do
  spark+=("--add-opens=java.base/$package=ALL-UNNAMED")
done

if [[ ${1:-} == submit ]]; then
  exec "${spark[@]}" org.apache.spark.deploy.SparkSubmit --conf spark.ui.enabled=false "${@:2}"
fi

rm -rf "$work/run" && mkdir -p "$work/run" && cd "$work/run"
daemons=()
trap 'kill "${daemons[@]}" 2> /dev/null; wait' EXIT

# Waits up to two minutes for a log to have a line.
await() {
  for _ in $(seq 1200); do
    grep -qE "$2" "$1" 2> /dev/null && return
    sleep 0.1
  done
  echo "Timed out waiting for '$2' in $PWD/$1" >&2
  exit 1
}

"${spark[@]}" org.apache.spark.deploy.master.Master --host 127.0.0.1 --port "$port" --webui-port $((port + 1)) > master.log 2>&1 &
daemons+=($!)
# 200 stations by 50 probes, with a tenth of the readings missing.
awk -v days=$((millions * 100)) 'BEGIN {
  srand(1); print "station,probe,day,value"
  for (day = 0; day < days; day++) {
    a = 6 * rand(); b = 6 * rand()
    for (s = 0; s < 200; s++) for (p = 0; p < 50; p++)
      printf "s%d,%d,%d,%s\n", s, p, day, rand() < 0.1 ? "" : sprintf("%.4f", sin(a + s / 20) + cos(b + p / 9) + rand())
  }
}' > table.csv
await master.log 'New state: ALIVE'
for k in 1 2; do
  "${spark[@]}" org.apache.spark.deploy.worker.Worker "spark://127.0.0.1:$port" --host 127.0.0.1 \
    --webui-port $((port + 1 + k)) --cores 1 --memory 1g --work-dir "worker$k" > "worker$k.log" 2>&1 &
  daemons+=($!)
done
await worker1.log 'Successfully registered'
await worker2.log 'Successfully registered'

options=(--axes station,probe --sample day --value value)
SECONDS=0
"${spark[@]}" org.apache.spark.deploy.SparkSubmit --master "spark://127.0.0.1:$port" \
  --conf spark.driver.host=127.0.0.1 --conf spark.driver.bindAddress=127.0.0.1 --conf spark.ui.enabled=false \
  --conf spark.sql.files.minPartitionNum=8 --conf spark.sql.shuffle.partitions=4 \
  --conf spark.executor.extraJavaOptions=--add-modules=jdk.incubator.vector \
  "$jar" "$PWD/table.csv" "${options[@]}" --out cluster 2> driver.log &
driver=$!
daemons+=("$driver")

if [[ ${1:-} == time ]]; then
  wait "$driver"
  echo "$millions million rows: $SECONDS s"
  exit
fi

# The first task of the readings' shuffle has ended, so the executor takes finished work with it.
await driver.log 'Submitting ShuffleMapStage [0-9]+ .*mapPartitionsToPair'
stage=$(grep -oE 'Submitting ShuffleMapStage [0-9]+ .*mapPartitionsToPair' driver.log | awk 'NR == 1 {print $3}')
await driver.log "Finished task .* in stage $stage\\.0 .*\\(2/"
pkill -KILL -P "${daemons[1]}" -f CoarseGrainedExecutorBackend
wait "$driver"
grep -q 'Lost executor' driver.log || { echo "No executor was lost." >&2; exit 1; }

"$root/pgl" learn table.csv "${options[@]}" --quiet --out local > /dev/null
for axis in station probe; do
  paste -d, "cluster/$axis.edges.csv" "local/$axis.edges.csv" |
    awk -F, 'NR > 1 && ($1 != $4 || $2 != $5 || ($3 - $6) ^ 2 > 1e-18) {print "Different: " $0; bad = 1} END {exit bad || NR < 2}'
done
echo "An executor was killed in mid-job, and the graphs equal those of pgl learn."
