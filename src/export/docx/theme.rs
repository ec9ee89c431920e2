//! The theme, from which Word takes the look of whatever the user adds to a chart.

use super::schema::DRAWING;
use crate::export::plot::look::{ACCENT, INK, LIGHT, MIDDLE, MUTED, PALE, PAPER, RULE, WARM};

pub fn write() -> String {
    let slots = "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(' ');
    let mut colours = String::new();
    for (slot, colour) in slots.zip([INK, PAPER, ACCENT, PALE, ACCENT, MIDDLE, WARM, MUTED, LIGHT, RULE, ACCENT, MUTED])
    {
        put!(colours, "<a:{slot}><a:srgbClr val=\"{:06X}\"/></a:{slot}>", colour.rgb);
    }
    let font = |name: &str| format!("<a:latin typeface=\"{name}\"/><a:ea typeface=\"\"/><a:cs typeface=\"\"/>");
    // The schema asks for three of each.
    let fill = "<a:solidFill><a:schemeClr val=\"phClr\"/></a:solidFill>";
    let (fills, lines) = (fill.repeat(3), format!("<a:ln w=\"9525\">{fill}</a:ln>").repeat(3));
    let effects = "<a:effectStyle><a:effectLst/></a:effectStyle>".repeat(3);
    format!(
        "<a:theme xmlns:a=\"{DRAWING}\" name=\"Rozbor\"><a:themeElements><a:clrScheme name=\"Rozbor\">{colours}</a:clrScheme>\
         <a:fontScheme name=\"Rozbor\"><a:majorFont>{}</a:majorFont><a:minorFont>{}</a:minorFont></a:fontScheme>\
         <a:fmtScheme name=\"Rozbor\"><a:fillStyleLst>{fills}</a:fillStyleLst><a:lnStyleLst>{lines}</a:lnStyleLst>\
         <a:effectStyleLst>{effects}</a:effectStyleLst><a:bgFillStyleLst>{fills}</a:bgFillStyleLst></a:fmtScheme>\
         </a:themeElements></a:theme>",
        font("Georgia"),
        font("Arial"),
    )
}
