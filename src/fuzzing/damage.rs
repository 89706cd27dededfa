//! Seeded damage that mostly leaves a file well formed, so that it reaches past the parser.

use std::ops::Range;

use xxhash_rust::xxh3::xxh3_64;

const NUMBERS: [&str; 12] =
    ["0.", "0", "-1.", "1.", "2", "-3", "1.E-9", "1.E-300", "1.E9", "1.E300", "-1.E308", "99999999999"];
const OTHERS: [&str; 12] =
    ["$", "*", "#0", "#999999", "''", "'{{ x }}'", ".U.", ".F.", ".ODD.", "()", "(0.,0.,0.)", "ODD(1.)"];

struct Dice(u64);

impl Dice {
    fn below(&mut self, end: usize) -> usize {
        self.0 = xxh3_64(&self.0.to_le_bytes());
        (self.0 % end.max(1) as u64) as usize
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).cloned()
    }
}

/// An exchange file with one value changed, repeated or left out, or one record left out.
pub fn damage_values(text: &str, seed: u64) -> String {
    let dice = &mut Dice(seed);
    let start = text.find("DATA;").map_or(text.len(), |at| at + "DATA;".len());
    let words = words(text, start..text.rfind("ENDSEC").unwrap_or(0).max(start), "(),;= \r\n");
    let is_value = |word: &&Range<usize>| text[word.end..].starts_with([',', ')']);
    let values: Vec<Range<usize>> = words.iter().filter(is_value).cloned().collect();
    let Some(place) = dice.pick(&values) else { return text.into() };
    let class = |word: &Range<usize>| text[word.clone()].chars().next().filter(|c| !c.is_ascii_digit() && *c != '-');
    let alike: Vec<&str> =
        words.iter().filter(|word| class(word) == class(&place)).map(|word| &text[word.clone()]).collect();
    let (place, new) = match dice.below(10) {
        0..=3 if class(&place).is_none() => (place, dice.pick(&NUMBERS).unwrap_or_default().into()),
        0..=5 => (place, dice.pick(&alike).unwrap_or_default().into()),
        6 | 7 => (place, dice.pick(&OTHERS).unwrap_or_default().into()),
        8 if text[place.end..].starts_with(',') && dice.below(2) == 0 => (place.start..place.end + 1, String::new()),
        8 => (place.clone(), format!("{0},{0}", &text[place])),
        _ => {
            let end = text[place.end..].find(';').map_or(place.end, |length| place.end + length);
            (text[..place.start].rfind(';').unwrap_or(0)..end, String::new())
        }
    };
    [&text[..place.start], &new, &text[place.end..]].concat()
}

/// Any text with one word or one line replaced by another of its own, or left out.
pub fn damage_lines(text: &str, seed: u64) -> String {
    let dice = &mut Dice(seed);
    let pieces = words(text, 0..text.len(), if dice.below(4) == 0 { "\n" } else { " \n{}[](),:;" });
    let (Some(place), Some(other)) = (dice.pick(&pieces), dice.pick(&pieces)) else { return text.into() };
    [&text[..place.start], if dice.below(5) == 0 { "" } else { &text[other] }, &text[place.end..]].concat()
}

/// The stretches between separators. Apostrophes keep one whole, to the end of its line at most.
fn words(text: &str, within: Range<usize>, separators: &str) -> Vec<Range<usize>> {
    let (mut words, mut start, mut is_quoted) = (Vec::new(), within.start, false);
    for at in within {
        let byte = text.as_bytes()[at];
        is_quoted = byte != b'\n' && is_quoted != (byte == b'\'');
        if !is_quoted && separators.as_bytes().contains(&byte) {
            words.extend((start < at).then_some(start..at));
            start = at + 1;
        }
    }
    words
}
