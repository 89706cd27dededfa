//! Cross sections: names, cardinal points and outlines.

use std::sync::Arc;

use glam::DVec2;

use super::Registry;
use crate::catalogue::{Catalogues, Reading};
use crate::geometry::outline::bounds;
use crate::geometry::{Outline, Profile, Section, Shape};

pub(super) fn register(hooks: &mut Registry, catalogues: &Arc<Catalogues>) {
    let known = Arc::clone(catalogues);
    hooks.register(
        "guessed_unit(name, inches)",
        "`inches` or `millimetres`, if the sizes in a section's name are too unlikely in the model's unit; else none.",
        move |name: Option<String>, inches: Option<bool>| {
            Ok(name.and_then(|name| known.guessed_unit(&name, inches == Some(true))))
        },
    );
    let known = Arc::clone(catalogues);
    hooks.register(
        "contradicts(name, shape)",
        "Whether a section's name is known, and means other sizes than the shape has.",
        move |name: Option<String>, shape: Option<Shape>| {
            Ok(name.zip(shape).is_some_and(|(name, shape)| known.contradicts(&name, &shape)))
        },
    );
    let known = Arc::clone(catalogues);
    hooks.register(
        "catalogues_of(names)",
        "The catalogues that have any of these sections, the one with the most first. With none for a list, all.",
        move |names: Option<Vec<String>>| Ok(known.catalogues_of(names.as_deref())),
    );
    let catalogues = Arc::clone(catalogues);
    hooks.register(
        "named_shape(name, radii, inches)",
        "The shape of a section's name, or none. `inches` says that the model is in inches or feet.",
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
    hooks.register(
        "reflected(profile)",
        "A profile's image in the y axis.",
        |profile: Profile| Ok(profile.reflected()),
    );
    hooks.register("outline_of(rings)", "An outline {outer, voids}: the largest ring is the outer one.", outline_of);
    hooks.register("pieces(profile)", "The single profiles that a compound one is made of.", |profile: Profile| {
        profile.pieces()
    });
}

fn outline_of(mut rings: Vec<Vec<DVec2>>) -> Result<Outline, String> {
    let span = |index: &usize| {
        let (low, high) = bounds(&rings[*index]);
        low.distance(high)
    };
    let largest = (0..rings.len()).max_by(|a, b| span(a).total_cmp(&span(b))).ok_or("an outline has no boundary")?;
    Ok(Outline { outer: rings.remove(largest), voids: rings })
}
