//! The command line: the same library as the page, for batches and scripts.

mod analyze;
mod batch;
mod company;
mod convert;
mod doubts;
mod failure;
mod files;
mod industry;
mod output;
mod plan;
mod read;
mod template;
mod verify;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

pub use company::{CompanyOptions, MethodOptions};
pub use failure::Failure;
pub use output::write_output;

#[derive(Parser)]
#[command(name = "rozbor", version, about = "Financial analysis of Czech companies from their statutory statements")]
#[command(
    after_help = "Exit status: 0 with results, 1 for input that cannot be read or, with --strict, is in doubt, 2 for a wrong call."
)]
struct Call {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Analyse the files of one company
    Analyze(analyze::Options),
    /// Analyse one company, plan its next years and estimate its value
    Plan(plan::Options),
    /// Save the files of one company as a document that the page opens
    Convert(convert::Options),
    /// Check a table of ratios that someone computed
    Verify(verify::Options),
    /// Turn a folder of companies into one table
    Batch(batch::Options),
    /// Write a blank Excel workbook to fill in
    Template(template::Options),
}

pub fn run() -> ExitCode {
    let outcome = match Call::parse().command {
        Command::Analyze(options) => analyze::run(options),
        Command::Plan(options) => plan::run(options),
        Command::Convert(options) => convert::run(options),
        Command::Verify(options) => verify::run(options),
        Command::Batch(options) => batch::run(options),
        Command::Template(options) => template::run(options),
    };
    let (status, message) = match outcome {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Input(message)) => (1, message),
        Err(Failure::Usage(message)) => (2, message),
    };
    eprintln!("error: {message}");
    ExitCode::from(status)
}
