//! Cross sections: names, cardinal points and outlines.

use std::sync::Arc;

use super::Hooks;
use crate::catalogue::{Catalogues, Reading};
use crate::geometry::{Profile, Section};

pub(super) fn register(hooks: &mut Hooks, catalogues: &Arc<Catalogues>) {
    let catalogues = Arc::clone(catalogues);
    hooks.register(
        "named_shape(name, radii, inches)",
        "The shape of a section's name, or none. `inches` settles sizes that could be in either unit.",
        move |name: Option<String>, radii: Option<bool>, inches: Option<bool>| {
            let reading = Reading { radii: radii == Some(true), inches: inches == Some(true) };
            Ok(name.and_then(|name| catalogues.find(&name, reading)))
        },
    );
    hooks.register(
        "profile_of(section)",
        "A section in the part's (y, z), by its cardinal point and hand.",
        |section: Section| section.profile(),
    );
    hooks.register(
        "section_of(profile)",
        "The section whose profile this is, or none if it stands at no cardinal point.",
        |profile: Profile| Ok(Section::of(&profile)),
    );
    hooks.register("outlined(profile)", "The same profile, with its outline as its shape.", |profile: Profile| {
        profile.outlined()
    });
    hooks.register("pieces(profile)", "The single profiles that a compound one is made of.", |profile: Profile| {
        profile.pieces()
    });
}
