//! Records the `cfg` options of the target, so that Sinopia need not run `rustc` to learn them.

use std::env;

fn main() {
    println!("cargo::rerun-if-changed=model");
    let mut options = Vec::new();
    for (name, values) in env::vars() {
        let Some(key) = name.strip_prefix("CARGO_CFG_").map(str::to_lowercase) else { continue };
        match key.as_str() {
            "unix" | "windows" => options.push(key),
            _ if key.starts_with("target_") || key == "panic" => {
                options.extend(values.split(',').map(|value| format!("{key}={value}")));
            }
            _ => {}
        }
    }
    options.sort();
    println!("cargo::rustc-env=SINOPIA_TARGET_CFG={}", options.join(" "));
    println!("cargo::rustc-env=SINOPIA_TARGET={}", env::var("TARGET").unwrap_or_default());
}
