//! All that reaches the terminal. Results go to standard output, and remarks to standard error.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::error::{Error, Result};

pub(super) struct Console {
    quiet: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Colour {
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

impl Console {
    pub fn new(quiet: bool) -> Self {
        Self { quiet }
    }

    /// Prints a result, and ends its last line.
    pub fn print(&self, text: impl Display) -> Result<()> {
        self.print_coloured(text, |_| None)
    }

    /// Prints a result, each line in the colour that is chosen for it.
    pub fn print_coloured(&self, text: impl Display, colour: impl Fn(&str) -> Option<Colour>) -> Result<()> {
        let in_colour = takes_colour(&io::stdout());
        let mut shown = String::new();
        for line in harmless(&text.to_string()).lines() {
            shown += &painted(line, colour(line).filter(|_| in_colour));
            shown.push('\n');
        }
        to_standard_output(|out| out.write_all(shown.as_bytes()))
    }

    pub fn print_json(&self, value: &impl serde::Serialize) -> Result<()> {
        // JSON spells the escape of a control character in its own way.
        let json = serde_json::to_string_pretty(value).map_err(|cause| Error::io(Path::new("JSON"), &cause.into()))?;
        self.print(escaped(&json, |c, out| out.push_str(&format!("\\u{:04x}", u32::from(c)))))
    }

    /// Prints a remark, unless asked to be quiet.
    pub fn say(&self, text: impl Display) {
        if !self.quiet {
            remark(&harmless(&text.to_string()));
        }
    }

    /// Prints a remark after a label such as `warning`.
    pub fn say_as(&self, label: &str, colour: Colour, text: impl Display) {
        if !self.quiet {
            labelled(label, colour, text);
        }
    }

    /// Prints warnings about rules. A quiet run does not look for any.
    pub fn warn_of(&self, warnings: impl FnOnce() -> Vec<Error>) {
        if !self.quiet {
            warnings().iter().for_each(|warning| labelled("warning", Colour::Yellow, warning));
        }
    }

    pub fn error(&self, error: &Error) {
        labelled("error", Colour::Red, error);
    }

    /// Says why the exit status is 1. Even a quiet run does.
    pub fn fail(&self, label: &str, cause: impl Display) {
        labelled(label, Colour::Red, cause);
    }

    /// A bar for work of so many steps, which goes when it is dropped. Only a terminal shows it.
    pub fn progress(&self, steps: u64) -> ProgressBar {
        if self.quiet || !io::stderr().is_terminal() {
            return ProgressBar::hidden();
        }
        let style = ProgressStyle::with_template("{spinner} {msg:12} [{bar:30}] {elapsed}");
        let style = style.unwrap_or_else(|_| ProgressStyle::default_bar()).progress_chars("=> ").tick_chars("|/-\\ ");
        let bar = ProgressBar::new(steps).with_style(style).with_finish(ProgressFinish::AndClear);
        bar.enable_steady_tick(Duration::from_millis(150));
        bar
    }
}

/// A reader that has seen enough and closed the pipe is no error.
pub(super) fn to_standard_output(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = io::stdout().lock();
    match write(&mut out).and_then(|()| out.flush()) {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Error::io(Path::new("standard output"), &cause)),
        _ => Ok(()),
    }
}

fn labelled(label: &str, colour: Colour, text: impl Display) {
    let label = painted(&format!("{label}:"), takes_colour(&io::stderr()).then_some(colour));
    remark(&format!("{label} {}", harmless(&text.to_string())));
}

fn remark(text: &str) {
    // If standard error is closed, there is nowhere left to say so.
    let _ = writeln!(io::stderr(), "{}", text.trim_end());
}

fn takes_colour(stream: &impl IsTerminal) -> bool {
    let variable = |name| std::env::var_os(name).unwrap_or_default();
    stream.is_terminal() && variable("NO_COLOR").is_empty() && variable("TERM") != "dumb"
}

fn painted(text: &str, colour: Option<Colour>) -> String {
    colour.map_or_else(|| text.into(), |colour| format!("\x1b[{}m{text}\x1b[0m", colour as u8))
}

/// A name from a file, so that it cannot pass for a line of its own.
pub(super) fn one_line(text: &str) -> String {
    text.replace('\n', "\\n")
}

/// The text with each character that could steer a terminal spelt out.
fn harmless(text: &str) -> String {
    escaped(text, |c, out| out.extend(c.escape_unicode()))
}

fn escaped(text: &str, escape: impl Fn(char, &mut String)) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        let turns_text = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if turns_text || (c.is_control() && c != '\n' && c != '\t') { escape(c, &mut out) } else { out.push(c) }
    }
    out
}
