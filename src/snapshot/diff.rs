//! How one snapshot differs from another.

use std::fmt::Write;

/// Unchanged lines that are shown on each side of a change.
const CONTEXT: usize = 2;

/// Every changed line. Each hunk is headed by the instance at the margin that it lies in.
pub(crate) fn diff(old: &str, new: &str) -> String {
    let diff = similar::TextDiff::from_lines(old, new);
    let (new_lines, mut text) = (new.lines().collect::<Vec<_>>(), String::new());
    for hunk in diff.grouped_ops(CONTEXT) {
        let start = hunk.iter().find(|op| op.tag() != similar::DiffTag::Equal).map_or(0, |op| op.new_range().start);
        let above = new_lines.iter().take(start + 1).rfind(|line| !line.starts_with(' '));
        let _ = writeln!(text, "@@ {:.100}", above.unwrap_or(&""));
        for change in hunk.iter().flat_map(|op| diff.iter_changes(op)) {
            let _ = writeln!(text, "{} {}", change.tag(), change.value().trim_end());
        }
    }
    text
}
