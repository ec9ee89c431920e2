//! Which file of `src/` takes names from which. It is read as tokens, since the page does not compile natively.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use proc_macro2::{TokenStream, TokenTree};

/// The names from the crate's root down: `["import", "table"]`.
type Route = Vec<String>;

/// For each file, those that define what it names. A file is called by its module: `import/table`.
pub type Imports = BTreeMap<String, BTreeSet<String>>;

#[derive(Default)]
struct Module {
    /// What `use` brings in, by the name that it then has.
    brought: BTreeMap<String, Route>,
    /// Every path that it needs for itself, as written. What it only passes on by `pub use` is not among them.
    named: Vec<Route>,
}

pub fn files_of(folder: &Path) -> Vec<(String, String)> {
    let mut files = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_string_lossy().into_owned();
        if path.is_dir() {
            let inside = |file: String| if file == "mod" { name.clone() } else { format!("{name}/{file}") };
            files.extend(files_of(&path).into_iter().map(|(file, text)| (inside(file), text)));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push((name, fs::read_to_string(&path).unwrap()));
        }
    }
    files
}

pub fn imports(files: &[(String, String)]) -> Imports {
    let mut modules = BTreeMap::new();
    for (name, text) in files {
        let mut module = Module::default();
        module.read(text.parse().unwrap());
        modules.insert(name.split('/').map(str::to_owned).collect::<Route>(), module);
    }
    let sources = |(home, module): (&Route, &Module)| {
        let found = module.named.iter().filter_map(|path| resolve(&modules, home, path));
        (home.join("/"), found.filter(|file| file != home).map(|file| file.join("/")).collect())
    };
    modules.iter().map(sources).collect()
}

/// The module that defines what `path` means in `home`, through any re-exports. `None` outside the crate.
fn resolve(modules: &BTreeMap<Route, Module>, home: &Route, path: &[String]) -> Option<Route> {
    let mut here = home.clone();
    for (position, name) in path.iter().enumerate() {
        let child = [here.as_slice(), std::slice::from_ref(name)].concat();
        let brought = modules.get(&here).and_then(|module| module.brought.get(name)).filter(|route| route.len() > 1);
        // A function may be passed on under the name of its own module.
        let is_last = position + 1 == path.len();
        match (name.as_str(), brought) {
            ("crate", _) => here.clear(),
            ("super", _) => drop(here.pop()),
            ("self", _) => {}
            (_, None) if modules.contains_key(&child) => here = child,
            _ if !is_last && modules.contains_key(&child) => here = child,
            (_, Some(route)) if route[0] != *name || modules.contains_key(&child) => {
                return resolve(modules, &here, &[route, &path[position + 1..]].concat());
            }
            _ => return (position > 0 && !here.is_empty()).then_some(here),
        }
    }
    Some(here)
}

impl Module {
    fn read(&mut self, stream: TokenStream) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let is = |position: usize, text: &str| tokens.get(position).is_some_and(|token| word(token) == text);
        let mut position = 0;
        while let Some(token) = tokens.get(position) {
            let start = position;
            position += 1;
            match token {
                TokenTree::Group(group) => self.read(group.stream()),
                // A unit test's own module is no file.
                _ if is(start, "mod") && matches!(tokens.get(start + 2), Some(TokenTree::Group(_))) => position += 2,
                _ if is(start, "mod") => position += 1,
                _ if is(start, "use") && !is(position, "<") => {
                    position += tokens[position..].iter().take_while(|token| word(token) != ";").count();
                    let passed_on = (start.saturating_sub(2)..start).any(|before| is(before, "pub"));
                    self.read_use(&[], &tokens[start + 1..position], passed_on);
                }
                TokenTree::Ident(name) if start == 0 || !is(start - 1, ".") => {
                    let mut path = vec![name.to_string()];
                    while let (true, Some(TokenTree::Ident(next))) =
                        (is(position, ":") && is(position + 1, ":"), tokens.get(position + 2))
                    {
                        path.push(next.to_string());
                        position += 3;
                    }
                    if path.len() > 1 || name.to_string().starts_with(char::is_uppercase) {
                        self.named.push(path);
                    }
                }
                _ => {}
            }
        }
    }

    fn read_use(&mut self, prefix: &[String], tokens: &[TokenTree], passed_on: bool) {
        for branch in tokens.split(|token| word(token) == ",").filter(|branch| !branch.is_empty()) {
            let names = branch.iter().filter(|token| matches!(token, TokenTree::Ident(_))).map(word);
            let path: Route = prefix.iter().cloned().chain(names.clone().take_while(|name| name != "as")).collect();
            if let Some(TokenTree::Group(group)) = branch.last() {
                self.read_use(&path, &group.stream().into_iter().collect::<Vec<_>>(), passed_on);
                continue;
            }
            let name = prefix.iter().cloned().chain(names).rfind(|name| name != "self").unwrap();
            self.brought.insert(name, path.clone());
            if !passed_on {
                self.named.push(path);
            }
        }
    }
}

fn word(token: &TokenTree) -> String {
    if matches!(token, TokenTree::Group(_)) { String::new() } else { token.to_string() }
}

/// The groups of files in which each leads to every other.
pub fn circles(imports: &Imports) -> BTreeSet<Vec<&str>> {
    let reach = |start: &String| {
        let (mut seen, mut open) = (BTreeSet::new(), vec![start.clone()]);
        while let Some(file) = open.pop() {
            open.extend(imports[&file].iter().filter(|next| seen.insert(next.as_str())).cloned());
        }
        seen
    };
    let reached: BTreeMap<&str, BTreeSet<&str>> = imports.keys().map(|file| (file.as_str(), reach(file))).collect();
    let circle = |(file, all): (&&str, &BTreeSet<_>)| -> Vec<&str> {
        all.iter().copied().filter(|other| reached[other].contains(file)).collect()
    };
    reached.iter().map(circle).filter(|files| !files.is_empty()).collect()
}
