//! New markup in the place of old, touching only the nodes that differ, so that the rest keep their style and layout.

use wasm_bindgen::JsCast;
use web_sys::{Element, Node};

pub fn set_markup(holder: &Element, markup: &str) {
    match holder.clone_node().ok().filter(|_| holder.has_child_nodes()) {
        Some(wanted) => {
            wanted.unchecked_ref::<Element>().set_inner_html(markup);
            patch_children(holder, &wanted);
        }
        None => holder.set_inner_html(markup),
    }
}

fn patch_children(shown: &Node, wanted: &Node) {
    let (mut next_old, mut next_new) = (shown.first_child(), wanted.first_child());
    while next_old.is_some() || next_new.is_some() {
        let (old, new) = (next_old, next_new);
        [next_old, next_new] = [&old, &new].map(|node| node.as_ref().and_then(Node::next_sibling));
        match (old, new) {
            (Some(old), Some(new)) if old.is_equal_node(Some(&new)) => {}
            (Some(old), Some(new)) if differ_only_inside(&old, &new) => patch_children(&old, &new),
            (Some(old), Some(new)) => _ = shown.replace_child(&new, &old),
            (Some(old), None) => _ = shown.remove_child(&old),
            (None, Some(new)) => _ = shown.append_child(&new),
            (None, None) => {}
        }
    }
}

fn differ_only_inside(old: &Node, new: &Node) -> bool {
    old.has_child_nodes() && old.clone_node().is_ok_and(|bare| bare.is_equal_node(new.clone_node().ok().as_ref()))
}
