//! What `web/page.js` does for the module.

use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = rozborHost)]
extern "C" {
    #[wasm_bindgen(js_name = isSingleFile)]
    pub fn is_single_file() -> bool;

    #[wasm_bindgen(js_name = startWorker, catch)]
    pub async fn start_worker() -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_name = singleFile, catch)]
    pub async fn single_file() -> Result<JsValue, JsValue>;

    /// `scan` or `notices`, as bytes.
    #[wasm_bindgen(catch)]
    pub async fn part(name: &str) -> Result<JsValue, JsValue>;

    pub async fn persist() -> JsValue;

    #[wasm_bindgen(js_name = isPersisted)]
    pub async fn is_persisted() -> JsValue;

    /// The first screen is drawn. The build puts the name of the storage into the still of that screen.
    #[wasm_bindgen(js_name = takeOver)]
    pub fn take_over(storage: &str);

    pub fn print(html: &str);

    #[wasm_bindgen(js_name = keepOffline)]
    pub fn keep_offline(on_update: &JsValue);

    pub fn update();

    #[wasm_bindgen(js_name = prepareApology)]
    pub fn prepare_apology(title: &str, text: &str, download: &str, restart: &str);

    #[wasm_bindgen(js_name = prepareRescue)]
    pub fn prepare_rescue(name: &str, json: &str);

    pub fn crash(cause: &str);
}
