//! Paths to sources: archives are unpacked, and loose pictures are read as the pages of one file.

use std::{
    collections::BTreeSet,
    fs::File,
    io::Read,
    path::{Path, PathBuf},
};

use crate::{
    import::{self, Failure, Selection, Source, album, limits},
    msg,
    text::Message,
};

/// The pages to read of the file whose path ends so, or of every file.
#[derive(Clone, Debug)]
pub struct PageChoice {
    pub file: Option<String>,
    pages: BTreeSet<usize>,
}

impl PageChoice {
    pub fn parse(text: &str) -> Result<PageChoice, &'static str> {
        let (file, pages) = text.rsplit_once(':').map_or((None, text), |(file, pages)| (Some(file.to_owned()), pages));
        Ok(PageChoice { file, pages: import::parse_pages(pages).ok_or("expected pages such as 1-3,7")? })
    }

    pub fn names(&self, path: &str) -> bool {
        self.file.as_ref().is_some_and(|file| Path::new(path).ends_with(file))
    }
}

type Outcome = Result<Source, Failure>;

pub fn sources(paths: &[PathBuf], choices: &[PageChoice]) -> Vec<Outcome> {
    read_all(paths.iter().map(|path| (path.display().to_string(), bytes(path))), choices, &|name, bytes| match read(
        &name, &bytes, choices,
    ) {
        Err(failure) if failure.is_archive() => match import::unpack(&bytes) {
            Ok(files) => {
                let files = files.into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), Ok(bytes)));
                import::without_strays(read_all(files, choices, &|name, bytes| vec![read(&name, &bytes, choices)]))
            }
            Err(cause) => vec![Err(Failure { file: name, cause })],
        },
        outcome => vec![outcome],
    })
}

/// Pictures are read together, and each of the other files by `other`.
fn read_all(
    files: impl Iterator<Item = (String, Result<Vec<u8>, Message>)>,
    choices: &[PageChoice],
    other: &dyn Fn(String, Vec<u8>) -> Vec<Outcome>,
) -> Vec<Outcome> {
    let (mut outcomes, mut pictures, mut held) = (Vec::new(), Vec::new(), 0);
    for (file, bytes) in files {
        match bytes {
            Ok(bytes) if album::is_picture(&bytes) && !choices.iter().any(|choice| choice.names(&file)) => {
                held += bytes.len();
                match limits::check_size(held as u64) {
                    Ok(()) => pictures.push((file, bytes)),
                    Err(_) => outcomes.push(Err(Failure { file, cause: album::too_large() })),
                }
            }
            Ok(bytes) => outcomes.extend(other(file, bytes)),
            Err(cause) => outcomes.push(Err(Failure { file, cause })),
        }
    }
    if pictures.len() > 1 {
        pictures.sort_by_cached_key(|(name, _)| album::order(name));
        let listed: Vec<_> = pictures.iter().map(|(name, bytes)| (name.clone(), bytes.len())).collect();
        let mut whole = album::head(&listed);
        pictures.drain(..).for_each(|(_, bytes)| whole.extend(bytes));
        pictures.push((album::name(&listed), whole));
    }
    outcomes.extend(pictures.iter().map(|(name, bytes)| read(name, bytes, choices)));
    outcomes
}

fn read(name: &str, bytes: &[u8], choices: &[PageChoice]) -> Outcome {
    let own = choices.iter().rfind(|choice| choice.names(name));
    let choice = own.or_else(|| choices.iter().rfind(|choice| choice.file.is_none()));
    let selection = Selection { chosen: choice.map(|choice| choice.pages.clone()), scans: None };
    import::read_selected(name, bytes, &selection, &mut |_, _| {})
}

pub fn bytes(path: &Path) -> Result<Vec<u8>, Message> {
    let unreadable = |error: std::io::Error| msg!("import-cannot-open", cause = error.to_string());
    let file = File::open(path).map_err(unreadable)?;
    limits::check_size(file.metadata().map_err(unreadable)?.len())?;
    // A pipe has no length.
    let mut bytes = Vec::new();
    file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    Ok(bytes)
}
