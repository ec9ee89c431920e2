//! A phrase of a page with what the recogniser made of it.

use crate::import::{
    Rival,
    picture::{
        grey::{Grey, Rect},
        layout::{Layout, Word},
        recogniser::{self, Reading, Strip},
    },
};

/// Of a lone dash being a speck or a piece of a rule.
const DASH_IS_DIRT: f32 = 0.3;

#[derive(Clone)]
pub struct Cell {
    pub ink: Word,
    pub text: String,
    pub confidence: f32,
    pub rivals: Vec<Rival<String>>,
}

pub fn read(strip: &Grey) -> Reading {
    recogniser::read(Strip { pixels: &strip.pixels, width: strip.width, height: strip.height })
}

impl Cell {
    pub fn read(ink: &Word, layout: &Layout) -> Cell {
        let Reading { text, confidence, rivals } = if ink.letters.is_empty() {
            let rivals = vec![Rival { reading: String::new(), odds: DASH_IS_DIRT }];
            Reading { text: "-".to_owned(), confidence: 1.0, rivals }
        } else {
            read(&layout.strip(ink.rect))
        };
        Cell { ink: ink.clone(), text: text.trim().to_owned(), confidence, rivals }
    }

    pub fn rect(&self) -> Rect {
        self.ink.rect
    }

    /// Adds a rival, or raises its odds.
    pub fn offer(&mut self, reading: String, odds: f32) {
        let is_same = |text: &str| text.replace(' ', "") == reading.replace(' ', "");
        match self.rivals.iter_mut().find(|rival| is_same(&rival.reading)) {
            Some(known) => known.odds = known.odds.max(odds),
            None if is_same(&self.text) => {}
            None => self.rivals.push(Rival { reading, odds }),
        }
        self.rivals.sort_by(|a, b| b.odds.total_cmp(&a.odds));
    }

    /// Puts another reading first.
    pub fn prefer(&mut self, reading: String) {
        self.rivals.retain(|rival| rival.reading.replace(' ', "") != reading.replace(' ', ""));
        self.text = reading;
    }
}
