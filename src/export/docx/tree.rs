//! The Du Pont tree as a group of Word's own shapes.

use super::{chart::solid, schema::EMU, text};
use crate::{
    export::{
        paper,
        plot::{
            look::{self, Colour},
            tree::{Diagram, LEADING, TEXT},
        },
    },
    report::Node,
};

/// In points: a page less the caption and the source.
const TALLEST: f64 = 640.0;
const RECTANGLE: &str = "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>";

struct Group<'a> {
    xml: String,
    /// Points per unit of the diagram.
    scale: f64,
    last_id: &'a mut usize,
}

/// The size in points and the group.
pub fn write(root: &Node, last_id: &mut usize) -> ((f64, f64), String) {
    let diagram = Diagram::of(root, 640.0);
    let scale = (paper::TEXT_WIDTH / diagram.width).min(TALLEST / diagram.height);
    let mut group = Group { xml: String::new(), scale, last_id };
    group.links(&diagram);
    for placed in &diagram.boxes {
        let (ground, ink) = placed.colours();
        let runs = group.run(&format!("{}\n\n", placed.name.join("\n")), ink, false, TEXT)
            + &group.run(&placed.values.join("\n"), ink, true, TEXT);
        let look = format!("{RECTANGLE}{}<a:ln w=\"6350\">{}</a:ln>", solid(ground), solid(look::ACCENT));
        group.shape([placed.x, placed.y, placed.width, placed.height], &look, &runs);
    }
    for &(x, y, operator) in diagram.operators.iter().filter(|(.., operator)| !operator.is_empty()) {
        let runs = group.run(operator, look::INK, false, 14.0);
        group.shape([x - 8.0, y - 8.0, 16.0, 16.0], &format!("{RECTANGLE}<a:noFill/><a:ln><a:noFill/></a:ln>"), &runs);
    }
    let extent = format!("cx=\"{}\" cy=\"{}\"", group.emu(diagram.width), group.emu(diagram.height));
    let xml = format!(
        "<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext {extent}/>\
         <a:chOff x=\"0\" y=\"0\"/><a:chExt {extent}/></a:xfrm></wpg:grpSpPr>{}</wpg:wgp>",
        group.xml
    );
    ((diagram.width * scale, diagram.height * scale), xml)
}

impl Group<'_> {
    fn emu(&self, length: f64) -> i64 {
        (length * self.scale * EMU).round() as i64
    }

    fn run(&self, text: &str, colour: Colour, bold: bool, size: f64) -> String {
        let (bold, half_points) = (if bold { "<w:b/>" } else { "" }, (size * self.scale * 2.0).round().max(2.0));
        text::run(text, &format!("{bold}<w:color w:val=\"{:06X}\"/><w:sz w:val=\"{half_points}\"/>", colour.rgb))
    }

    /// All of them as one shape, under the boxes.
    fn links(&mut self, diagram: &Diagram) {
        let mut path = String::new();
        for (index, &(x, y)) in diagram.links.iter().flat_map(|link| link.iter().enumerate()) {
            let command = if index == 0 { "moveTo" } else { "lnTo" };
            put!(path, "<a:{command}><a:pt x=\"{}\" y=\"{}\"/></a:{command}>", self.emu(x), self.emu(y));
        }
        let look = format!(
            "<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/><a:pathLst>\
             <a:path w=\"{}\" h=\"{}\" fill=\"none\">{path}</a:path></a:pathLst></a:custGeom>\
             <a:noFill/><a:ln w=\"6350\">{}</a:ln>",
            self.emu(diagram.width),
            self.emu(diagram.height),
            solid(look::MUTED),
        );
        self.shape([0.0, 0.0, diagram.width, diagram.height], &look, "");
    }

    fn shape(&mut self, frame: [f64; 4], look: &str, runs: &str) {
        *self.last_id += 1;
        let [x, y, width, height] = frame.map(|length| self.emu(length));
        let spacing = format!(
            "<w:spacing w:before=\"0\" w:after=\"0\" w:line=\"{}\" w:lineRule=\"exact\"/><w:jc w:val=\"center\"/>",
            text::twips(LEADING * self.scale).max(20)
        );
        let content = match runs {
            "" => String::new(),
            _ => format!(
                "<wps:txbx><w:txbxContent>{}</w:txbxContent></wps:txbx>",
                text::paragraph("TableText", &spacing, runs)
            ),
        };
        put!(
            self.xml,
            "<wps:wsp><wps:cNvPr id=\"{0}\" name=\"{0}\"/><wps:cNvSpPr/><wps:spPr><a:xfrm><a:off x=\"{x}\" y=\"{y}\"/>\
             <a:ext cx=\"{width}\" cy=\"{height}\"/></a:xfrm>{look}</wps:spPr>{content}<wps:bodyPr wrap=\"square\" \
             lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"><a:noAutofit/></wps:bodyPr></wps:wsp>",
            self.last_id,
        );
    }
}
