//! A part of a screen that is drawn only while it is unfolded.

use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FoldProps {
    pub title: AttrValue,
    /// Stands at the other end of the title's line.
    #[prop_or_default]
    pub aside: Html,
    /// Whether it starts unfolded.
    #[prop_or_default]
    pub open: bool,
    #[prop_or("fold")]
    pub class: &'static str,
    pub children: Html,
}

#[component]
pub fn Fold(props: &FoldProps) -> Html {
    let open = use_state(|| props.open);
    let onclick = {
        let open = open.clone();
        move |event: MouseEvent| {
            event.prevent_default();
            open.set(!*open);
        }
    };
    html! {
        <details class={props.class} open={*open}>
            <summary {onclick}><span>{ &props.title }</span>{ props.aside.clone() }</summary>
            if *open { <div class="unfolded">{ props.children.clone() }</div> }
        </details>
    }
}
