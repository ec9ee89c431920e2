//! Forms that are not ours, told by their titles and by lines that only they have.

use crate::{import::cells::words, msg, text::Message};

/// Why a file with this folded line is refused, unless its statements prove to be ours.
pub fn foreign_form(folded: &str) -> Option<Message> {
    let has = |phrases: &str| phrases.split('|').any(|phrase| folded.contains(phrase));
    if has("410/2009|jmeni ucetni jednotky|fondy ucetni jednotky|vynosy z transferu|naklady z cinnosti")
        // Until 2009.
        || has("505/2002|vlastni zdroje kryti|fond dlouhodobeho majetku|fond obeznych aktiv|fond reprodukce majetku")
        || has("prostredky rozpoctoveho hospodareni|zvlastni fondy organizacnich slozek")
        || (has("rozvaha|vykaz") && has("prispevkov|samospravn|organizacnich slozek statu"))
    {
        Some(msg!("import-public-body"))
    } else if has("504/2002|kratkodoby majetek celkem|prijate prispevky|poskytnute prispevky")
        || (has("jmeni celkem") && !has("vlastni|zakladni"))
    {
        Some(msg!("import-non-profit"))
    } else if has("501/2002|502/2002|pohledavky za bankami|technicke rezervy") {
        Some(msg!("import-financial-institution"))
    } else if has("vykaz o financni situaci|vykaz financni pozice|statement of financial position|right-of-use")
        || has("uplny vysledek|uplnem vysledku|uplneho vysledku|comprehensive income|aktiva z prava k uzivani")
        || (has("ifrs") && words(folded).count() <= 12)
    {
        Some(msg!("import-ifrs"))
    } else if has(
        "uc pod 1-01|uc pod 2-01|uc pod 1 - 01|uc pod 2 - 01|uc ropo|uc nuj|uznuj|hospodarenia z beznej cinnosti",
    ) {
        Some(msg!("import-slovak"))
    } else if has("obratova predvaha|hlavni kniha|trial balance") && words(folded).count() <= 8 {
        Some(msg!("import-ledger"))
    } else {
        None
    }
}
