//! What stands above and under a table or a chart.

use yew::prelude::*;

pub fn note(text: &String) -> Html {
    html! { if !text.is_empty() { <p class="note">{ text }</p> } }
}

pub fn head(caption: &str, actions: Html) -> Html {
    html! { <figcaption class="block-head"><span>{ caption }</span><span class="block-actions">{ actions }</span></figcaption> }
}
