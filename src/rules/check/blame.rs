//! The built-in rules are sound, so a mistake that shows on one of their lines comes from a line of the user's.

use super::words::{Words, words};
use crate::rules::syntax::entries::Entries;
use crate::rules::syntax::{Mistake, Node, Sources, Spot};

/// Moves a mistake to the user's line that most likely caused it, and names the line that it upset.
pub(crate) fn blame(mistake: Mistake, entries: &Entries, sources: &Sources) -> Mistake {
    if !sources.is_built_in(mistake.spot) {
        return mistake;
    }
    match culprit(&mistake, entries, sources) {
        Some(spot) => moved(mistake, spot, sources),
        None => mistake,
    }
}

pub(super) fn moved(mistake: Mistake, spot: Spot, sources: &Sources) -> Mistake {
    Mistake { spot, message: format!("this upsets {}: {}", sources.place(mistake.spot), mistake.message), ..mistake }
}

fn culprit(mistake: &Mistake, entries: &Entries, sources: &Sources) -> Option<Spot> {
    let files = sources.own_trees();
    files.first()?;
    let names: Vec<&str> = mistake
        .message
        .split('`')
        .skip(1)
        .step_by(2)
        .flat_map(|name| name.trim_start_matches('$').split('.'))
        .collect();
    let names_it = |words: &&Words| names.iter().any(|name| !name.is_empty() && words.mention(name));
    // What the upset entries are made of, after all merging.
    let upset = entries.merged.iter().filter_map(|merged| {
        let spots: Vec<Spot> = words(&merged.node).iter().map(|words| words.spot).collect();
        (merged.node.spot == mistake.spot || spots.contains(&mistake.spot)).then_some(spots)
    });
    let upset: rustc_hash::FxHashSet<Spot> = upset.flatten().collect();
    let rank = |entry: &Node| {
        let all = words(entry);
        let all: Vec<&Words> = all.iter().collect();
        let (first, named) = (all.first()?, all.iter().copied().find(names_it));
        if all.iter().any(|words| upset.contains(&words.spot)) {
            let removal = all.iter().copied().find(|words| words.text == "_");
            return Some(named.map_or((1, removal.unwrap_or(first).spot), |words| (0, words.spot)));
        }
        // An entry that replaced, declared or removed what the message names.
        let heading: Vec<Words> =
            [&entry.pairs()?.first()?.1].into_iter().chain(entry.get("form")).flat_map(words).collect();
        let spot = heading.iter().find(names_it).map(|words| (2, words.spot));
        spot.or((first.text == "disable").then_some((3, first.spot)))
    };
    files.iter().flat_map(Node::items).filter_map(rank).min_by_key(|(rank, _)| *rank).map(|(_, spot)| spot)
}
