//! The options that `#[cfg]` tests.

/// `key` or `key = "value"`, as in `#[cfg]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CfgOption {
    pub(super) key: String,
    pub(super) value: Option<String>,
}

impl CfgOption {
    /// Parses an argument of `rustc --cfg`. The quotes around the value are optional.
    pub fn parse(spec: &str) -> CfgOption {
        let (key, value) =
            spec.split_once('=').map_or((spec, None), |(key, value)| (key, Some(value)));
        CfgOption {
            key: key.trim().to_owned(),
            value: value.map(|it| it.trim().trim_matches('"').to_owned()),
        }
    }

    pub(super) fn feature(name: &str) -> CfgOption {
        CfgOption { key: "feature".to_owned(), value: Some(name.to_owned()) }
    }

    /// The options of the target that Sinopia itself was built for.
    pub(super) fn of_host() -> Vec<CfgOption> {
        let all = env!("SINOPIA_TARGET_CFG").split(' ').map(CfgOption::parse);
        all.filter(|it| it.key != "panic").collect()
    }
}

/// The options that the standard library tests but only a nightly compiler reports. Those for
/// atomics are derived from `target_has_atomic`, which they match on all major targets.
pub(super) fn nightly_only_cfg(target: &[CfgOption]) -> Vec<CfgOption> {
    let atomics = target.iter().filter(|it| it.key == "target_has_atomic");
    let keys = ["target_has_atomic_load_store", "target_has_atomic_equal_alignment"];
    let sized =
        atomics.flat_map(|it| keys.map(|key| CfgOption { key: key.to_owned(), ..it.clone() }));
    let plain = ["target_has_atomic_load_store", "target_thread_local", "panic=unwind"];
    sized.chain(plain.map(CfgOption::parse)).collect()
}
