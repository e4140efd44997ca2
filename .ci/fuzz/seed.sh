#!/usr/bin/env bash
# Fills .ci/fuzz/corpus with the project's samples, vectors and YAML, in the forms that the targets read.
set -euo pipefail
cd "$(dirname "$0")/../.."
corpus=.ci/fuzz/corpus
mkdir -p "$corpus"/{capture,taps,packed,signalling,q931,lapd,apdu,yaml}

cp captures/*.pcap "$corpus/capture"
for capture in captures/*.pcap; do
  name=$(basename "$capture" .pcap)
  editcap -F pcapng "$capture" "$corpus/capture/$name.pcapng"
  # The targets find the messages among the headers of the frames.
  { printf '\x40'; cat "$capture"; } >"$corpus/signalling/$name"
done
tail -c +57 captures/pss1-call.pcap | head -c 100 >"$corpus/lapd/setup"
tail -c +61 captures/pss1-call.pcap | head -c 100 >"$corpus/q931/setup"

sample=captures/sip-call.pcap
{ printf '\0'; gzip -c $sample | tail -c +3; } >"$corpus/packed/gzip"
{ printf '\1'; zstd -c $sample | tail -c +5; } >"$corpus/packed/zstd"
{ printf '\2'; lz4 -c $sample | tail -c +5; } >"$corpus/packed/lz4"
{ printf '\3'; gzip -c captures/call.yaml; } >"$corpus/packed/body"
# The tests' own captures hold every wrapping, and the `taps` target gets their frames.
ISITEST_KEEP_CAPTURES="$PWD/$corpus/capture" cargo test -q --test cli captures:: >/dev/null
python3 - "$corpus" <<'PYTHON'
import pathlib, sys

corpus: pathlib.Path = pathlib.Path(sys.argv[1])
choices: dict[int, int] = {1: 0, 101: 2, 177: 5, 203: 6, 239: 7, 252: 9}
for path in (corpus / "capture").iterdir():
    file: bytes = path.read_bytes()
    choice: int | None = choices.get(int.from_bytes(file[20:24], "little"))
    frames: list[bytes] = []
    at: int = 24
    while file.startswith(b"\xd4\xc3") and choice is not None and at < len(file) and len(frames) < 24:
        end: int = at + 16 + int.from_bytes(file[at + 8 : at + 12], "little")
        frames.append(file[at + 16 : end])
        at = end
    if frames:
        (corpus / "taps" / path.name).write_bytes(bytes([choice]) + b"\xff\xff\xfe".join(frames))
PYTHON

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
