//! A chart that can be saved as a picture.

use std::rc::Rc;

use gloo::{
    file::{Blob, ObjectUrl},
    utils::document,
};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, HtmlImageElement};
use yew::prelude::*;

use super::{
    caption::{head, note},
    patch,
};
use crate::{
    export::svg,
    msg,
    report::{Chart, Node, Plot, Target},
    t,
    text::Lang,
    ui::{Store, browser, use_deferred, widgets::button},
};

const SVG: &str = "image/svg+xml";
/// Three pixels to a point: about 300 dpi across a page.
const PNG_SCALE: u32 = 3;

#[derive(Properties, PartialEq)]
pub struct ChartProps {
    pub chart: Rc<Chart>,
    pub lang: Lang,
}

#[component]
pub fn ChartView(ChartProps { chart, lang }: &ChartProps) -> Html {
    let holder = use_node_ref();
    let (chart, lang) = (use_deferred(&holder, chart), *lang);
    use_effect_with((chart.clone(), lang), {
        let holder = holder.clone();
        move |(chart, lang)| {
            // The renderer escapes every text that it is given.
            holder.cast::<Element>().inspect(|holder| patch::set_markup(holder, &svg::responsive(chart, *lang)));
        }
    });
    let save_svg = {
        let chart = chart.clone();
        move || Store.download(&chart.caption, "svg", SVG, svg::render(&chart, lang).as_bytes())
    };
    let save_png = {
        let chart = chart.clone();
        move || spawn_local(save_png(chart.clone(), lang))
    };
    let onclick = {
        let chart = chart.clone();
        move |event: MouseEvent| clicked(&chart, &event).into_iter().for_each(|target| Store.explain(target.clone()))
    };
    let actions = html! {
        <>
            { button("quiet small", t!(lang, "page-save-png"), save_png) }
            { button("quiet small", t!(lang, "page-save-svg"), save_svg) }
        </>
    };
    html! {
        <figure class="block chart-block">
            { head(&chart.caption, actions) }
            <div ref={holder} {onclick} />
            { note(&chart.source) }
        </figure>
    }
}

fn clicked<'a>(chart: &'a Chart, event: &Event) -> Option<&'a Target> {
    fn search<'a>(node: &'a Node, wanted: &dyn Fn(&Target) -> bool) -> Option<&'a Target> {
        node.target
            .as_ref()
            .filter(|target| wanted(target))
            .or_else(|| node.children.iter().find_map(|child| search(child, wanted)))
    }
    let Plot::Tree(root) = &chart.plot else { return None };
    let element = browser::within(event, "[data-period]")?;
    let has = |name: &str, value: &str| element.get_attribute(name).as_deref() == Some(value);
    search(root, &|target| match target {
        Target::Value { id, period } => has("data-id", id) && has("data-period", period),
        Target::Line { statement, line, period } => {
            has("data-statement", statement.id()) && has("data-line", line) && has("data-period", period)
        }
    })
}

async fn save_png(chart: Rc<Chart>, lang: Lang) {
    match rasterise(&svg::render(&chart, lang)).await {
        Ok(png) => Store.download(&chart.caption, "png", "image/png", &png),
        Err(error) => Store.report(msg!("page-picture-failed", cause = browser::cause(&error))),
    }
}

async fn rasterise(svg: &str) -> Result<Vec<u8>, JsValue> {
    let address = ObjectUrl::from(Blob::new_with_options(svg, Some(SVG)));
    let image = HtmlImageElement::new()?;
    image.set_src(&address);
    JsFuture::from(image.decode()).await?;
    let (width, height) = (image.natural_width() * PNG_SCALE, image.natural_height() * PNG_SCALE);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or("no canvas")?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width.into(), height.into())?;
    let encoded = Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
    });
    let png: web_sys::Blob = JsFuture::from(encoded).await?.dyn_into()?;
    Ok(Uint8Array::new(&JsFuture::from(png.array_buffer()).await?).to_vec())
}
