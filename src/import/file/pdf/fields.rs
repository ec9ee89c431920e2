//! The values of form fields that a viewer has to set itself (ISO 32000-1, 12.7.3.3).

use std::iter::successors;

use hayro::{
    hayro_syntax::{
        object::{self, Array, Dict, Name, Object, Stream},
        page::Page,
    },
    kurbo::{Affine, Point, Rect, Vec2},
};

use super::{
    drawing::{Drawing, Ink, Run},
    letters::string_text,
};
use crate::import::{
    cells::clip,
    limits,
    words::{Glyph, Kind},
};

/// The flags Hidden and NoView of an annotation.
const UNSEEN: u32 = 2 | 32;
/// The flag of a field that shows only dots.
const PASSWORD: u32 = 1 << 13;
/// In points, between a field's edge and its text.
const PADDING: f64 = 2.0;

/// Adds the fields that have no appearance, or one that the file declares stale. `own_runs` are the page's own.
pub fn add(drawing: &mut Drawing, page: &Page, to_view: Affine, view: Rect, own_runs: usize) {
    let form = page.xref().get::<Dict>(page.xref().root_id()).and_then(|root| root.get::<Dict>("AcroForm"));
    let all_stale = form.as_ref().is_some_and(|form| form.get::<bool>("NeedAppearances") == Some(true));
    let annotated = drawing.runs.len();
    for widget in page.raw().get::<Array>("Annots").into_iter().flat_map(|all| all.iter::<Dict>()).take(limits::ROWS) {
        let appearance = widget.get::<Dict>("AP").and_then(|kinds| kinds.get::<Stream>("N"));
        if (!all_stale && appearance.is_some_and(|appearance| appearance.dict().contains_key("BBox")))
            || widget.get::<Name>("Subtype").as_deref() != Some(b"Widget")
            || widget.get::<u32>("F").unwrap_or(0) & UNSEEN != 0
        {
            continue;
        }
        let Some(field) = Field::of(widget, form.as_ref()) else { continue };
        let area = to_view.transform_rect_bbox(field.area);
        for run in &mut drawing.runs[own_runs..annotated] {
            let first = drawing.glyphs[run.glyphs.clone()].first();
            if first.is_some_and(|glyph| area.contains(Point::new(glyph.origin.0.into(), glyph.origin.1.into()))) {
                run.glyphs = 0..0;
            }
        }
        let start = drawing.glyphs.len();
        drawing.glyphs.extend(field.glyphs(to_view));
        drawing.runs.push(Run { glyphs: start..drawing.glyphs.len(), clip: view, ink: Ink::Other });
    }
}

struct Field {
    text: String,
    area: Rect,
    /// 0 to the left, 0.5 in the middle, 1 to the right.
    alignment: f64,
    /// In points, unless it is to fit the field.
    size: Option<f64>,
    quarter_turns: i32,
}

impl Field {
    fn of<'a>(widget: Dict<'a>, form: Option<&Dict<'a>>) -> Option<Field> {
        let ancestors = successors(Some(widget.clone()), |field| field.get::<Dict>("Parent")).take(limits::NESTING);
        let ancestors: Vec<Dict> = ancestors.chain(form.cloned()).collect();
        let inherited = |key: &str| ancestors.iter().find_map(|field| field.get::<Object>(key));
        let string = |string: object::String| string_text(string.as_bytes());
        let text = match inherited("V")? {
            Object::String(value) => string(value),
            Object::Number(value) => value.as_f64().to_string(),
            _ => return None,
        };
        let number = |key| inherited(key).and_then(Object::into_f32).unwrap_or(0.0);
        let style = inherited("DA").and_then(Object::into_string).map(string).unwrap_or_default();
        let size = style.split_once("Tf").and_then(|(font, _)| font.split_whitespace().next_back()?.parse().ok());
        let [left, bottom, right, top] = widget.get::<[f64; 4]>("Rect")?;
        let area = Rect::new(left, bottom, right, top).abs();
        (!text.trim().is_empty() && number("Ff") as u32 & PASSWORD == 0 && area.area() > 0.0).then(|| Field {
            text: clip(&text).to_owned(),
            area,
            alignment: f64::from(number("Q").clamp(0.0, 2.0)) / 2.0,
            size: size.filter(|size| *size > 0.0),
            quarter_turns: widget.get::<Dict>("MK").and_then(|look| look.get::<i32>("R")).unwrap_or(0) / 90,
        })
    }

    /// On one line, in about the widths of Helvetica, and narrowed to fit.
    fn glyphs(&self, to_view: Affine) -> impl Iterator<Item = Glyph> {
        let ems = |character: char| if character.is_alphanumeric() { 0.556 } else { 0.278 };
        let (mut room, mut height) = (self.area.width(), self.area.height());
        if self.quarter_turns % 2 != 0 {
            (room, height) = (height, room);
        }
        let room = (room - 2.0 * PADDING).max(room / 2.0);
        let size = self.size.unwrap_or((0.7 * height).min(10.0));
        let length: f64 = self.text.chars().map(ems).sum();
        let unit = size.min(room / length);
        let turn = Affine::rotate(f64::from(self.quarter_turns) * std::f64::consts::FRAC_PI_2);
        let to_view = to_view * Affine::translate(self.area.center().to_vec2()) * turn;
        let direction: Vec2 = to_view * Point::new(1.0, 0.0) - to_view * Point::ZERO;
        let mut left = (room - length * unit) * self.alignment - room / 2.0;
        self.text.chars().map(move |character| {
            let (origin, width) = (to_view * Point::new(left, -0.35 * size), ems(character) * unit);
            left += width;
            Glyph {
                character,
                origin: (origin.x as f32, origin.y as f32),
                direction: (direction.x as f32, direction.y as f32),
                width: width as f32,
                size: size as f32,
                kind: Kind::Plain,
            }
        })
    }
}
