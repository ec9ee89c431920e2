//! Takes out the markup that OCR services leave inside a cell: LaTeX, and Markdown's emphasis and escapes.

/// `**$-1\,300$**` becomes `-1 300`. Asterisks that are a line's code stay.
pub fn plain(text: &str) -> String {
    if !text.contains(['$', '\\', '*', '_', '`']) {
        return text.to_owned();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(character) = rest.chars().next() {
        let after = &rest[character.len_utf8()..];
        let starts_word = !plain.ends_with(|last: char| last.is_alphanumeric() || ".*_".contains(last));
        if let Some((formula, after)) = formula(rest) {
            plain += &without_latex(formula);
            rest = after;
        } else if let Some((inner, after)) = emphasis(rest).filter(|_| starts_word) {
            plain += &self::plain(inner);
            rest = after;
        } else if character == '\\' && after.starts_with(|next: char| next.is_ascii_punctuation()) {
            plain += &after[..1];
            rest = &after[1..];
        } else {
            plain.push(character);
            rest = after;
        }
    }
    plain
}

/// The formula that starts the text, and the rest.
fn formula(text: &str) -> Option<(&str, &str)> {
    let marks = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];
    let (opening, closing) = marks.iter().find(|(opening, _)| text.starts_with(opening))?;
    let (formula, rest) = text[opening.len()..].split_once(closing)?;
    // Markdown escapes brackets in the same way, and those of `\(v tis. Kč\)` are to be seen.
    let is_prose =
        opening.starts_with('\\') && !formula.contains(['\\', '{', '^']) && formula.contains(char::is_alphabetic);
    (!is_prose).then_some((formula, rest))
}

/// The emphasised words that start the text, and the rest.
fn emphasis(text: &str) -> Option<(&str, &str)> {
    let mark = text.chars().next().filter(|mark| "*_`".contains(*mark))?;
    let inner = text.trim_start_matches(mark);
    let marks = &text[..text.len() - inner.len()];
    if marks.len() > 3 || inner.starts_with(char::is_whitespace) {
        return None;
    }
    let (start, _) = inner.match_indices(marks).find(|(start, _)| !inner[..*start].ends_with(char::is_whitespace))?;
    let rest = inner[start..].trim_start_matches(mark);
    Some((&inner[..inner.len() - rest.len() - marks.len()], rest))
}

fn without_latex(formula: &str) -> String {
    let mut plain = String::new();
    let mut characters = formula.trim().chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '{' | '}' => {}
            '~' => plain.push(' '),
            // What is raised is a footnote's mark, unless it is a minus or the stars of a code.
            '^' => {
                let raised: String = match characters.next() {
                    Some('{') => characters.by_ref().take_while(|character| *character != '}').collect(),
                    single => single.into_iter().collect(),
                };
                let is_kept = raised == "-" || (plain.is_empty() && raised.chars().all(|sign| "* ".contains(sign)));
                plain.extend(raised.chars().filter(|sign| is_kept && *sign != ' '));
            }
            '\\' => {
                let name: String = std::iter::from_fn(|| characters.next_if(char::is_ascii_alphabetic)).collect();
                match &*name {
                    "" => plain.extend(characters.next().map(|sign| if ",;:!\\".contains(sign) { ' ' } else { sign })),
                    "quad" | "qquad" | "thinspace" => plain.push(' '),
                    "ast" | "star" => plain.push('*'),
                    "minus" | "textminus" => plain.push('-'),
                    "left" | "right" | "underline" | "overline" | "boldsymbol" | "bm" | "bf" | "rm"
                    | "displaystyle" => {}
                    _ if name.starts_with("text") || name.starts_with("math") => {}
                    // Any other sign may change the number, which must then not pass for one.
                    _ => plain.extend(["\\", &name]),
                }
            }
            _ => plain.push(character),
        }
    }
    // Mathpix sets bold digits apart: `\mathbf{1 2 3 4}`.
    let is_spelt = plain.split_whitespace().all(|word| word.trim_start_matches('-').chars().count() <= 1);
    if is_spelt && formula.contains("\\math") { plain.replace(' ', "") } else { plain }
}
