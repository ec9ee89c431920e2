//! A native chart in DrawingML (ECMA-376 Part 1, 21.2).

use rust_xlsxwriter::utility::column_number_to_name;

use super::{
    chart_data::{Data, Labels, Look, SHEET, Track},
    package::WORKBOOK_ID,
    schema::{CHART, DRAWING, RELATIONSHIPS, language_tag},
};
use crate::{
    export::{
        office,
        plot::look::{self, Colour, Dash, Fill, Marker, Pattern, Stroke},
    },
    text::{Format, Lang, escape},
};

const AXES: &str = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";
const CZECH: &str = "[$-405]";
const NO_LINE: &str = "<a:ln><a:noFill/></a:ln>";
const ONLY_VALUE: &str = "<c:showLegendKey val=\"0\"/><c:showVal val=\"1\"/><c:showCatName val=\"0\"/>\
                          <c:showSerName val=\"0\"/><c:showPercent val=\"0\"/><c:showBubbleSize val=\"0\"/>";

fn rgb(colour: Colour) -> String {
    format!("<a:srgbClr val=\"{:06X}\"/>", colour.rgb)
}

pub fn solid(colour: Colour) -> String {
    format!("<a:solidFill>{}</a:solidFill>", rgb(colour))
}

fn rule(colour: Colour) -> String {
    format!("<c:spPr><a:ln w=\"6350\">{}</a:ln></c:spPr>", solid(colour))
}

fn font(colour: Colour) -> String {
    format!("sz=\"850\" b=\"0\">{}<a:latin typeface=\"Arial\"/>", solid(colour))
}

fn text_properties(colour: Colour) -> String {
    format!("<c:txPr><a:bodyPr/><a:lstStyle/><a:p><a:pPr><a:defRPr {}</a:defRPr></a:pPr></a:p></c:txPr>", font(colour))
}

pub fn write(data: &Data, lang: Lang) -> String {
    let (mut columns, mut lines, mut hidden) = (String::new(), String::new(), String::new());
    for (index, track) in data.tracks.iter().enumerate() {
        let group = if matches!(track.look, Look::Column(_)) { &mut columns } else { &mut lines };
        group.push_str(&series(data, index, track, lang));
        if !track.in_legend {
            put!(hidden, "<c:legendEntry><c:idx val=\"{index}\"/><c:delete val=\"1\"/></c:legendEntry>");
        }
    }
    let mut xml = format!(
        "<c:chartSpace xmlns:c=\"{CHART}\" xmlns:a=\"{DRAWING}\" xmlns:r=\"{RELATIONSHIPS}\"><c:date1904 val=\"0\"/>\
         <c:lang val=\"{}\"/><c:roundedCorners val=\"0\"/><c:chart><c:autoTitleDeleted val=\"1\"/><c:plotArea><c:layout/>",
        language_tag(lang)
    );
    if !columns.is_empty() {
        let (grouping, overlap) = if data.stacked { ("stacked", 100) } else { ("clustered", -5) };
        put!(
            xml,
            "<c:barChart><c:barDir val=\"col\"/><c:grouping val=\"{grouping}\"/><c:varyColors val=\"0\"/>{columns}\
             <c:gapWidth val=\"{}\"/><c:overlap val=\"{overlap}\"/>{AXES}</c:barChart>",
            data.gap
        );
    }
    if !lines.is_empty() {
        put!(
            xml,
            "<c:lineChart><c:grouping val=\"standard\"/><c:varyColors val=\"0\"/>{lines}<c:marker val=\"1\"/>{AXES}\
             </c:lineChart>"
        );
    }
    put!(xml, "{}<c:spPr><a:noFill/>{NO_LINE}</c:spPr></c:plotArea>", axes(data, lang));
    if data.tracks.iter().any(|track| track.in_legend) {
        put!(xml, "<c:legend><c:legendPos val=\"b\"/>{hidden}<c:overlay val=\"0\"/></c:legend>");
    }
    put!(
        xml,
        "<c:plotVisOnly val=\"1\"/><c:dispBlanksAs val=\"gap\"/></c:chart><c:spPr><a:noFill/>{NO_LINE}</c:spPr>{}\
         <c:externalData r:id=\"{WORKBOOK_ID}\"><c:autoUpdate val=\"0\"/></c:externalData></c:chartSpace>",
        text_properties(look::INK)
    );
    xml
}

/// LibreOffice takes the separators from the locale code; Word takes them from the reader's system.
fn number_format(format: Format, lang: Lang) -> String {
    format!("{}{}", if lang == Lang::Cs { CZECH } else { "" }, office::number_format(format, lang))
}

fn axes(data: &Data, lang: Lang) -> String {
    const NO_TICKS: &str = "<c:majorTickMark val=\"none\"/><c:minorTickMark val=\"none\"/>";
    let axis = data.axis;
    let (mut ends, mut step) = (String::new(), String::new());
    if data.fixed_axis {
        ends = format!("<c:max val=\"{}\"/><c:min val=\"{}\"/>", axis.high, axis.low);
        step = format!("<c:majorUnit val=\"{}\"/>", axis.step);
    } else if axis.low == 0.0 || axis.high == 0.0 {
        // Left to itself, Word drops zero where the values are close together.
        ends = format!("<c:{} val=\"0\"/>", if axis.low == 0.0 { "min" } else { "max" });
    }
    // An axis that Word scales may get finer ticks than ours, and they must not print as equal.
    let format = number_format(if data.fixed_axis { axis.format } else { data.format }, lang);
    format!(
        "<c:catAx><c:axId val=\"1\"/><c:scaling><c:orientation val=\"minMax\"/></c:scaling><c:delete val=\"0\"/>\
         <c:axPos val=\"b\"/><c:numFmt formatCode=\"General\" sourceLinked=\"0\"/>{NO_TICKS}<c:tickLblPos val=\"low\"/>{}\
         <c:crossAx val=\"2\"/><c:crosses val=\"autoZero\"/><c:auto val=\"0\"/><c:lblAlgn val=\"ctr\"/>\
         <c:lblOffset val=\"100\"/><c:noMultiLvlLbl val=\"1\"/></c:catAx>\
         <c:valAx><c:axId val=\"2\"/><c:scaling><c:orientation val=\"minMax\"/>{ends}</c:scaling><c:delete val=\"0\"/>\
         <c:axPos val=\"l\"/><c:majorGridlines>{}</c:majorGridlines><c:numFmt formatCode=\"{}\" sourceLinked=\"0\"/>\
         {NO_TICKS}<c:tickLblPos val=\"nextTo\"/><c:spPr>{NO_LINE}</c:spPr>{}<c:crossAx val=\"1\"/>\
         <c:crosses val=\"autoZero\"/><c:crossBetween val=\"between\"/>{step}</c:valAx>",
        rule(look::MUTED),
        rule(look::RULE),
        escape(&format),
        text_properties(look::MUTED),
    )
}

/// The points of a cache. A gap has none.
fn points(values: impl ExactSizeIterator<Item = Option<String>>) -> String {
    let mut xml = format!("<c:ptCount val=\"{}\"/>", values.len());
    for (index, value) in values.enumerate().filter_map(|(index, value)| Some((index, value?))) {
        put!(xml, "<c:pt idx=\"{index}\"><c:v>{}</c:v></c:pt>", escape(&value));
    }
    xml
}

fn series(data: &Data, index: usize, track: &Track, lang: Lang) -> String {
    let (column, last) = (column_number_to_name(index as u16 + 1), data.categories.len() + 1);
    let (look, position, ending) = match track.look {
        Look::Column(fill) => (column_look(fill), "outEnd", ""),
        Look::Line(stroke) => (line_look(stroke), "t", "<c:smooth val=\"0\"/>"),
    };
    format!(
        "<c:ser><c:idx val=\"{index}\"/><c:order val=\"{index}\"/>\
         <c:tx><c:strRef><c:f>{SHEET}!${column}$1</c:f><c:strCache>{}</c:strCache></c:strRef></c:tx>{look}{}\
         <c:cat><c:strRef><c:f>{SHEET}!$A$2:$A${last}</c:f><c:strCache>{}</c:strCache></c:strRef></c:cat>\
         <c:val><c:numRef><c:f>{SHEET}!${column}$2:${column}${last}</c:f><c:numCache>\
         <c:formatCode>General</c:formatCode>{}</c:numCache></c:numRef></c:val>{ending}</c:ser>",
        points([Some(track.name.clone())].into_iter()),
        labels(track, position, &number_format(data.format, lang)),
        points(data.categories.iter().cloned().map(Some)),
        points(track.values.iter().map(|value| value.map(|value| value.to_string()))),
    )
}

fn labels(track: &Track, position: &str, format: &str) -> String {
    let (position, format, colour) = match track.labels {
        // The empty last section leaves a share under six per cent without a label.
        Labels::Shares(colour) => {
            ("ctr", "[>=0.06]0%;[<=-0.06]\\-0%;\"\"".replace("0%", format.trim_start_matches(CZECH)), colour)
        }
        _ => (position, format.to_owned(), look::INK),
    };
    let shown = |position: &str| format!("<c:dLblPos val=\"{position}\"/>{ONLY_VALUE}");
    let look = format!(
        "<c:numFmt formatCode=\"{}\" sourceLinked=\"0\"/><c:spPr><a:noFill/>{NO_LINE}</c:spPr>{}",
        escape(&format),
        text_properties(colour).replace("<a:bodyPr/>", "<a:bodyPr wrap=\"none\"/>"),
    );
    let mut own = String::new();
    match &track.labels {
        Labels::None => return own,
        // In a dip, a label above the point would lie on the line.
        Labels::Values if matches!(track.look, Look::Line(_)) => {
            for (index, around) in (1..).zip(track.values.windows(3)) {
                if matches!(*around, [Some(before), Some(value), Some(after)] if value < before.min(after)) {
                    put!(own, "<c:dLbl><c:idx val=\"{index}\"/>{look}{}</c:dLbl>", shown("b"));
                }
            }
        }
        Labels::Values | Labels::Shares(_) => {}
        Labels::Texts(texts) => {
            for (index, text) in texts.iter().enumerate() {
                put!(
                    own,
                    "<c:dLbl><c:idx val=\"{index}\"/><c:tx><c:rich><a:bodyPr wrap=\"none\"/><a:lstStyle/><a:p><a:r>\
                     <a:rPr {}</a:rPr><a:t>{}</a:t></a:r></a:p></c:rich></c:tx>{}</c:dLbl>",
                    font(look::INK),
                    escape(text),
                    shown(position),
                );
            }
        }
    }
    format!("<c:dLbls>{own}{look}{}</c:dLbls>", shown(position))
}

fn column_look(fill: Option<Fill>) -> String {
    let paint = match fill {
        None => "<a:noFill/>".to_owned(),
        Some(Fill { colour, pattern: None, .. }) => solid(colour),
        Some(Fill { colour, pattern: Some(pattern), .. }) => {
            let preset = match pattern {
                Pattern::Rising => "ltUpDiag",
                Pattern::Falling => "ltDnDiag",
                Pattern::Level => "ltHorz",
            };
            let (hatch, ground) = (rgb(look::HATCH), rgb(colour));
            format!("<a:pattFill prst=\"{preset}\"><a:fgClr>{hatch}</a:fgClr><a:bgClr>{ground}</a:bgClr></a:pattFill>")
        }
    };
    format!("<c:spPr>{paint}{NO_LINE}</c:spPr><c:invertIfNegative val=\"0\"/>")
}

fn line_look(stroke: Option<Stroke>) -> String {
    let Some(Stroke { colour, dash, marker, hollow }) = stroke else {
        return format!("<c:spPr>{NO_LINE}</c:spPr><c:marker><c:symbol val=\"none\"/></c:marker>");
    };
    let dash = match dash {
        Dash::Solid => "solid",
        Dash::Dashed => "dash",
        Dash::Dotted => "sysDot",
    };
    let symbol = match marker {
        Marker::Circle => "circle",
        Marker::Square => "square",
        Marker::Triangle => "triangle",
        Marker::Diamond => "diamond",
    };
    let (paint, inside) = (solid(colour), solid(if hollow { look::RULE } else { colour }));
    format!(
        "<c:spPr><a:ln w=\"19050\">{paint}<a:prstDash val=\"{dash}\"/><a:round/></a:ln></c:spPr>\
         <c:marker><c:symbol val=\"{symbol}\"/><c:size val=\"6\"/><c:spPr>{inside}<a:ln w=\"9525\">{paint}</a:ln></c:spPr>\
         </c:marker>"
    )
}
