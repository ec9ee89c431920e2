//! The text of a page as a viewer shows it, and whether that is all that the page says.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use hayro::{
    hayro_interpret::{
        Context, InterpreterCache, InterpreterSettings, InterpreterWarning, RenderContent, TransformExt, interpret,
        interpret_page,
    },
    hayro_syntax::{content::TypedIter, page::Page, xref::XRef},
    kurbo::{Affine, Rect},
};

use super::{
    canvas::Canvas,
    fields,
    letters::{Letters, UNKNOWN},
    sight::{MANY_OUTLINES, Seen, seen},
    survey::{Purpose, Survey},
};
use crate::{
    import::{
        limits,
        words::{Glyph, Kind, Line, lines_of},
    },
    text::Message,
};

/// What a glyph is charged against the limit on unpacked bytes, for the memory and time that it takes.
const GLYPH_COST: usize = 50;
/// A scanned page may still carry a header, a stamp or a page number as text.
const FEW_GLYPHS: usize = 200;
/// Pictures that take less of a page are logos and signatures.
const LEAST_PICTURE: f64 = 0.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Text,
    /// A picture, with the text that a scanner read off it.
    ScannersText,
    /// A picture or letters turned to outlines, perhaps with some text beside.
    Picture,
    /// Text whose glyphs have no usable mapping to characters.
    Unmapped,
}

pub struct Shown {
    pub lines: Vec<Line>,
    pub content: Content,
}

pub struct Reader<'a> {
    survey: Survey<'a>,
    cache: InterpreterCache<'a>,
    letters: Letters,
}

impl<'a> Reader<'a> {
    pub fn new(xref: &'a XRef) -> Self {
        Reader { survey: Survey::new(xref, Purpose::Text), cache: InterpreterCache::new(), letters: Letters::default() }
    }

    pub fn page(&mut self, page: &Page<'a>) -> Result<Shown, Message> {
        let instructions = self.survey.page(page)?;
        let size = page.render_dimensions();
        let view = Rect::new(0.0, 0.0, size.0.into(), size.1.into());
        let to_view = Affine::new([1.0, 0.0, 0.0, -1.0, 0.0, view.y1]) * page.initial_transform(true).to_kurbo();
        let lacks_font = Arc::new(AtomicBool::new(false));
        let warned = lacks_font.clone();
        let settings = InterpreterSettings {
            // The page's own instructions are already unpacked.
            render_content: RenderContent::ANNOTATIONS,
            warning_sink: Arc::new(move |warning| {
                warned.fetch_or(matches!(warning, InterpreterWarning::UnsupportedFont), Ordering::Relaxed);
            }),
            ..InterpreterSettings::default()
        };
        let mut context = Context::new(to_view, view, &self.cache, page.xref(), settings);
        let mut canvas = Canvas::new(view, &mut self.letters);
        interpret(TypedIter::new(&instructions), page.resources(), &mut context, &mut canvas);
        let own_runs = canvas.drawing.runs.len();
        interpret_page(page, &mut context, &mut canvas);
        let mut drawing = canvas.finish();
        fields::add(&mut drawing, page, to_view, view, own_runs);
        limits::check_cells(drawing.glyphs.len() + drawing.patches.len())?;
        self.survey.budget.spend(drawing.glyphs.len() * GLYPH_COST)?;

        let seen = seen(&drawing, view, &mut self.survey.budget)?;
        let content = content(&seen, drawing.outlines, lacks_font.load(Ordering::Relaxed));
        Ok(Shown { lines: lines_of(seen.glyphs, size), content })
    }
}

fn content(seen: &Seen, outlines: usize, lacks_font: bool) -> Content {
    let is_text = |glyph: &&Glyph| glyph.kind != Kind::Stroke && !glyph.character.is_whitespace();
    let text = || seen.glyphs.iter().filter(is_text);
    let (glyphs, layer) = (text().count(), text().filter(|glyph| glyph.kind == Kind::Layer).count());
    if is_garbled(text().map(|glyph| glyph.character)) || (lacks_font && glyphs < FEW_GLYPHS) {
        Content::Unmapped
    } else if layer * 2 > glyphs || layer > FEW_GLYPHS {
        Content::ScannersText
    } else if (seen.pictures >= LEAST_PICTURE && seen.on_pictures < FEW_GLYPHS) || outlines > MANY_OUTLINES.max(glyphs)
    {
        Content::Picture
    } else {
        Content::Text
    }
}

/// A wrong mapping gives unknown glyphs, rare signs, or words without vowels. Czech has two vowels in five letters.
fn is_garbled(characters: impl Iterator<Item = char>) -> bool {
    let (mut all, mut odd, mut letters, mut vowels) = (0, 0, 0, 0);
    for character in characters {
        all += 1;
        odd += usize::from(character == UNKNOWN || "!\"#$&;<>?@[\\]^`{}~".contains(character));
        letters += usize::from(character.is_alphabetic());
        vowels += usize::from("aeiouyAEIOUYáéěíóúůýÁÉĚÍÓÚŮÝ".contains(character));
    }
    (odd >= 10 && odd * 10 > all) || (letters > 100 && vowels * 5 < letters)
}
