//! How far a batch is, on standard error: one changing line on a terminal, a line for each tenth in a log.

use std::io::{self, IsTerminal, Write};

use crate::{t, text::Lang};

pub struct Progress {
    done: usize,
    total: usize,
    lang: Lang,
    live: bool,
    /// The length of the line that stands on the terminal.
    shown: usize,
}

impl Progress {
    pub fn new(total: usize, lang: Lang) -> Self {
        Progress { done: 0, total, lang, live: io::stderr().is_terminal(), shown: 0 }
    }

    pub fn step(&mut self) {
        self.done += 1;
        let parts = if self.live { 1000 } else { 10 };
        if self.done * parts / self.total > (self.done - 1) * parts / self.total {
            let line = t!(self.lang, "batch-progress", done = self.done, total = self.total);
            if self.live {
                self.shown = line.chars().count();
                print(&format!("\r{line}"));
            } else {
                print(&format!("{line}\n"));
            }
        }
    }

    pub fn say(&mut self, severity: &str, message: &str) {
        if self.shown > 0 {
            print(&format!("\r{}\r", " ".repeat(std::mem::take(&mut self.shown))));
        }
        print(&format!("{severity}: {message}\n"));
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown > 0 {
            print("\n");
        }
    }
}

/// A closed standard error is no reason to lose the table.
fn print(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}
