//! A bar and its cutters as a prismatic part or a sheet, with its cuts.

use glam::{DVec2, DVec3};

use super::bar::{Bar, cutters_in};
use super::placing::Placing;
use super::polygon::{longest_edge, rounded};
use super::stock::Stock;
use super::{Found, Kind, Recogniser, TOLERANCE};
use crate::geometry::{Frame, Part, Profile, Shape, Solid};

impl Recogniser<'_> {
    /// `cutters` are in the same axes as the bar is.
    pub(super) fn straight(&mut self, bar: Bar, cutters: &[Solid], hole_share: f64) -> Result<Found, String> {
        let mut bar = if self.hints.states_axis() { bar.on_stated_axis()? } else { bar.in_element_axes()? };
        if let Some(flat) = self.as_sheet(&bar)? {
            return self.sheet(flat, cutters, hole_share);
        }
        bar.pieces = bar.pieces.into_iter().map(|piece| self.identified(piece)).collect::<Result<_, _>>()?;
        bar = self.along_its_name(bar)?;
        if matches!(bar.pieces[..], [Profile { shape: Shape::Circle { .. }, .. }]) && !self.hints.own {
            bar = bar.facing(cutters)?;
        }
        let remarks = self.remarks.len();
        let found = self.prismatic(bar.clone(), cutters, hole_share)?;
        let has_two_tops =
            matches!(bar.pieces[..], [Profile { shape: Shape::Rectangle { .. } | Shape::Angle { .. }, .. }]);
        if found.odd_cuts() == 0 || !has_two_tops || self.hints.own {
            return Ok(found);
        }
        // Seen from another side, its cuts may be standard cutouts.
        let made = self.remarks.split_off(remarks);
        let turned = self.prismatic(bar.in_axes(Frame { z: bar.frame.y(), ..bar.frame })?, cutters, hole_share)?;
        if turned.odd_cuts() < found.odd_cuts() {
            return Ok(turned);
        }
        self.remarks.splice(remarks.., made);
        Ok(found)
    }

    fn prismatic(&mut self, mut bar: Bar, cutters: &[Solid], hole_share: f64) -> Result<Found, String> {
        let remarks = self.remarks.len();
        let mut placing = self.place(bar.pieces.clone(), false)?;
        // A cardinal point on the left is on the right when seen from the other end.
        let is_to_one_side = self.hints.states_axis() && !matches!(placing.section.cardinal, Some(2 | 5 | 8 | 10));
        let keeps_direction = is_to_one_side || self.hints.rounding.is_none() && bar.runs_along(DVec3::X);
        if placing.section.mirrored && !keeps_direction {
            // Nothing says which end is the start, and importers are surest with what is not mirrored.
            self.remarks.truncate(remarks);
            bar = bar.in_axes(Frame { x: -bar.frame.x, ..bar.frame })?;
            placing = self.place(bar.pieces.clone(), false)?;
        }
        let Placing { section, up, axis_at } = placing;
        let in_plane = |point: DVec2| DVec3::new(0.0, point.x, point.y);
        let mut frame = bar.frame.compose(&Frame { origin: in_plane(axis_at), x: DVec3::X, z: in_plane(up) });
        let (mut length, mut cuts) = (bar.length, Vec::new());
        if !cutters.is_empty() {
            let mut stock = Stock::straight(section.profile()?.outlines()?, 0.0, length);
            let mut local = cutters_in(&frame, cutters);
            for planes in local.iter().filter_map(|cutter| cutter.planes.as_deref()) {
                if let ([plane], false) = (&stock.cutting(planes)[..], stock.is_air(planes)) {
                    stock.trim(*plane);
                }
            }
            length = stock.high.x - stock.low.x;
            if length < TOLERANCE {
                return Err("its cuts remove all of it".into());
            }
            if stock.low.x != 0.0 {
                frame.origin += frame.x * stock.low.x;
                (stock.low.x, stock.high.x, local) = (0.0, length, cutters_in(&frame, cutters));
            }
            cuts = self.features(&stock, &local, true, hole_share)?;
        }
        Ok(Found { part: Part::Prismatic { section, length: rounded(length) }, frame, cuts })
    }

    /// The bar with its x through its thickness, if it is better told as a sheet.
    fn as_sheet(&self, bar: &Bar) -> Result<Option<Bar>, String> {
        let said = matches!(self.hints.kind, Some(Kind::Sheet | Kind::Plate));
        let [piece] = &bar.pieces[..] else { return Ok(None) };
        if !said
            && (self.hints.own || self.hints.kind == Some(Kind::Prismatic) || !matches!(piece.shape, Shape::Outline(_)))
        {
            return Ok(None);
        }
        let outline = piece.outlines()?.pop().unwrap_or_default();
        let along = longest_edge(&outline.outer).normalize_or(DVec2::X);
        let (low, high) = outline.clone().map(|point| DVec2::new(along.x, -along.y).rotate(point)).bounds();
        let narrowest = (high - low).min_element();
        if !said {
            let is_thin = bar.length < narrowest / 2.0;
            let is_section = || matches!(self.identified(piece.clone()), Ok(found) if found.shape.size().is_ok());
            return Ok((is_thin && !(bar.runs_along(DVec3::X) && is_section())).then(|| bar.clone()));
        }
        if bar.length <= narrowest && outline.area() > bar.length * outline.perimeter() / 8.0 || self.hints.own {
            return Ok(Some(bar.clone()));
        }
        // A flat bar, swept along its length: its thickness is the shorter side of its section.
        bar.as_block().map(|[_, through]| through.in_element_axes()).transpose()
    }

    /// A block can be swept three ways. Its name may tell which of them is along the flat that it was sawn from.
    fn along_its_name(&self, mut bar: Bar) -> Result<Bar, String> {
        // Tekla names the profile after the way that it sweeps, and the element after the flat that is ordered.
        if let (Some(name), Some(_), false) = (&self.hints.name, &self.hints.catalogues, self.hints.own)
            && bar.as_block().into_iter().flatten().any(|other| self.is_called(name, &other.pieces[0].shape))
        {
            bar.pieces[0].name = Some(name.clone());
        }
        let name = bar.pieces.first().and_then(|piece| piece.name.as_ref()).or(self.hints.name.as_ref());
        let Some(name) = name.filter(|_| !self.hints.own).cloned() else { return Ok(bar) };
        let is_named = |bar: &Bar| bar.pieces.iter().all(|piece| self.is_called(&name, &piece.shape));
        if !matches!(bar.pieces[..], [Profile { shape: Shape::Rectangle { wall: None, .. }, .. }]) || is_named(&bar) {
            return Ok(bar);
        }
        bar.as_block().into_iter().flatten().find(is_named).map_or(Ok(bar), |other| other.in_element_axes())
    }
}
