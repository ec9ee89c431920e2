use rozbor::{
    statement::{Document, OwnText},
    text::Message,
    workspace::link::{Link, MAX_UNPACKED, pack, unpack},
};

use crate::{read, sample, support, text};

fn link(document: &Document) -> String {
    Link { sealed: false, body: pack(document).unwrap_or_default() }.to_text()
}

fn open(text: &str) -> Result<Document, Message> {
    unpack(&Link::from_text(text)?.body)
}

#[test]
fn carries_the_whole_document() {
    let mut noted = support::random::company(1, 2010, 12);
    let text = "\"12\" \"007\" \"-0\" \\\"5\\\" \u{1} ž \"-9223372036854775808\"".to_owned();
    noted.report.texts.insert("42".into(), OwnText { text, basis: i64::MIN.to_string() });
    noted.settings.conventions.insert("days".into(), "365".into());
    for document in support::CASES.map(sample).into_iter().chain([noted, Document::default()]) {
        assert_eq!(open(&link(&document)), Ok(document));
    }
}

#[test]
fn the_bakery_leaves_room_for_an_address_and_a_seal() {
    let length = link(&sample("bakery")).len();
    assert!(length < 3_700, "{length}");
}

#[test]
fn every_cut_and_every_altered_character_is_noticed() {
    let link = link(&sample("agri-wholesale"));
    for position in 0..link.len() {
        let other = if &link[position..=position] == "A" { "B" } else { "A" };
        for bad in [link[..position].to_owned(), [&link[..position], other, &link[position + 1..]].concat()] {
            assert_eq!(open(&bad).unwrap_err().key, "page-link-damaged", "at {position}");
        }
    }
    assert_eq!(open(&link.replacen('1', "2", 1)).unwrap_err().key, "page-link-newer");
    assert!(open(&format!("{link}).")).is_ok());
}

#[test]
fn a_link_that_inflates_is_refused() {
    let body = |text: &[u8], numbers: &[u8]| {
        let [text, numbers] = [text, numbers].map(|part| miniz_oxide::deflate::compress_to_vec(part, 6));
        let length = text.len() * 2;
        [vec![length as u8 | 0x80, (length >> 7) as u8 | 0x80, (length >> 14) as u8], text, numbers].concat()
    };
    let long_number = [[0xff; 9].as_slice(), &[1]].concat();
    let count = MAX_UNPACKED / 20 + 1;
    for body in [body(&vec![b' '; MAX_UNPACKED + 1], &[]), body(&vec![1; count], &long_number.repeat(count))] {
        assert_eq!(unpack(&body).unwrap_err().key, "page-link-too-large");
    }
    assert_eq!(unpack(&body(&vec![b'['; 100_000], &[])).unwrap_err().key, "document-damaged");
    assert_eq!(
        open(text("tests/workspace/fixtures/inflating-link.txt").trim()).unwrap_err().key,
        "page-link-too-large"
    );
}

#[test]
fn a_body_of_random_bytes_is_an_error() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..2_000 {
        let body: Vec<u8> = (0..rng.usize(0..60)).map(|_| rng.u8(..)).collect();
        assert!(unpack(&body).is_err());
    }
}

#[test]
fn the_link_of_the_first_release_opens() {
    let frozen = text("tests/workspace/fixtures/link-1.txt");
    assert_eq!(open(frozen.trim()), Ok(read("tests/workspace/fixtures/link-1.rozbor.json")));
}

#[test]
fn a_link_with_a_document_of_version_2_opens() {
    let frozen = text("tests/workspace/fixtures/link-2.txt");
    assert_eq!(open(frozen.trim()), Ok(read("tests/cli/fixtures/document-2-industry.rozbor.json")));
}
