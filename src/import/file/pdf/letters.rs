//! The characters that glyphs and strings stand for.

use std::collections::BTreeMap;

use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1252};
use hayro::{
    hayro_interpret::{
        font::{Glyph, OutlineGlyph},
        hayro_cmap::BfString,
    },
    kurbo::Shape,
};
use skrifa::{FontRef, MetadataProvider};
use unicode_normalization::UnicodeNormalization;

use crate::import::words::Kind;

/// Stands for a glyph of unknown meaning, so that an amount with it is reported and not misread.
pub const UNKNOWN: char = char::REPLACEMENT_CHARACTER;

/// Remembers what font programs say of their glyphs.
#[derive(Default)]
pub struct Letters {
    /// By font and glyph.
    charmaps: BTreeMap<u128, BTreeMap<u32, char>>,
    /// By glyph.
    shapes: BTreeMap<u128, Option<char>>,
}

impl Letters {
    /// Appends the text of a glyph: by its font's map or its name, or else by the font program, or else by its code.
    pub fn write(&mut self, glyph: &Glyph, text: &mut Vec<char>) -> Kind {
        match glyph.as_unicode() {
            Some(BfString::Char(character)) => text.extend(plain(character)),
            Some(BfString::String(several)) => text.extend(several.chars().flat_map(plain)),
            None => text.push(UNKNOWN),
        }
        if text[..] != [UNKNOWN] {
            return Kind::Plain;
        }
        let outline = if let Glyph::Outline(outline) = glyph { Some(outline) } else { None };
        if let Some(character) = outline.and_then(|outline| self.by_program(outline)) {
            text.splice(.., plain(character));
            return Kind::Plain;
        }
        // A code that is only the glyph's number in its font says nothing.
        let is_number = outline.is_some_and(|outline| outline.glyph_id().to_u32() == glyph.char_code());
        if let Some(code) = u8::try_from(glyph.char_code()).ok().filter(|code| *code >= b' ' && !is_number) {
            text.splice(.., WINDOWS_1250.decode_without_bom_handling(&[code]).0.chars().flat_map(plain));
        }
        Kind::Guessed
    }

    fn by_program(&mut self, glyph: &OutlineGlyph) -> Option<char> {
        *self.shapes.entry(glyph.identifier().cache_key()).or_insert_with(|| {
            let mapped = glyph.font_data().and_then(|font| {
                let charmap = self.charmaps.entry(font.cache_key).or_insert_with(|| charmap((*font.data).as_ref()));
                charmap.get(&glyph.glyph_id().to_u32()).copied()
            });
            mapped.or_else(|| by_shape(glyph))
        })
    }
}

/// The first character of each glyph in the font program's own Unicode map.
fn charmap(program: &[u8]) -> BTreeMap<u32, char> {
    let mut characters = BTreeMap::new();
    let Some(charmap) = FontRef::new(program).ok().map(|font| font.charmap()).filter(|map| !map.is_symbol()) else {
        return characters;
    };
    // Latin letters, punctuation and the minus.
    for character in (' '..'\u{180}').chain('\u{2000}'..'\u{2213}').filter(|character| !character.is_control()) {
        if let Some(glyph) = charmap.map(character).filter(|glyph| glyph.to_u32() > 0) {
            characters.entry(glyph.to_u32()).or_insert(character);
        }
    }
    characters
}

/// A space and a minus show what they are. Outlines have 1,000 units to the em.
fn by_shape(glyph: &OutlineGlyph) -> Option<char> {
    let outline = glyph.outline();
    if outline.is_empty() {
        // A glyph that the font lacks is blank too, but a digit would be wider.
        return glyph.advance_width().filter(|width| *width < 400.0).map(|_| ' ');
    }
    let ink = outline.bounding_box();
    (ink.y0 > 150.0 && ink.y1 < 450.0 && ink.width() > 1.8 * ink.height()).then_some('-')
}

/// Without ligatures, and without accents that are printed apart from their letters.
fn plain(character: char) -> impl Iterator<Item = char> {
    let ligature = ('\u{fb00}'..='\u{fb06}').contains(&character).then(|| [character].into_iter().nfkc());
    let single = match character {
        'ˇ' | '´' | '˚' | '¨' | '\u{fb00}'..='\u{fb06}' => None,
        'ı' => Some('i'),
        // The Symbol font's space, signs and digits, as Windows numbers them.
        '\u{f020}' | '\u{f028}'..='\u{f039}' => char::from_u32(u32::from(character) - 0xf000),
        '\u{e000}'..='\u{f8ff}' => Some(UNKNOWN),
        _ if character.is_control() && character != '\t' => Some(UNKNOWN),
        _ => Some(character),
    };
    single.into_iter().chain(ligature.into_iter().flatten())
}

/// A text string (ISO 32000-1, 7.9.2.2). Without a mark it is near enough to Windows-1252, but for its dashes.
pub fn string_text(bytes: &[u8]) -> String {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return encoding.decode(bytes).0.into_owned();
    }
    let like_windows = |byte: &u8| match byte {
        0x84 | 0x85 | 0x8a => b'-',
        0x97 => 0x8a,
        0x99 => 0x8e,
        0x9d => 0x9a,
        other => *other,
    };
    WINDOWS_1252.decode_without_bom_handling(&bytes.iter().map(like_windows).collect::<Vec<_>>()).0.into_owned()
}
