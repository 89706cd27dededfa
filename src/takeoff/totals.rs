//! A list summed up for the terminal.

use std::collections::BTreeMap;

use super::table::{Cell, Table};
use super::{Subject, in_mark_order};

/// A column of the totals: its name, the list's column that each row has `quantity` times, a scale and the decimals.
type Sum = (&'static str, Option<&'static str>, f64, i32);

const QUANTITY: Sum = ("quantity", None, 1.0, 0);
const STEEL: [Sum; 3] = [QUANTITY, ("length_m", Some("length_mm"), 1e-3, 2), ("weight_kg", Some("weight_kg"), 1.0, 1)];

impl Table {
    /// Of a list of this subject: a row for each kind of thing to order, and one for all.
    pub fn totals(&self, subject: Subject) -> Table {
        let (by, sums): (&[&'static str], &[Sum]) = match subject {
            Subject::Parts | Subject::Assemblies => (&["section", "grade"], &STEEL),
            Subject::Bolts => (&["kind", "diameter_mm", "length_mm", "grade"], &[QUANTITY]),
            Subject::Holes => (&["kind", "diameter_mm", "length_mm"], &[QUANTITY]),
        };
        let (mut kinds, mut all) = (BTreeMap::new(), vec![0.0; sums.len()]);
        for row in &self.rows {
            let cells: Vec<Cell> = by.iter().map(|name| self.cell(row, name).clone()).collect();
            let key: Vec<_> = cells.iter().map(|cell| in_mark_order(&cell.to_string())).collect();
            let (_, totals) = kinds.entry(key).or_insert((cells, vec![0.0; sums.len()]));
            let number = |name: &str| self.cell(row, name).number().unwrap_or(0.0);
            for (at, (_, of, scale, _)) in sums.iter().enumerate() {
                let amount = number("quantity") * of.map_or(1.0, number) * scale;
                totals[at] += amount;
                all[at] += amount;
            }
        }
        let mut last = vec![Cell::Empty; by.len()];
        last[0] = Cell::text(Some("total"));
        let row = |(mut cells, totals): (Vec<Cell>, Vec<f64>)| {
            cells.extend(totals.into_iter().zip(sums).map(|(total, sum)| Cell::rounded(Some(total), sum.3)));
            cells
        };
        let columns = by.iter().copied().chain(sums.iter().map(|sum| sum.0)).collect();
        Table { columns, rows: kinds.into_values().chain([(last, all)]).map(row).collect() }
    }

    /// What each row that should have a weight, and has none, is known by.
    pub fn without_weight(&self) -> Vec<String> {
        let has_weights = self.columns.contains(&"weight_kg");
        let rows = self.rows.iter().filter(|row| has_weights && *self.cell(row, "weight_kg") == Cell::Empty);
        let words = |row: &Vec<Cell>| {
            let cells = ["mark", "name", "section"].map(|name| self.cell(row, name).to_string());
            cells.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join(", ")
        };
        rows.map(words).collect()
    }

    fn cell<'a>(&self, row: &'a [Cell], column: &str) -> &'a Cell {
        self.columns.iter().position(|name| *name == column).map_or(&Cell::Empty, |at| &row[at])
    }
}
