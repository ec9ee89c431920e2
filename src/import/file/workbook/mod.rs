//! A spreadsheet as its user sees it: without what is hidden, in the unit that its formats show, and calculated.

mod book;
mod excel;
mod excel_xml;
mod format;
mod formula;
mod look;
mod ods;
mod parts;
mod reference;
mod xls;
mod xlsb;
mod xlsx;

pub use book::Book;
pub use excel::{xls, xlsb, xlsx};
pub use excel_xml::{NAMESPACE as XML_2003_NAMESPACE, xml_2003};
pub use ods::{NAMESPACE as ODS_NAMESPACE, flat_ods, ods};

use self::{
    book::{Tab, Value},
    format::Format,
};
use super::sheet::{Sheets, number_text};
use crate::{
    import::{
        Source,
        cells::{Part, clip, mentions},
        recognise::{Origin, recognise},
    },
    msg,
    text::{Message, fold},
};

impl Book {
    pub fn read(mut self) -> Result<Source, Message> {
        let warning = self.warning.take();
        let (parts, hides_numbers) = self.into_parts()?;
        let mut source = recognise(parts, Origin::Tables).map_err(|cause| match cause {
            _ if hides_numbers && cause == msg!("import-no-statement") => msg!("import-hidden-only"),
            cause => cause,
        })?;
        source.warnings.extend(warning);
        source.notes.extend(hides_numbers.then(|| msg!("import-hidden-left-out")));
        Ok(source)
    }

    /// Also says whether any numbers are hidden.
    pub(in crate::import) fn into_parts(mut self) -> Result<(Vec<Part>, bool), Message> {
        self.tabs.iter_mut().for_each(|tab| tab.cells.sort_by_key(|cell| cell.at));
        formula::calculate(&mut self);
        let (mut sheets, mut hides_numbers) = (Sheets::default(), false);
        for tab in self.tabs {
            if !tab.is_hidden {
                sheets.open(&tab.name);
            }
            let is_in_crowns = tab.look.formats.values().any(|format| format.names_unit) && is_titled_in_crowns(&tab);
            let sight = tab.look.sight();
            for cell in tab.cells {
                let format = tab.look.formats.get(&cell.at).copied().unwrap_or_default();
                match sight.place(cell.at).filter(|_| !tab.is_hidden) {
                    Some((row, column)) => sheets.put(row, column, &shown(cell.value, format, is_in_crowns))?,
                    None => hides_numbers |= matches!(cell.value, Value::Number(_)),
                }
            }
            hides_numbers |= tab.is_unread;
        }
        Ok((sheets.into_parts(), hides_numbers))
    }
}

/// Under such a title, `49 167 tis.` is the number that the cell holds.
fn is_titled_in_crowns(tab: &Tab) -> bool {
    let says = |stems| {
        tab.cells.iter().any(|cell| matches!(&cell.value, Value::Text(text) if mentions(&fold(clip(text)), stems)))
    };
    says("kc czk korun") && !says("tis mil thous ths")
}

fn shown(value: Value, format: Format, is_in_crowns: bool) -> String {
    match value {
        Value::Blank => String::new(),
        Value::Text(text) => text,
        Value::Number(_) if format.is_blank => String::new(),
        Value::Number(number) if format.is_percent => number_text(number * 100.0) + " %",
        Value::Number(number) if format.thousands == 0 || (format.names_unit && is_in_crowns) => number_text(number),
        Value::Number(number) => {
            number_text(formula::round(number / 1000_f64.powi(format.thousands.into()), format.places.into()))
        }
    }
}
