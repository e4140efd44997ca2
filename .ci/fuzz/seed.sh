#!/usr/bin/env bash
# Fills .ci/fuzz/corpus with the project's samples, vectors and YAML, in the forms that the targets read.
set -euo pipefail
cd "$(dirname "$0")/../.."
corpus=.ci/fuzz/corpus
mkdir -p "$corpus"/{capture,signalling,q931,lapd,apdu,yaml}

cp captures/*.pcap "$corpus/capture"
for capture in captures/*.pcap; do
  name=$(basename "$capture" .pcap)
  editcap -F pcapng "$capture" "$corpus/capture/$name.pcapng"
  # The targets find the messages among the headers of the frames.
  { printf '\x40'; cat "$capture"; } >"$corpus/signalling/$name"
done
tail -c +57 captures/pss1-call.pcap | head -c 100 >"$corpus/lapd/setup"
tail -c +61 captures/pss1-call.pcap | head -c 100 >"$corpus/q931/setup"

number=0
for file in vectors/*/*.yaml; do
  cargo run -q -- encode "$file" 2>/dev/null || true
done | while read -r hex; do
  printf '%b' "$(sed 's/../\\x&/g' <<<"$hex")" >"$corpus/apdu/$((number++))"
done

kind=0
for files in 'suites/*/*.yaml suites/*/*/*.yaml' 'suites/*/rules.yaml' 'captures/*.yaml' 'vectors/*/*.yaml' 'harness/layouts/*/*.yaml'; do
  for file in $files; do
    { printf '%b' "\\x0$kind"; head -n 80 "$file"; } >"$corpus/yaml/$kind-${file//\//-}"
  done
  kind=$((kind + 1))
done
