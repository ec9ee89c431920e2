//! Why a command ends without results.

pub enum Failure {
    /// A file cannot be read or written.
    Input(String),
    /// The call is wrong.
    Usage(String),
}
