#!/usr/bin/env bash
# Trains the built-in model. The same call takes up a run that was stopped.
#   tools/model/train.sh DATA WORK
# DATA holds treebank/train.tar.gz, text/ and edits-train.tsv; see docs/parser.md.
set -euo pipefail
data=$(realpath "${1:?name the folder with the data}")
work=$(realpath -m "${2:?name a folder for the checkpoints}")
cd "$(dirname "$0")/../.."

mkdir -p "$work"
git show f6f7b04:robustparse/internal/model/model.bin >"$work/start.model"
go build -o "$work/meelezer" ./cmd/meelezer
school=tools/model/schoolbook.conllu # It is small, so it counts three times.
"$work/meelezer" train --force --output "$work/model.bin" --checkpoints "$work" --from "$work/start.model" --text-words 41000000 \
	--text "$data/text" --text tools/model/rare.txt --corrections "$data/edits-train.tsv" \
	--weigh debates=1.2,laws=0.35,policy=0.7,questions=0.8,manuals-business=0.9,games=0.6,municipal-letters=0.6,rare=0.5 \
	--unedited technical,blogs,manuals "$data/treebank/train.tar.gz" $school $school $school
echo "Measure $work/model.bin, and copy it to robustparse/internal/model/model.bin if it is better."
