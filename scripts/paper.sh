#!/bin/sh
# Reproduces the three examples of Friedrichs and Merkle's paper, and prints each figure beside the paper's.
# Usage, from the checkout's root: sh scripts/paper.sh CHEMTRACE FOLDER
set -eu
chemtrace=$1
out=$2
mismatches=0

# trace NAME NETWORK OPTION...: writes the results to $out/NAME, where the functions below read them.
trace() {
  results=$out/$1
  network=data/$2.csv
  shift 2
  printf '\nchemtrace trace %s' "$network"
  for argument in "$@" -o "$results"; do
    case $argument in *\[*) printf " '%s'" "$argument" ;; *) printf ' %s' "$argument" ;; esac
  done
  echo
  "$chemtrace" trace "$network" "$@" -o "$results" >/dev/null
}

# compare WHAT FOUND EXPECTED [SOURCE]
compare() {
  verdict=ok
  if [ "$2" != "$3" ]; then
    verdict=MISMATCH
    mismatches=$((mismatches + 1))
  fi
  printf '  %-34s %-16s %-9s %-16s %s\n' "$1" "$2" "${4:-paper}" "$3" "$verdict"
}

# A top-level number of summary.json.
total() { sed -n "s/^  \"$1\": \"*\([0-9]*\).*/\1/p" "$results/summary.json"; }

size() { echo "$(total instances)/$(total hyperedges)"; }

target_size() { echo "$(grep -c '|' "$results/components-$1.csv")/$(grep -c '|' "$results/target-$1.csv")"; }

# Patterns from standard input on one line, each as its origins' positions: pyruvate:3|.|pyruvate:2 is 3.2, and 13C is *.
short() { sed -e 's/[^|]*://g' -e 's/13C/*/g' -e 's/|//g' | LC_ALL=C sort | paste -s -d ' ' -; }

steady() { sed -n 's/,[0-9]*,true$//p' "$results/components-$1.csv" | short; }

labeled() { sed -n "s/^[0-9]*,$1,\(.*\),[1-9][0-9]*$/\1/p" "$results/instances.csv" | short; }

echo 'Each line gives what ChemTrace finds, then what is expected. A pattern such as 3332 gives, for each carbon,'
echo 'the position in the tracer that it came from; * is 13C and . is unlabeled.'

trace formaldehyde formaldehyde --source formaldehyde
compare 'rules from 4 reactions' "$(total rules)" 7
compare 'instances/hyperedges' "$(size)" 24/29

trace tca-pyruvate tca --pin SDH --label pyruvate --unlabeled oxaloacetate --background none --target oxaloacetate
compare 'instances/hyperedges' "$(size)" 89/93
compare 'steady oxaloacetate' "$(steady oxaloacetate)" '2333 3332'
compare 'target graph, nodes/edges' "$(target_size oxaloacetate)" 9/18 computed

trace tca-symmetric tca --label pyruvate --unlabeled oxaloacetate --background none
compare 'with all symmetric maps' "$(size)" 89/101 computed

trace tca-oxaloacetate tca --pin SDH --label oxaloacetate --target oxaloacetate
compare 'instances/hyperedges' "$(size)" 82/83 computed
compare 'target graph, nodes/edges' "$(target_size oxaloacetate)" 8/13 computed
compare 'steady oxaloacetate' "$(steady oxaloacetate)" '....'

trace glycolysis glycolysis
compare 'instances/hyperedges' "$(size)" 185/176

trace glycolysis-glucose glycolysis --label glucose --source glucose --prune
compare 'instances/hyperedges' "$(size)" 42/43
compare 'labeled pyruvates' "$(labeled pyruvate)" '123 321 456'

trace glycolysis-1,5 glycolysis --label '[1,5-13C]glucose' --source glucose --prune
compare 'the three pyruvates, told apart' "$(labeled pyruvate)" '*.. .*. ..*'

echo
if [ "$mismatches" -gt 0 ]; then
  echo "$mismatches of the figures above do not match." >&2
  exit 1
fi
cat <<END
All figures match. The TCA and glycolysis networks are reconstructions; see docs/paper.md.
Each folder in $out has tables, graphs and a report.html. The paper's result figures are
  $out/formaldehyde/hypergraph.svg
  $out/tca-pyruvate/target-oxaloacetate.svg
  $out/tca-oxaloacetate/target-oxaloacetate.svg
  $out/glycolysis-glucose/source-glucose.svg
  $out/glycolysis-1,5/source-glucose.svg
END
