//! Which texts are amounts as statements print them, and which of those say the same.

const SIGNS: &str = " .,-+()";
const LOOK_ALIKES: [(&str, char); 6] = [("OoDQ", '0'), ("Ilí!", '1'), ("Zz", '2'), ("Ss", '5'), ("G", '6'), ("B", '8')];

pub fn can_hold(character: char) -> bool {
    character.is_ascii_digit() || SIGNS.contains(character)
}

/// The digit that a letter may be.
pub fn look_alike(letter: char) -> Option<char> {
    LOOK_ALIKES.iter().find(|(letters, _)| letters.contains(letter)).map(|&(_, digit)| digit)
}

/// Whether a few characters read otherwise could make an amount of it.
pub fn is_near(text: &str) -> bool {
    let (length, strays) = (text.chars().count(), text.chars().filter(|&character| !can_hold(character)).count());
    length <= 24 && strays <= (length / 3).max(2)
}

/// The sign, digits and decimals of a well-formed amount, a dash or a blank, however they are spaced and grouped.
pub fn meaning(text: &str) -> Option<String> {
    if text.len() <= 3 && text.chars().all(|character| character == '-') {
        return Some(if text.is_empty() { "" } else { "0" }.to_owned());
    }
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let negated = bracketed.or_else(|| text.strip_prefix('-')).or_else(|| text.strip_suffix('-'));
    let bare = negated.or_else(|| text.strip_prefix('+')).unwrap_or(text).trim();
    let (whole, decimals) = match bare.rsplit_once([',', '.']) {
        Some((whole, decimals)) if (1..=2).contains(&decimals.len()) => (whole, decimals),
        _ => (bare, ""),
    };
    let groups: Vec<&str> = whole.split([' ', '.', ',']).collect();
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let grouped = groups.len() == 1 || (groups[0].len() <= 3 && groups[1..].iter().all(|group| group.len() == 3));
    (grouped && !groups[0].is_empty() && groups.iter().all(|group| digits(group)) && digits(decimals)).then(|| {
        let (sign, mark) = (if negated.is_some() { "-" } else { "" }, if decimals.is_empty() { "" } else { "," });
        [sign, &groups.concat(), mark, decimals].concat()
    })
}

/// The sign and digits of a text that has nothing else but spaces, wherever those stand.
pub fn loose_meaning(text: &str) -> Option<String> {
    meaning(&text.replace(' ', "")).filter(|_| !text.contains(['.', ',']))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_amount_mean_the_same() {
        for text in ["-12 345", "- 12 345", "(12.345)", "12,345-", "-12345"] {
            assert_eq!(meaning(text).as_deref(), Some("-12345"), "{text}");
        }
        assert_eq!(meaning("+1 234,50").as_deref(), Some("1234,50"));
        assert_eq!(meaning("--").as_deref(), Some("0"));
    }

    #[test]
    fn dates_codes_and_broken_groups_are_not_amounts() {
        for text in ["31.12.2020", "1.2.", "4.", "12 45", "1234 567", "(12", "-1-", "+", ".5", "1O5", "()"] {
            assert_eq!(meaning(text), None, "{text}");
        }
    }
}
