//! The page's worker, which reads and writes files.

fn main() {
    #[cfg(target_arch = "wasm32")]
    rozbor::ui::run_worker();
}
