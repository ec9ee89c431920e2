//! Small things that only the browser can do: downloads, the clipboard, focus, randomness.

use gloo::{
    events::{EventListener, EventListenerOptions},
    file::{Blob, ObjectUrl},
    timers::{callback::Timeout, future::TimeoutFuture},
    utils::{document, window},
};
use js_sys::{Promise, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, Event, EventTarget, File, FileList, HtmlAnchorElement, HtmlDocument, HtmlElement};

use crate::{import::limits, msg, text::Message};

pub fn download(name: &str, mime_type: &str, bytes: &[u8]) {
    let url = ObjectUrl::from(Blob::new_with_options(bytes, Some(mime_type)));
    if let Ok(link) = document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(&url);
        link.set_download(name);
        link.click();
    }
    // The browser reads the blob only after the click has returned.
    Timeout::new(60_000, move || drop(url)).forget();
}

/// A name that every file system takes.
pub fn file_name(title: &str, extension: &str) -> String {
    let folded = crate::text::fold(title);
    let words: Vec<&str> = folded.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem: String = words.join("-").chars().take(60).collect();
    format!("{}.{extension}", if stem.is_empty() { "rozbor" } else { &stem })
}

/// By the copy command, which unlike the asynchronous clipboard also works on a plain HTTP intranet.
pub fn copy(text: String, html: Option<String>) -> bool {
    // Older Safari copies with nothing selected only if the page claims the command.
    let _claim = listen(&document(), "beforecopy", Event::prevent_default);
    let _listener = listen(&document(), "copy", move |event: &ClipboardEvent| {
        if let Some(data) = event.clipboard_data() {
            let _ = data.set_data("text/plain", &text);
            let _ = html.as_ref().map(|html| data.set_data("text/html", html));
            event.prevent_default();
        }
    });
    document().unchecked_into::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

/// A listener that may prevent the default. It listens until it is dropped.
pub fn listen<E: JsCast>(
    target: &EventTarget,
    name: &'static str,
    mut handle: impl FnMut(&E) + 'static,
) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(target, name, options, move |event| handle(event.unchecked_ref()))
}

/// Lets the browser answer the user and paint.
pub async fn next_task() {
    TimeoutFuture::new(0).await;
}

/// Waits until the next frame has been painted. A hidden tab paints none, and need not be waited for.
pub async fn painted() {
    if !document().hidden() {
        let frame = Promise::new(&mut |resolve, _| _ = window().request_animation_frame(&resolve));
        let _ = JsFuture::from(frame).await;
    }
    next_task().await;
}

pub fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub fn focused() -> Option<HtmlElement> {
    document().active_element()?.dyn_into().ok()
}

/// Focuses the element or, if it has left the page, the heading of the screen.
pub fn return_focus(element: Option<HtmlElement>) {
    if let Some(element) = element.filter(|element| element.is_connected()).or_else(|| find("main h1")) {
        let _ = element.focus();
    }
}

/// The element that the event happened in, or its nearest ancestor, that matches the selector.
pub fn within(event: &Event, selector: &str) -> Option<web_sys::Element> {
    event.target()?.dyn_into::<web_sys::Element>().ok()?.closest(selector).ok()?
}

pub fn files(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|index| list.get(index))).collect()
}

pub async fn bytes_of(file: &File) -> Result<Uint8Array, Message> {
    limits::check_size(file.size() as u64)?;
    let unreadable = |error| msg!("import-cannot-open", cause = cause(&error));
    Ok(Uint8Array::new(&JsFuture::from(file.array_buffer()).await.map_err(unreadable)?))
}

pub fn random<const LENGTH: usize>() -> Result<[u8; LENGTH], JsValue> {
    let mut bytes = [0; LENGTH];
    window().crypto()?.get_random_values_with_u8_array(&mut bytes)?;
    Ok(bytes)
}

pub fn new_id() -> String {
    format!("{:016x}", random().map_or_else(|_| js_sys::Math::random().to_bits(), u64::from_be_bytes))
}

pub fn is_on_disk() -> bool {
    window().location().protocol().is_ok_and(|protocol| protocol == "file:")
}

/// The name and message of what a browser function threw.
pub fn cause(error: &JsValue) -> String {
    error.dyn_ref::<js_sys::Object>().map(|error| error.to_string().into()).or(error.as_string()).unwrap_or_default()
}
