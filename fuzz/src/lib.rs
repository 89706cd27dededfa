//! A mutator for targets that lie behind a parser.

/// Changes the first `size` of `bytes`, and gives their new number. Random bytes seldom get past a parser, so most
/// changes are made by `damage`.
pub fn mutate(bytes: &mut [u8], size: usize, room: usize, seed: u32, damage: fn(&str, u64) -> String) -> usize {
    let text = std::str::from_utf8(&bytes[..size]).ok().filter(|_| !seed.is_multiple_of(8));
    match text.map(|text| damage(text, seed.into())).filter(|damaged| damaged.len() <= room) {
        Some(damaged) => {
            bytes[..damaged.len()].copy_from_slice(damaged.as_bytes());
            damaged.len()
        }
        None => libfuzzer_sys::fuzzer_mutate(bytes, size, room),
    }
}
