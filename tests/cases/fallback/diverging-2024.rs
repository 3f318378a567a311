//@ edition: 2024
#![feature(default_type_parameter_fallback)]
fn plain<T>(it: T) -> Option<T> { Some(it) }
fn marked<T = char>(it: T) -> Option<T> { Some(it) }
fn none() {
    let a = plain(return); //~ TYPE a: Option<!>
}
fn default() {
    let a = marked(return); //~ TYPE a: Option<char>
}
