//! Times whole conversions of a generated model: `cargo bench`, or `cargo bench -- 100000` for that many beams.

mod floor;

use std::time::Instant;

use stepmap::{Settings, Translator};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const DEFAULT_BEAMS: usize = 10_000;
const RUNS: usize = 3;

/// Prints the best of a few runs, the loading of the rules included, and gives the output.
fn measure(what: &str, input: &[u8], target: &str) -> Result<Vec<u8>, Box<dyn std::error::Error>> {
    let (mut best, mut output) = (f64::INFINITY, Vec::new());
    for _ in 0..RUNS {
        let (bytes, start) = (input.to_vec(), Instant::now());
        let conversion = Translator::new()?.convert(bytes, what, &Settings::new().to(target))?;
        output.clear();
        conversion.write(&mut output)?;
        best = best.min(start.elapsed().as_secs_f64());
    }
    let [read, written] = [input, &output].map(|bytes| bytes.len() as f64 / 1e6);
    println!("{what:32} {read:8.2} MB to {written:8.2} MB {best:8.3} s {:6.1} MB/s", read / best);
    Ok(output)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let most = std::env::args().find_map(|argument| argument.parse().ok()).unwrap_or(DEFAULT_BEAMS);
    for beams in [1, most / 10, most] {
        let ifc = measure(&format!("{beams} beams, CIS/2 to IFC2X3"), floor::model(beams).as_bytes(), "ifc2x3")?;
        measure(&format!("{beams} beams, IFC2X3 to CIS/2"), &ifc, "cis2")?;
        measure(&format!("{beams} beams, IFC2X3 to IFC4"), &ifc, "ifc4")?;
    }
    Ok(())
}
