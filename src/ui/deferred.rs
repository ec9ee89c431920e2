//! After an edit, what is in the window is drawn at once. The rest follows piece by piece, once that is painted.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    rc::Rc,
};

use js_sys::Array;
use wasm_bindgen::{JsCast, prelude::Closure};
use wasm_bindgen_futures::spawn_local;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

use super::{Workspace, browser, use_workspace};

/// A part of the screen that may lag behind.
struct Piece {
    is_in_window: Cell<bool>,
    is_waiting: Cell<bool>,
    has_turn: Cell<bool>,
    redraw: UseForceUpdateHandle,
}

thread_local! {
    static WAITING: RefCell<VecDeque<Rc<Piece>>> = RefCell::default();
    static IS_CATCHING_UP: Cell<bool> = const { Cell::new(false) };
}

impl Piece {
    fn wait(self: &Rc<Self>) {
        if !self.is_waiting.replace(true) {
            WAITING.with_borrow_mut(|waiting| waiting.push_back(self.clone()));
        }
        if !IS_CATCHING_UP.replace(true) {
            spawn_local(catch_up());
        }
    }

    fn take_turn(&self) {
        if self.is_waiting.take() {
            self.has_turn.set(true);
            self.redraw.force_update();
        }
    }
}

/// Meanwhile the screen is marked as busy, for screen readers and for programs that read it.
async fn catch_up() {
    let screen = browser::find("main");
    screen.iter().for_each(|screen| _ = screen.set_attribute("aria-busy", "true"));
    browser::painted().await;
    while let Some(piece) = WAITING.with_borrow_mut(VecDeque::pop_front) {
        piece.take_turn();
        browser::next_task().await;
    }
    IS_CATCHING_UP.set(false);
    screen.iter().for_each(|screen| _ = screen.remove_attribute("aria-busy"));
}

/// Tells a piece whether its element is in the window, until it is dropped.
struct Watch {
    observer: IntersectionObserver,
    _callback: Closure<dyn Fn(Array)>,
}

impl Watch {
    fn new(element: &Element, piece: Rc<Piece>) -> Option<Watch> {
        let callback = Closure::<dyn Fn(Array)>::new(move |entries: Array| {
            piece.is_in_window.set(entries.at(-1).unchecked_into::<IntersectionObserverEntry>().is_intersecting());
            if piece.is_in_window.get() {
                piece.take_turn();
            }
        });
        let observer = IntersectionObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Watch { observer, _callback: callback })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// What an element is to show: the latest value, unless the element is outside the window and its turn has not come.
#[hook]
pub fn use_deferred<T: Clone + PartialEq + 'static>(element: &NodeRef, latest: &T) -> T {
    use_deferred_from(element, None, latest)
}

/// With `first`, if there is one, to show until the element's first turn.
#[hook]
fn use_deferred_from<T: Clone + PartialEq + 'static>(element: &NodeRef, first: Option<T>, latest: &T) -> T {
    let redraw = use_force_update();
    let piece = use_memo((), |()| Piece {
        is_in_window: Cell::new(first.is_none()),
        is_waiting: Cell::new(false),
        has_turn: Cell::new(false),
        redraw,
    });
    use_effect_with(element.clone(), {
        let piece = piece.clone();
        move |element| {
            let watch = element.cast().and_then(|element| Watch::new(&element, piece));
            move || drop(watch)
        }
    });
    let shown = use_mut_ref(|| first.unwrap_or_else(|| latest.clone()));
    if piece.has_turn.take() || piece.is_in_window.get() {
        shown.replace(latest.clone());
    } else if *shown.borrow() != *latest {
        piece.wait();
    }
    shown.borrow().clone()
}

#[derive(Properties, PartialEq)]
pub struct DeferredProps {
    pub children: Html,
    /// Whether a new screen is painted without it first. For what ends a screen, so that nothing moves when it comes.
    #[prop_or_default]
    pub late: bool,
}

/// Keeps an edit from the components in it until their turn, so that they do not even compute.
#[component]
pub fn Deferred(DeferredProps { children, late }: &DeferredProps) -> Html {
    let (element, latest) = (use_node_ref(), Some(use_workspace()));
    let workspace = use_deferred_from(&element, late.then_some(None), &latest);
    html! {
        <div ref={element}>
            if let Some(context) = workspace { <ContextProvider<Workspace> {context}>{ children }</ContextProvider<Workspace>> }
        </div>
    }
}
