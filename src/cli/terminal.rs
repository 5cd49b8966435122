//! Writing to the terminal.

use std::io::{self, Write};

use annotate_snippets::Renderer;

use crate::diagnostic::{Diagnostic, Result, printable};

/// Writes errors and warnings to standard error.
pub fn report(diagnostics: &[Diagnostic]) {
    let mut stderr = anstream::stderr().lock();
    for diagnostic in diagnostics {
        // There is nowhere left to report that standard error is closed.
        let _ = writeln!(stderr, "{}\n", diagnostic.render(&Renderer::styled()));
    }
}

/// Writes results and a line end to standard output, with any control character made harmless.
pub fn print(text: &str) -> Result<()> {
    print_styled(&printable(text))
}

/// Like [`print`], but keeps colours where the output shows them. Any text of the user's in it must
/// have passed through [`printable`].
pub fn print_styled(text: &str) -> Result<()> {
    let mut stdout = anstream::stdout().lock();
    let written = writeln!(stdout, "{}", text.strip_suffix('\n').unwrap_or(text));
    match written.and_then(|()| stdout.flush()) {
        // A reader such as `head` has all it wants, and the exit code must still tell the verdict.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::error(format!("cannot write the output: {error}")).into())
        }
        _ => Ok(()),
    }
}

/// Writes JSON to standard output.
pub fn print_json(value: &serde_json::Value) -> Result<()> {
    print_styled(&ascii_json(value))
}

/// JSON that is all ASCII, so that no Windows code page can garble it.
pub fn ascii_json(value: &serde_json::Value) -> String {
    let mut ascii = String::new();
    for unit in format!("{value:#}").encode_utf16() {
        match u8::try_from(unit) {
            Ok(byte @ ..0x7f) => ascii.push(byte.into()),
            _ => ascii.push_str(&format!("\\u{unit:04x}")),
        }
    }
    ascii
}

/// Makes Ctrl+C clear away any half-written file, and say so, before the program ends.
pub fn handle_interrupts() {
    // Without a handler an interrupt still leaves every earlier file whole.
    let _ = ctrlc::set_handler(|| {
        crate::files::abandon(|| {
            let _ = writeln!(
                io::stderr(),
                "\ninterrupted; any file that was not finished is as it was before"
            );
            std::process::exit(130);
        });
    });
}
