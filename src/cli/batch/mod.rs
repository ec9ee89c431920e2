//! `rozbor batch`: a folder of companies as one table, written as it is computed.

mod folder;
mod parallel;
mod progress;
mod quartiles;
mod table;

use std::{
    fs::File,
    io::{self, BufWriter, ErrorKind, Write},
    num::NonZeroUsize,
    panic::catch_unwind,
    path::{Path, PathBuf},
    rc::Rc,
};

use self::progress::Progress;
use super::{
    Failure, MethodOptions, doubts,
    read::{self, ReadOptions, Reading},
};
use crate::{
    analysis::Analysis,
    comparison::{MIN_PEERS, Sample},
    export::csv::{Field, Writer},
    t,
};

#[derive(clap::Args)]
pub struct Options {
    /// A folder with a file or a sub-folder for each company
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Write to this CSV file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Write the companies' means and quartiles by year, as a table that --industry reads
    #[arg(long)]
    quartiles: bool,
    /// How many companies to work on at once; one for each core unless given
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    #[command(flatten)]
    method: MethodOptions,
    #[command(flatten)]
    read: ReadOptions,
}

/// What came of one company.
#[derive(Default)]
struct Outcome {
    rows: Vec<Vec<Field>>,
    sample: Sample,
    warnings: Vec<String>,
    errors: Vec<String>,
    is_doubtful: bool,
}

pub fn run(options: Options) -> Result<(), Failure> {
    let (lang, output) = (options.method.lang, options.output.as_deref());
    options.method.check()?;
    let own_table = output.and_then(|path| path.canonicalize().ok());
    let folder = options.folder.display().to_string();
    let companies = folder::entries(&options.folder, own_table.as_deref())
        .map_err(|error| Failure::Input(format!("{folder}: {error}")))?;
    if companies.is_empty() {
        return Err(Failure::Input(t!(lang, "batch-empty", folder = folder)));
    }

    let jobs =
        options.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, NonZeroUsize::get), usize::from);
    let mut progress = Progress::new(companies.len(), lang);
    // Opened with the first row, so that a run without results leaves an earlier table alone.
    let mut writer = None;
    let (mut failed, mut is_doubtful) = (0_usize, false);
    let mut sample = Sample::default();
    let mut write = |rows: Vec<Vec<Field>>| -> io::Result<()> {
        for row in rows {
            match &mut writer {
                Some(writer) => writer,
                None => writer.insert(open(&options)?),
            }
            .row(row)?;
        }
        Ok(())
    };
    let written = parallel::in_order(
        &companies,
        jobs,
        |path| {
            // The readers of other people's formats are not ours, and one file must not end the run.
            catch_unwind(|| analyse(path, own_table.as_deref(), &options)).unwrap_or_else(|_| Outcome {
                errors: vec![t!(lang, "batch-crashed", file = path.display().to_string())],
                ..Outcome::default()
            })
        },
        |outcome| {
            outcome.warnings.iter().for_each(|warning| progress.say("warning", warning));
            outcome.errors.iter().for_each(|error| progress.say("error", error));
            failed += usize::from(!outcome.errors.is_empty());
            is_doubtful |= outcome.is_doubtful;
            sample.merge(outcome.sample);
            write(outcome.rows)?;
            progress.step();
            Ok(())
        },
    );
    drop(progress);
    let written = written.and_then(|()| write(quartiles::rows(&sample)));
    match written.and_then(|()| writer.map(Writer::finish).transpose()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        Err(error) => {
            Err(Failure::Input(format!("{}: {error}", output.unwrap_or(Path::new("standard output")).display())))
        }
        Ok(None) if options.quartiles && failed < companies.len() => {
            Err(Failure::Input(t!(lang, "quartiles-too-few", count = MIN_PEERS)))
        }
        Ok(None) => Err(Failure::Input(t!(lang, "batch-no-statements", folder = folder))),
        Ok(Some(_)) if failed > 0 => {
            Err(Failure::Input(t!(lang, "batch-failed", count = failed, total = companies.len())))
        }
        Ok(Some(_)) => doubts::verdict(options.read.strict && is_doubtful, lang),
    }
}

fn open(options: &Options) -> io::Result<Writer<BufWriter<Box<dyn Write>>>> {
    let out: Box<dyn Write> = match &options.output {
        Some(path) => Box::new(File::create(path)?),
        None => Box::new(io::stdout()),
    };
    let mut writer = Writer::new(BufWriter::new(out), options.method.lang)?;
    if !options.quartiles {
        writer.row(table::header())?;
    }
    Ok(writer)
}

/// A file of a sub-folder that cannot be read is reported, and the company is made of the others.
fn analyse(path: &Path, own_table: Option<&Path>, options: &Options) -> Outcome {
    let lang = options.method.lang;
    let about = |cause: String| format!("{}: {cause}", path.display());
    let mut outcome = Outcome::default();
    let mut sources = Vec::new();
    match folder::files(path, own_table) {
        Ok(files) if files.is_empty() => {
            outcome.errors.push(t!(lang, "batch-empty", folder = path.display().to_string()))
        }
        Ok(files) => {
            for read in super::files::sources(&files, &options.read.pages) {
                match read {
                    Ok(source) => sources.push(source),
                    Err(failure) => outcome.errors.push(failure.message().text(lang)),
                }
            }
        }
        Err(error) => outcome.errors.push(about(error.to_string())),
    }
    if sources.is_empty() {
        return outcome;
    }
    let named = |text: String| if text.contains(&*path.to_string_lossy()) { text } else { about(text) };
    let read = read::assemble(&sources, &options.read, lang).and_then(|Reading { mut document, warnings, is_open }| {
        outcome.is_doubtful = is_open;
        outcome.warnings = warnings.into_iter().map(named).collect();
        options.method.apply(&mut document).map_err(|cause| cause.text(lang))?;
        Ok(document)
    });
    match read {
        Ok(document) if document.periods.is_empty() => outcome.errors.push(about(t!(lang, "batch-no-periods"))),
        Ok(document) => {
            let analysis = Analysis::new(Rc::new(document));
            if options.quartiles {
                outcome.sample = Sample::of(&analysis);
            } else {
                outcome.rows = table::rows(path, &analysis);
            }
            outcome.is_doubtful |= doubts::has_any(&analysis);
        }
        Err(cause) => outcome.errors.push(named(cause)),
    }
    outcome
}
