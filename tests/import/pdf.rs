//! A small writer of PDF files, which sets tables as the report generators of accounting programs do.

use fastrand::Rng;

use crate::layout::Printed;

const SIZE: f32 = 7.0;
const LEADING: f32 = 8.5;
const AMOUNT_WIDTH: f32 = 58.0;

#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// Where the other cells stand beside a label that wraps: 0 at its top, 0.5 in the middle, 1 at the bottom.
    pub level: f32,
    pub label_width: f32,
    pub repeats_header: bool,
    pub page_each: bool,
    pub landscape: bool,
}

impl Style {
    pub const PLAIN: Style =
        Style { level: 0.0, label_width: 260.0, repeats_header: true, page_each: true, landscape: false };

    pub fn random(rng: &mut Rng) -> Style {
        Style {
            level: rng.choice([0.0, 0.5, 1.0]).unwrap(),
            label_width: rng.choice([180.0, 230.0, 300.0]).unwrap(),
            repeats_header: rng.bool(),
            page_each: rng.bool(),
            landscape: rng.u8(..4) == 0,
        }
    }
}

/// Every glyph is half an em wide, and a space a quarter.
pub fn width(text: &str) -> f32 {
    text.chars().map(|c| if c.is_whitespace() { 0.25 } else { 0.5 } * SIZE).sum()
}

fn wrapped(text: &str, room: f32) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| width(line) + width(word) + SIZE < room) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// The instructions that show a text.
pub fn text(text: &str, x: f32, y: f32) -> String {
    let codes: String = text.encode_utf16().map(|unit| format!("{unit:04x}")).collect();
    format!("BT /F {SIZE} Tf {x} {y} Td <{codes}> Tj ET\n")
}

struct Setter {
    style: Style,
    pages: Vec<String>,
    y: f32,
}

impl Setter {
    fn new_page(&mut self) {
        let turn = if self.style.landscape { "0 1 -1 0 842 0 cm\n" } else { "" };
        self.pages.push(turn.to_owned() + &text(&format!("Strana {}", self.pages.len() + 1), 280.0, 20.0));
        self.y = 800.0;
    }

    fn put(&mut self, content: &str, x: f32, lines_down: f32) {
        *self.pages.last_mut().unwrap() += &text(content, x, self.y - lines_down * LEADING);
    }

    /// The left and right edge of a column.
    fn edges(&self, table: &Printed, column: usize) -> (f32, f32) {
        let edge = |column: usize| match column.checked_sub(table.label_column + 1) {
            None => 20.0 + 48.0 * column as f32 / table.label_column.max(1) as f32 * 1.5,
            Some(amounts) => 92.0 + self.style.label_width + AMOUNT_WIDTH * amounts as f32,
        };
        (edge(column), edge(column + 1))
    }

    fn header(&mut self, table: &Printed) {
        for row in &table.header {
            let (mut column, mut height) = (0, 1);
            for cells in row.chunk_by(|_, next| next.is_empty()) {
                let (left, right) = (self.edges(table, column).0, self.edges(table, column + cells.len() - 1).1);
                for (down, line) in wrapped(&cells[0], right - left).iter().enumerate() {
                    self.put(line, (left + right - width(line)) / 2.0, down as f32);
                    height = height.max(down + 1);
                }
                column += cells.len();
            }
            self.y -= height as f32 * LEADING + 3.0;
        }
    }

    fn row(&mut self, table: &Printed, row: &[String]) {
        let label = wrapped(&row[table.label_column], self.style.label_width);
        let level = (label.len() - 1) as f32 * self.style.level;
        for (column, cell) in row.iter().enumerate() {
            let (left, right) = self.edges(table, column);
            if column == table.label_column {
                label.iter().enumerate().for_each(|(down, line)| self.put(line, left, down as f32));
            } else {
                self.put(cell, if column < table.label_column { left } else { right - 3.0 - width(cell) }, level);
            }
        }
        self.y -= label.len() as f32 * LEADING + 3.0;
    }
}

/// The drawing instructions of each page.
pub fn pages(tables: &[Printed], style: Style) -> Vec<String> {
    let mut setter = Setter { style, pages: Vec::new(), y: 0.0 };
    for table in tables {
        if style.page_each || setter.y < 150.0 {
            setter.new_page();
        }
        for title in &table.titles {
            setter.put(title, 300.0 - width(title) / 2.0, 1.0);
            setter.y -= 2.0 * LEADING;
        }
        setter.y -= LEADING;
        setter.header(table);
        for row in &table.rows {
            if setter.y < 70.0 {
                setter.new_page();
                style.repeats_header.then(|| setter.header(table));
            }
            setter.row(table, row);
        }
    }
    setter.pages
}

pub fn stream(entries: &str, data: impl AsRef<[u8]>) -> Vec<u8> {
    let data = data.as_ref();
    [format!("<< {entries} /Length {} >>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
}

/// Further entries of a file's dictionaries, and further objects, which are numbered from 9 in a file of one page.
#[derive(Default)]
pub struct Extras {
    pub catalog: String,
    pub page: String,
    pub fonts: String,
    pub resources: String,
    pub objects: Vec<Vec<u8>>,
}

pub fn file_of_streams(pages: &[Vec<u8>]) -> Vec<u8> {
    file_with(pages, Extras::default())
}

/// A page for each stream. A page may draw the picture `/Picture`, and `/Loop`, which draws itself.
pub fn file_with(pages: &[Vec<u8>], extras: Extras) -> Vec<u8> {
    let Extras { catalog, page: entries, fonts, resources, objects: further } = extras;
    let kids: String = (0..pages.len()).map(|page| format!("{} 0 R ", 7 + 2 * page)).collect();
    let resources =
        format!("/Resources << /Font << /F 3 0 R {fonts} >> /XObject << /Picture 5 0 R /Loop 6 0 R >> {resources} >>");
    let mut objects = vec![
        format!("<< /Type /Catalog /Pages 2 0 R {catalog} >>").into(),
        format!("<< /Type /Pages /Kids [{kids}] /Count {} /MediaBox [0 0 842 842] >>", pages.len()).into_bytes(),
        "<< /Type /Font /Subtype /Type0 /BaseFont /Plain /Encoding /Identity-H /ToUnicode 4 0 R /DescendantFonts \
         [<< /Type /Font /Subtype /CIDFontType2 /DW 500 /W [32 [250] 160 [250]] >>] >>"
            .into(),
        stream("", "1 beginbfrange <0000> <ffff> <0000> endbfrange"),
        stream("/Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8", "x"),
        stream("/Subtype /Form /BBox [0 0 1 1]", "/Loop Do"),
    ];
    for page in pages {
        let contents = objects.len() + 2;
        objects.push(format!("<< /Type /Page /Parent 2 0 R {resources} {entries} /Contents {contents} 0 R >>").into());
        objects.push(page.clone());
    }
    objects.extend(further);
    let mut file = b"%PDF-1.7\n".to_vec();
    let mut table = format!("xref\n0 {}\n0000000000 65535 f \n", objects.len() + 1);
    for (number, object) in (1..).zip(&objects) {
        table += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
    }
    table += &format!("trailer\n<< /Size {} /Root 1 0 R >>\nstartxref\n{}\n%%EOF\n", objects.len() + 1, file.len());
    [file, table.into()].concat()
}

pub fn file(pages: &[String]) -> Vec<u8> {
    file_of_streams(&pages.iter().map(|page| stream("", page)).collect::<Vec<_>>())
}

/// A page as it is typed in a fixed width: phrases two spaces apart keep their place, numbers by their right end.
pub fn typed_page(page: &str) -> String {
    let mut content = String::new();
    for (row, line) in page.lines().enumerate() {
        let mut column = 0;
        for piece in line.split("  ") {
            let (phrase, end) = (piece.trim_start(), column + piece.chars().count());
            let left = match phrase.contains(char::is_alphabetic) || end < 12 {
                true => (end - phrase.chars().count()) as f32 * SIZE / 2.0,
                false => end as f32 * SIZE / 2.0 - width(phrase),
            };
            content += &text(phrase, 20.0 + left, 800.0 - row as f32 * 1.2 * LEADING);
            column = end + 2;
        }
    }
    content
}
