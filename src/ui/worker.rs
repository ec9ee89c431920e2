//! The page's side of the jobs: it starts a worker when one is first needed, and neither waits for it nor dies with it.

use std::cell::Cell;

use futures::{StreamExt, channel::mpsc};
use gloo::events::EventListener;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent};

use super::{
    browser, host,
    jobs::{self, Job, Reply},
};
use crate::{msg, text::Message};

thread_local! {
    static IDLE: Cell<Option<Worker>> = const { Cell::new(None) };
}

/// Runs a job, telling `progress` how much of how much is done. Dropping the future cancels the job.
pub async fn run(job: &Job, input: &Uint8Array, progress: impl Fn(usize, usize)) -> Result<Vec<u8>, Message> {
    let mut worker = match IDLE.take() {
        Some(worker) => worker,
        None => Worker::start().await?,
    };
    worker.thread.post_message(&jobs::wrap_message(job, input)).map_err(|_| msg!("page-worker-failed"))?;
    let result = loop {
        match worker.reply().await? {
            (Reply::Ready, _) => {}
            (Reply::Progress { done, total }, _) => progress(done, total),
            (Reply::Done, output) => break Ok(output.to_vec()),
            (Reply::Failed(message), _) => break Err(message),
        }
    };
    IDLE.set(Some(worker));
    result
}

struct Worker {
    thread: web_sys::Worker,
    /// `None` when it has crashed.
    replies: mpsc::UnboundedReceiver<Option<(Reply, Uint8Array)>>,
    _listeners: [EventListener; 2],
}

impl Worker {
    async fn start() -> Result<Worker, Message> {
        let started = host::start_worker().await.map_err(|_| msg!("page-worker-unavailable"));
        let thread: web_sys::Worker = started?.unchecked_into();
        let (sender, replies) = mpsc::unbounded();
        let on_error = sender.clone();
        let _listeners = [
            browser::listen(&thread, "message", move |event: &MessageEvent| {
                let _ = sender.unbounded_send(jobs::unwrap_message(event));
            }),
            browser::listen(&thread, "error", move |event: &Event| {
                event.prevent_default();
                let _ = on_error.unbounded_send(None);
            }),
        ];
        Ok(Worker { thread, replies, _listeners })
    }

    async fn reply(&mut self) -> Result<(Reply, Uint8Array), Message> {
        self.replies.next().await.flatten().ok_or_else(|| msg!("page-worker-failed"))
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.thread.terminate();
    }
}
