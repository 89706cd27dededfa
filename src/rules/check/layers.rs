//! Layers that are not there, and lines that their own layer overrides.

use rustc_hash::FxHashSet;

use super::words::words;
use crate::Error;
use crate::rules::Library;
use crate::rules::files::MAPPING_MANIFEST;
use crate::rules::layout::Layer;
use crate::rules::syntax::entries::{Amendment, Entries};
use crate::rules::syntax::{Key, Mistake, Node, Sources, Spot};

pub(super) fn missing(library: &Library, mappings: &[&str]) -> Vec<Error> {
    let mut warnings = Vec::new();
    for mapping in mappings {
        let Some(file) = library.files.get(&format!("{mapping}/{MAPPING_MANIFEST}")) else { continue };
        let Ok((sources, nodes)) = Sources::parse(&[file]) else { continue };
        let paths = library.files.iter().filter(|file| file.is_yaml());
        let there: Vec<&str> =
            paths.filter_map(|file| file.split().0.strip_prefix(mapping)?.strip_prefix('/')).collect();
        let pairs = nodes[0].get("pairs").map_or(&[][..], Node::items);
        let lists = pairs.iter().flat_map(|pair| [pair.get("layers"), pair.get("scene")]).flatten();
        for node in lists.flat_map(Node::items) {
            let Some(layer) = node.text() else { continue };
            let written = Layer::new(mapping, layer);
            if !library.files.iter().any(|file| written.holds(file)) {
                let mistake = node.spot.mistake(format!("the layer `{layer}` is not there, or has no rule file"));
                warnings.push(sources.error(mistake.suggest(layer, there.iter().copied())));
            }
        }
    }
    warnings
}

/// A later layer is there to override. Within one layer, the earlier line only misleads its reader.
pub(super) fn overridden(entries: &Entries, sources: &Sources) -> Vec<Mistake> {
    let layer_of = |spot: Spot| entries.layer_of_file[spot.file as usize];
    let values = |node| words(node).into_iter().filter(|words| !words.is_key).map(|words| words.spot);
    // The line of a fragment, or of an entry with `for` rows, may live on in another rule.
    let alive: FxHashSet<Spot> = entries.merged.iter().flat_map(|merged| values(&merged.node)).collect();
    let mut mistakes = Vec::new();
    for Amendment { spot, before, after } in &entries.amendments {
        let (kept, mut lost): (FxHashSet<Spot>, _) = (values(after).collect(), Vec::new());
        keys_lost(before, &|spot| kept.contains(&spot) || alive.contains(&spot), &mut lost);
        for key in lost.into_iter().filter(|key| layer_of(key.spot) == layer_of(*spot) && &*key.text != "doc") {
            let message = format!("`{}` is overridden in its own layer, by {}", key.text, sources.place(*spot));
            mistakes.push(key.spot.mistake(message).advise("say it once, in one of the two entries"));
        }
    }
    mistakes
}

/// The outermost keys under which no value is kept.
fn keys_lost<'a>(node: &'a Node, is_kept: &dyn Fn(Spot) -> bool, lost: &mut Vec<&'a Key>) {
    for (key, value) in node.pairs().unwrap_or_default() {
        let values: Vec<_> = words(value).into_iter().filter(|words| !words.is_key).collect();
        if values.is_empty() || values.iter().any(|words| is_kept(words.spot)) {
            keys_lost(value, is_kept, lost);
        } else {
            lost.push(key);
        }
    }
}
