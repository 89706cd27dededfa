//! What minijinja does not tell at compile time: which functions, filters and tests an expression names.

/// Keeps the names of hooks and functions apart from those of variables.
pub(super) const CALL_PREFIX: &str = "call__";

const KEYWORDS: [&str; 7] = ["not", "and", "or", "in", "if", "else", "is"];

#[derive(Default)]
pub(crate) struct Scanned<'a> {
    /// The source, with [`CALL_PREFIX`] before each name in `calls`.
    pub rewritten: String,
    /// Each with its number of arguments.
    pub calls: Vec<(&'a str, usize)>,
    pub filters: Vec<&'a str>,
    pub tests: Vec<&'a str>,
    pub variables: Vec<&'a str>,
    /// In words and signs.
    pub size: usize,
    pub longest_chain: usize,
}

pub(crate) fn scan(source: &str) -> Scanned<'_> {
    let tokens = tokens(source);
    let word = |index: Option<usize>| index.and_then(|index| tokens.get(index)).map_or("", |(_, token)| *token);
    let (mut scanned, mut copied) = (Scanned::default(), 0);
    scanned.size = tokens.len();
    scanned.longest_chain = super::work::longest_chain(tokens.iter().map(|(_, token)| *token));
    for (index, &(start, name)) in tokens.iter().enumerate() {
        if !name.starts_with(|first: char| first.is_alphabetic() || first == '_') {
            continue;
        }
        let [two_before, before, after, two_after] = [-2, -1, 1, 2].map(|by| word(index.checked_add_signed(by)));
        match (two_before, before) {
            (_, ".") => {}
            (_, "|") => scanned.filters.push(name),
            (_, "is") | ("is", "not") if name != "not" => scanned.tests.push(name),
            _ if KEYWORDS.contains(&name)
                || ["none", "true", "false"].iter().any(|word| word.eq_ignore_ascii_case(name)) => {}
            _ if after == "=" && two_after != "=" => {}
            _ if after == "(" => {
                scanned.calls.push((name, count_arguments(&tokens[index + 2..])));
                scanned.rewritten.extend([&source[copied..start], CALL_PREFIX]);
                copied = start;
            }
            _ if scanned.variables.contains(&name) => {}
            _ => scanned.variables.push(name),
        }
    }
    scanned.rewritten += &source[copied..];
    scanned
}

/// Words, numbers, quoted texts and single marks, each with its offset.
fn tokens(source: &str) -> Vec<(usize, &str)> {
    let (mut tokens, mut letters) = (Vec::new(), source.char_indices().peekable());
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    while let Some((start, first)) = letters.next() {
        if is_word(first) {
            while letters.next_if(|(_, letter)| is_word(*letter)).is_some() {}
        } else if first == '\'' || first == '"' {
            while let Some((_, letter)) = letters.next().filter(|(_, letter)| *letter != first) {
                if letter == '\\' {
                    letters.next();
                }
            }
        }
        if !first.is_whitespace() {
            tokens.push((start, &source[start..letters.peek().map_or(source.len(), |(end, _)| *end)]));
        }
    }
    tokens
}

fn count_arguments(after_bracket: &[(usize, &str)]) -> usize {
    let (mut depth, mut count, mut expecting) = (0, 0, true);
    for (_, token) in after_bracket {
        match *token {
            ")" | "]" | "}" if depth == 0 => break,
            "," if depth == 0 => expecting = true,
            _ => {
                count += usize::from(std::mem::take(&mut expecting));
                depth += i32::from(matches!(*token, "(" | "[" | "{")) - i32::from(matches!(*token, ")" | "]" | "}"));
            }
        }
    }
    count
}
