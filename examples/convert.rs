//! Converts a model and prints the notes: `cargo run --example convert samples/portal.stp portal.ifc ifc4`

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use stepmap::{Settings, Translator};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output, schema] = &arguments[..] else { return Err("usage: convert INPUT OUTPUT SCHEMA".into()) };

    let conversion = Translator::new()?.convert_file(Path::new(input), &Settings::new().to(schema))?;
    let mut file = BufWriter::new(File::create(output)?);
    conversion.write(&mut file)?;
    file.flush()?;

    let report = conversion.report();
    for note in &report.notes {
        println!("{:?}: {}", note.severity, note.message);
    }
    println!("{}", if report.has_losses() { "Something was lost." } else { "Nothing was lost." });
    Ok(())
}
