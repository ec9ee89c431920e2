//! Bytes to text, in the encodings that Czech files come in.

use encoding_rs::{Encoding, ISO_8859_2, UTF_16BE, UTF_16LE, WINDOWS_1250};

use crate::{msg, text::Message};

const CZECH: &str = "áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ";

/// Refuses bytes that are no text.
pub fn decode_text(bytes: &[u8]) -> Result<String, Message> {
    let text = match Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(bytes)) {
        _ if bytes.starts_with(&[0xff, 0xfe, 0, 0]) => utf32(&bytes[4..], u32::from_le_bytes),
        _ if bytes.starts_with(&[0, 0, 0xfe, 0xff]) => utf32(&bytes[4..], u32::from_be_bytes),
        Some(encoding) => encoding.decode(bytes).0.into_owned(),
        None => eight_bit(bytes),
    };
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    let is_odd = |c: &char| (c.is_control() && !c.is_whitespace()) || *c == char::REPLACEMENT_CHARACTER;
    let sample = || text.chars().take(20_000);
    if (text.is_empty() && bytes.len() > 4) || sample().filter(is_odd).count() * 20 > sample().count() {
        return Err(msg!("import-binary"));
    }
    // Exports of fixed width may end a text with a NUL, and old Macs end a line with a bare return.
    let text = text.replace('\0', "");
    Ok(if text.contains('\n') { text } else { text.replace('\r', "\n") })
}

/// Most characters of a table are ASCII, so every other byte is zero.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = || bytes.chunks_exact(2).take(2000);
    let mostly =
        |zero: usize| pairs().filter(|pair| pair[zero] == 0 && pair[1 - zero] != 0).count() * 2 > pairs().count();
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(zero, _)| mostly(zero)).map(|(_, encoding)| encoding)
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> String {
    let (units, _) = bytes.as_chunks();
    units.iter().map(|&bytes| char::from_u32(unit(bytes)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}

/// UTF-8 even with a few broken characters, or else the code page that gives more Czech letters.
fn eight_bit(bytes: &[u8]) -> String {
    let czech = |text: &str| text.chars().filter(|c| !c.is_ascii() && CZECH.contains(*c)).count();
    let lossy = String::from_utf8_lossy(bytes);
    let broken = lossy.matches(char::REPLACEMENT_CHARACTER).count();
    if broken <= czech(&lossy) {
        return lossy.into_owned();
    }
    let [windows, iso] = [WINDOWS_1250, ISO_8859_2].map(|encoding| encoding.decode_without_bom_handling(bytes).0);
    if czech(&iso) > czech(&windows) { iso.into_owned() } else { windows.into_owned() }
}
