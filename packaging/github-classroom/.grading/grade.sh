#!/usr/bin/env bash
# Marks the repository, and prints the result as Classroom's reporter reads it.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tar -xzf .grading/interpretar-*.tar.gz -C "$work" --strip-components=1

# A class of one. Hidden folders, such as this one, are no part of a submission.
mkdir "$work/class"
ln -s "$PWD" "$work/class/submission"
"$work/bin/interpretar_pl" --tests .grading/tests.rkt "$work/class" --report "$work/results.json" >&2 || (($? == 1))

python3 - "$work/results.json" << 'END'
import base64, json, sys
tests = json.load(open(sys.argv[1]))["tests"]
for it in tests:
    it.update(status="pass" if it["score"] == it["max_score"] else "fail", message=it["output"])
status = "pass" if all(it["status"] == "pass" for it in tests) else "fail"
result = {"version": 1, "status": status, "max_score": sum(it["max_score"] for it in tests), "tests": tests}
print("result=" + base64.b64encode(json.dumps(result).encode()).decode())
END
