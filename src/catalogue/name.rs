//! A section's name, whichever way it is spelt.

/// `L4x3 1/2x5/16` is the letters `L` and the numbers 4, 3.5 and 0.3125. `HE220B` and `HEB 220` are alike.
#[derive(Debug, Clone, Default)]
pub(super) struct Name {
    /// In capitals, without the `X` or `/` that stands between numbers.
    pub letters: String,
    pub numbers: Vec<f64>,
    pub has_fraction: bool,
    pub starts_with_number: bool,
}

impl Name {
    pub fn parse(text: &str) -> Self {
        let text = text.trim().to_uppercase().replace(',', ".").replace('Ø', "D");
        let mut name = Name { starts_with_number: number(&text).is_some(), ..Name::default() };
        let mut rest = text.as_str();
        while let Some(first) = rest.chars().next() {
            if let Some((value, after)) = mixed_number(rest) {
                name.has_fraction |= rest[..rest.len() - after.len()].contains('/');
                name.numbers.push(value);
                let times =
                    after.trim_start().strip_prefix(['X', '/']).filter(|next| number(next.trim_start()).is_some());
                rest = times.unwrap_or(after);
            } else {
                if first.is_alphabetic() || matches!(first, '+' | '/') {
                    name.letters.push(first);
                }
                rest = &rest[first.len_utf8()..];
            }
        }
        name
    }

    /// Of a double section's name, that of one half, and the gap between the two.
    pub fn halved(&self) -> Option<(Name, f64)> {
        let ([2.0, sizes @ ..], true) = (&self.numbers[..], self.starts_with_number) else { return None };
        let letters = self.letters.trim_end_matches("LLBB").trim_end_matches("SLBB");
        let (sizes, gap) = sizes.split_at_checked(if letters == "L" { 3 } else { 2 })?;
        let half = Name { letters: letters.into(), numbers: sizes.to_vec(), ..self.clone() };
        Some((half, gap.first().copied().unwrap_or(0.0)))
    }

    /// Equal for all spellings of one name.
    pub fn key(&self) -> String {
        let numbers = self.numbers.iter().map(|number| ((number * 1e4).round() as i64).to_string());
        numbers.fold(self.letters.clone(), |key, number| key + " " + &number)
    }
}

fn number(text: &str) -> Option<(f64, &str)> {
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len()));
    Some((digits.parse().ok()?, rest))
}

/// A fraction of an inch: less than one, in halves to sixty-fourths.
fn fraction(text: &str) -> Option<(f64, &str)> {
    let (above, rest) = number(text)?;
    let (below, rest) = number(rest.strip_prefix('/')?)?;
    (above < below && [2.0, 4.0, 8.0, 16.0, 32.0, 64.0].contains(&below)).then_some((above / below, rest))
}

/// `3`, `.125`, `5/16`, `3-1/2` or `3 1/2`.
fn mixed_number(text: &str) -> Option<(f64, &str)> {
    fraction(text).or_else(|| {
        let (whole, rest) = number(text)?;
        let part = rest.strip_prefix([' ', '-', '_']).and_then(fraction);
        Some(part.map_or((whole, rest), |(part, rest)| (whole + part, rest)))
    })
}
