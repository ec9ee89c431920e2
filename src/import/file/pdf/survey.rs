//! Holds a page to our limits before hayro gets it, since hayro has none and cannot be stopped.

use std::collections::BTreeSet;

use hayro::hayro_syntax::{
    Filter,
    content::UntypedIter,
    object::{Array, Dict, MaybeRef, Name, Object, ObjectIdentifier, Stream},
    page::{Page, Resources},
    xref::XRef,
};

use super::streams::{self, Budget};
use crate::{import::limits, text::Message};

/// What a nested drawing is charged against the limit on unpacked bytes, for the time that it takes.
const DRAWING_COST: usize = 2000;
/// Instructions shorter than this cannot take much memory, whatever they say.
const SHORT: usize = 500_000;
/// Some producers never restore the states that they save.
const SAVED_STATES: usize = 100_000;

/// Text needs no pictures decoded, and no patterns, masks or drawn letters followed.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Text,
    Picture,
}

pub struct Survey<'a> {
    pub budget: Budget,
    xref: &'a XRef,
    purpose: Purpose,
    measured: BTreeSet<ObjectIdentifier>,
    /// Patterns, masks and drawn letters, which are made once however often they are used.
    followed: BTreeSet<ObjectIdentifier>,
}

impl<'a> Survey<'a> {
    pub fn new(xref: &'a XRef, purpose: Purpose) -> Self {
        Survey { budget: Budget::default(), xref, purpose, measured: BTreeSet::new(), followed: BTreeSet::new() }
    }

    /// Gives the page's instructions, which had to be unpacked anyway.
    pub fn page(&mut self, page: &Page<'a>) -> Result<Vec<u8>, Message> {
        let listed = page.raw().get::<Array>("Contents").into_iter().flat_map(|streams| streams.iter::<Stream>());
        let mut content = Vec::new();
        for stream in page.raw().get::<Stream>("Contents").into_iter().chain(listed) {
            content.extend(self.budget.unpack(&stream)?);
            content.push(b' ');
        }
        self.resources(page.resources())?;
        self.follow(&content, page.resources(), 0)?;
        for annotation in page.raw().get::<Array>("Annots").into_iter().flat_map(|all| all.iter::<Dict>()) {
            let appearances = match annotation.get::<Dict>("AP").and_then(|kinds| kinds.get::<Object>("N")) {
                Some(Object::Stream(only)) => vec![only],
                Some(Object::Dict(states)) => streams_of(&states),
                _ => continue,
            };
            appearances.iter().try_for_each(|appearance| self.draw(appearance, page.resources(), 1))?;
        }
        Ok(content)
    }

    fn resources(&mut self, resources: &Resources<'a>) -> Result<(), Message> {
        let Resources { ext_g_states, fonts, color_spaces, patterns, shadings, .. } = resources;
        [ext_g_states, fonts, color_spaces, patterns, shadings].into_iter().try_for_each(|dict| self.measure(dict))
    }

    /// Charges every stream that a dictionary leads to, such as a font's program, once. Drawings are charged when drawn.
    fn measure(&mut self, dict: &Dict<'a>) -> Result<(), Message> {
        let values = |dict: &Dict<'a>| -> Vec<_> {
            let leads_on = |key: &Name| !matches!(&**key, b"Parent" | b"P" | b"Resources" | b"W" | b"Widths");
            dict.entries().filter(|(key, _)| leads_on(key)).map(|(_, value)| value).collect()
        };
        let mut waiting = values(dict);
        while let Some(next) = waiting.pop() {
            let object = match next {
                MaybeRef::Ref(reference) if !self.measured.insert(reference.into()) => continue,
                MaybeRef::Ref(reference) => self.xref.get::<Object>(reference.into()),
                MaybeRef::NotRef(object) => Some(object),
            };
            match object {
                Some(Object::Dict(dict)) => waiting.extend(values(&dict)),
                Some(Object::Array(array)) => waiting.extend(array.raw_iter()),
                Some(Object::Stream(stream)) if !is_picture(&stream) => {
                    self.budget.spend(streams::size(&stream))?;
                    waiting.extend(values(stream.dict()));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn follow(&mut self, content: &[u8], resources: &Resources<'a>, depth: usize) -> Result<(), Message> {
        let may_draw = || !resources.x_objects.is_empty() && content.windows(2).any(|pair| pair == b"Do");
        if self.purpose == Purpose::Text && content.len() < SHORT && !may_draw() {
            return Ok(());
        }
        let (mut saved, mut letters) = (0_usize, 0);
        let mut instructions = UntypedIter::new(content);
        while let Some(instruction) = instructions.next() {
            let name = || instruction.operands().find_map(|operand| operand.clone().into_name());
            match &instruction.operator[..] {
                b"q" if saved == SAVED_STATES => limits::check_nesting(saved)?,
                b"q" => saved += 1,
                b"Q" => saved = saved.saturating_sub(1),
                b"Tj" | b"TJ" | b"'" | b"\"" => {
                    letters += instruction.operands().map(string_bytes).sum::<usize>();
                    limits::check_cells(letters)?;
                }
                b"Do" => {
                    if let Some(object) = name().and_then(|name| resources.get_x_object(&name)) {
                        self.draw(&object, resources, depth + 1)?;
                    }
                }
                _ if self.purpose == Purpose::Text => {}
                b"BI" => {
                    let picture = instruction.operands().find_map(|operand| operand.clone().into_stream());
                    picture.iter().try_for_each(check_picture)?;
                }
                operator => {
                    for part in name().map(|name| parts_used(operator, &name, resources)).unwrap_or_default() {
                        if !self.followed.contains(&part.obj_id()) {
                            self.draw(&part, resources, depth + 1)?;
                            self.followed.insert(part.obj_id());
                        }
                    }
                }
            }
        }
        Ok(())
    }

    fn draw(&mut self, object: &Stream<'a>, outer: &Resources<'a>, depth: usize) -> Result<(), Message> {
        limits::check_nesting(depth)?;
        self.budget.spend(DRAWING_COST)?;
        if is_picture(object) {
            if self.purpose == Purpose::Picture {
                let masks = ["SMask", "Mask"].map(|key| object.dict().get::<Stream>(key));
                masks.iter().flatten().chain([object]).try_for_each(check_picture)?;
            }
            return self.measure(object.dict());
        }
        let own = object.dict().get::<Dict>("Resources").map(Resources::new);
        own.iter().try_for_each(|resources| self.resources(resources))?;
        let content = self.budget.unpack(object)?;
        self.follow(&content, own.as_ref().unwrap_or(outer), depth)
    }
}

/// The drawings behind a pattern, a mask or a font that an instruction selects.
fn parts_used<'a>(operator: &[u8], name: &Name, resources: &Resources<'a>) -> Vec<Stream<'a>> {
    let mask = |state: Dict<'a>| state.get::<Dict>("SMask")?.get::<Stream>("G");
    let letters = |font: Dict<'a>| font.get::<Dict>("CharProcs");
    match operator {
        b"scn" | b"SCN" => resources.patterns.get::<Stream>(name).into_iter().collect(),
        b"gs" => resources.get_ext_g_state(name).and_then(mask).into_iter().collect(),
        b"Tf" => resources.get_font(name).and_then(letters).as_ref().map(streams_of).unwrap_or_default(),
        _ => Vec::new(),
    }
}

fn streams_of<'a>(dict: &Dict<'a>) -> Vec<Stream<'a>> {
    dict.keys().filter_map(|key| dict.get::<Stream>(key)).collect()
}

fn string_bytes(operand: &Object) -> usize {
    match operand {
        Object::String(string) => string.as_bytes().len(),
        Object::Array(items) => items.data().len(),
        _ => 0,
    }
}

fn is_picture(stream: &Stream) -> bool {
    stream.dict().get::<Name>("Subtype").as_deref() == Some(b"Image")
}

fn check_picture(picture: &Stream) -> Result<(), Message> {
    let side = |keys: [&str; 2]| keys.iter().find_map(|key| picture.dict().get::<f64>(key)).unwrap_or(0.0) as usize;
    limits::check_pixels(side(["Width", "W"]), side(["Height", "H"]))?;
    // The size of LZW is known only as a bound, which an ordinary scan exceeds.
    limits::check_unpacked(if picture.filters().contains(&Filter::LzwDecode) { 0 } else { streams::size(picture) })
}
