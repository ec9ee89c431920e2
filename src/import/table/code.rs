//! The code before a label: `C.II.2.`, `B + C`, `4.4`, `A ***`.

use std::fmt;

const ROMAN: [&str; 14] = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Code(Vec<Segment>);

/// No text, since every row's code is compared with that of every line.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Segment {
    Plus,
    Stars(u16),
    Number(u16),
    Letter(u8),
    /// Its position in [`ROMAN`].
    Roman(u8),
}

impl Segment {
    fn roman(text: &str) -> Option<Segment> {
        ROMAN.iter().zip(0..).find(|(numeral, _)| **numeral == text).map(|(_, position)| Segment::Roman(position))
    }

    fn is_number(&self) -> bool {
        matches!(self, Segment::Number(_))
    }
}

/// How a printed code compares with a line's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Agreement {
    /// No code is printed, or one that neither supports nor denies the line.
    Silent,
    Exact,
    /// The end of the line's code.
    Partial,
    Different,
}

impl Code {
    /// Parts a text into the code at its start and the rest.
    pub fn split(text: &str) -> (Code, &str) {
        let mut segments = Vec::new();
        let mut rest = text.trim_start();
        while segments.len() < 8 {
            let length = match rest.chars().next() {
                Some('*') => rest.find(|c| c != '*'),
                Some('+') => Some(1),
                Some('0'..='9') => rest.find(|c: char| !c.is_ascii_digit()),
                _ => rest.find(|c: char| !c.is_alphabetic()),
            };
            let (token, after) = rest.split_at(length.unwrap_or(rest.len()));
            let Some(parts) = segments_of(token, after, &segments) else { break };
            segments.extend(parts);
            rest = after.trim_start_matches(['.', ' ', ')']);
        }
        (Code(segments), rest)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether it starts at a letter or a Roman numeral, and so does not depend on the rows above.
    pub fn is_full(&self) -> bool {
        matches!(self.0.first(), Some(Segment::Letter(_) | Segment::Roman(_)))
    }

    /// Whether the other code can be the rest of this one, which was too long for its cell.
    pub fn can_wrap_onto(&self, rest: &Code) -> bool {
        self.is_full() && self.0.len() >= 3 && rest.0.iter().all(Segment::is_number)
    }

    pub fn followed_by(&self, rest: &Code) -> Code {
        Code([&self.0[..], &rest.0[..]].concat())
    }

    /// Whether this code lies under the other one.
    pub fn extends(&self, other: &Code) -> bool {
        !other.is_empty() && self.0.len() > other.0.len() && self.0.starts_with(&other.0)
    }

    pub fn agreement(&self, line: &Code) -> Agreement {
        let one_more = |long: &Code, short: &Code| long.extends(short) && long.0.len() == short.0.len() + 1;
        let is_mark = |code: &Code| code.0.iter().all(|segment| matches!(segment, Segment::Plus | Segment::Stars(_)));
        if self.is_empty() {
            Agreement::Silent
        } else if self == line {
            Agreement::Exact
        } else if line.0.ends_with(&self.0) {
            Agreement::Partial
        } else if one_more(self, line) || one_more(line, self) || is_mark(line) && (is_mark(self) || !self.is_full()) {
            Agreement::Silent
        } else {
            Agreement::Different
        }
    }
}

fn segments_of(token: &str, after: &str, before: &[Segment]) -> Option<Vec<Segment>> {
    if token == "+" {
        return Some(vec![Segment::Plus]);
    }
    if token.starts_with('*') {
        return Some(vec![Segment::Stars(token.len().try_into().ok()?)]);
    }
    if token.starts_with(|c: char| c.is_ascii_digit()) {
        return token.parse::<u16>().ok().filter(|_| token.len() <= 3).map(|number| vec![Segment::Number(number)]);
    }
    // Slovak forms go on from `1.` to `1.a.`.
    let follows_number = before.last().is_some_and(Segment::is_number);
    if follows_number && ["a", "b", "c"].contains(&token) && (after.starts_with('.') || after.is_empty()) {
        return Some(vec![Segment::Letter(token.as_bytes()[0])]);
    }
    if token.is_empty() || token.len() > 5 || !token.is_ascii() {
        return None;
    }
    // Scanned text has `l` for `I`.
    let dotted = after.starts_with('.');
    let slipped = token.contains('l') && (dotted || !before.is_empty());
    let upper = if slipped { token.replace('l', "I") } else { token.to_owned() }.to_uppercase();
    let opens = before.last().is_none_or(|last| *last == Segment::Plus);
    // `z toho`, `k úvěrovým` and `A K T I V A` start with a word, not with a code.
    let next = after.trim_start();
    let spaced_out = next.len() >= 3 && next.split(' ').take(4).all(|word| word.chars().count() == 1 && word != "+");
    let spaced_out =
        spaced_out && next.split(' ').take(4).filter(|word| word.starts_with(char::is_alphabetic)).count() == 4;
    let is_word =
        !dotted && (token.starts_with(char::is_lowercase) && !slipped || next.to_lowercase().starts_with("toho"));
    if spaced_out || (is_word && !next.is_empty()) {
        None
    } else if let Some(numeral) = Segment::roman(&upper) {
        Some(vec![numeral])
    } else if upper.len() == 1 && opens {
        Some(vec![Segment::Letter(upper.as_bytes()[0])])
    } else {
        // `BII` lost its dot.
        let (letter, numeral) = upper.split_at(1);
        let fits = opens && token == upper && "ABCD".contains(letter) && ROMAN[..6].contains(&numeral);
        Segment::roman(numeral).filter(|_| fits).map(|numeral| vec![Segment::Letter(upper.as_bytes()[0]), numeral])
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|segment| match *segment {
            Segment::Plus => f.write_str("+"),
            Segment::Stars(count) => f.write_str(&"*".repeat(count.into())),
            Segment::Number(number) => write!(f, "{number}."),
            Segment::Letter(letter) => write!(f, "{}.", char::from(letter)),
            Segment::Roman(position) => write!(f, "{}.", ROMAN[usize::from(position)]),
        })
    }
}
