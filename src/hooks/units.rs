//! The size of a unit that is known by its name alone.

use std::collections::BTreeMap;

use super::Registry;

pub(super) fn register(hooks: &mut Registry) {
    hooks.register(
        "unit_scale(name, words)",
        "The scale of a unit named like KIPS_PER_SQUARE_INCH or kN/m2, from that of each word; none if one is unknown.",
        |name: String, words: BTreeMap<String, f64>| Ok(scale(&name, &words)),
    );
}

fn scale(name: &str, words: &BTreeMap<String, f64>) -> Option<f64> {
    let spaced = name.to_uppercase().replace('/', " PER ").replace('²', "2").replace('³', "3").replace('^', "");
    let tokens: Vec<&str> = spaced.split(|c: char| !c.is_alphanumeric()).filter(|token| !token.is_empty()).collect();
    let mut factors: Vec<f64> = Vec::new();
    let (mut sign, mut power) = (1, 1);
    let mut rest = tokens.as_slice();
    while let [token, after @ ..] = rest {
        rest = after;
        match *token {
            "PER" => sign = -1,
            "SQUARE" | "SQ" => power = 2,
            "CUBIC" | "CU" => power = 3,
            "SQUARED" => factors.last_mut().map(|last| *last = last.powi(2))?,
            "CUBED" => factors.last_mut().map(|last| *last = last.powi(3))?,
            _ => {
                // Two words may name one unit, as POUND FORCE does.
                let pair = after.first().and_then(|next| {
                    singulars(token).find_map(|first| power_of_word(&format!("{first}_{next}"), words))
                });
                if pair.is_some() {
                    rest = &after[1..];
                }
                factors.push(pair.or_else(|| power_of_word(token, words))?.powi(sign * power));
                power = 1;
            }
        }
    }
    (!factors.is_empty() && power == 1).then(|| factors.iter().product())
}

/// A word's scale, raised to the digit that may follow it.
fn power_of_word(token: &str, words: &BTreeMap<String, f64>) -> Option<f64> {
    let word = token.trim_end_matches(|c: char| c.is_ascii_digit());
    let power = if word.len() == token.len() { 1 } else { token[word.len()..].parse().ok().filter(|n| *n <= 6)? };
    singulars(word).find_map(|singular| words.get(singular)).map(|scale| scale.powi(power))
}

/// Symbols have no plural: MS is not metres.
fn singulars(word: &str) -> impl Iterator<Item = &str> {
    let stems = [word.strip_suffix('S'), word.strip_suffix("ES")].into_iter().flatten();
    std::iter::once(word).chain(stems.filter(|stem| stem.len() > 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(name: &str) -> Option<f64> {
        let words =
            [("INCH", 25.0), ("M", 1000.0), ("KN", 1000.0), ("KIP", 5000.0), ("DEGREE", 0.5), ("DEGREE_F", 4.0)];
        scale(name, &words.into_iter().map(|(word, scale)| (word.to_owned(), scale)).collect())
    }

    #[test]
    fn names_join_words() {
        for (name, expected) in [
            ("inches", 25.0),
            ("KIPS_PER_SQUARE_INCH", 8.0),
            ("kN/m2", 0.001),
            ("kip-inch", 125_000.0),
            ("INCH^4", 390_625.0),
            ("inches cubed", 15_625.0),
            ("per degrees F", 0.25),
        ] {
            assert!((of(name).unwrap() / expected - 1.0).abs() < 1e-12, "{name}");
        }
    }

    #[test]
    fn nothing_is_guessed() {
        for name in ["", "CUBIT", "KIP_PER_CUBIT", "SQUARE", "INCH SQUARE", "MS", "M99999999999", "squared"] {
            assert_eq!(of(name), None, "{name}");
        }
    }
}
