//! The command-line flags that make a `cfg` condition true.

use base_db::Crate;
use cfg::{CfgAtom, CfgExpr};
use itertools::Itertools;
use sinopia_source::{Db, Project};

/// How many combinations of options are tried. Past that, a condition is reported without flags.
const MAX_COMBINATIONS: usize = 4_096;

/// The flags that change the fewest `cfg` options of `krate` to make `condition` true. The answer
/// is `Some(None)` if no flag can, as for the options of another target, and `None` if the
/// condition is false whatever the options are.
pub(super) fn flags_for(db: &dyn Db, krate: Crate, condition: &CfgExpr) -> Option<Option<String>> {
    let options = krate.cfg_options(db);
    let mut atoms = Vec::new();
    collect_atoms(condition, &mut atoms);
    let mut changes = atoms.into_iter().unique().powerset();
    let mut is_possible = false;
    for change in changes.by_ref().take(MAX_COMBINATIONS) {
        let is_set = |atom: &CfgAtom| options.check_atom(atom) != change.contains(&atom);
        if condition.fold(&is_set) == Some(true) {
            is_possible = true;
            let flags: Option<Vec<_>> = change.iter().map(|it| flag(db, krate, it)).collect();
            if let Some(flags) = flags {
                return Some(Some(flags.into_iter().flatten().unique().join(" ")));
            }
        }
    }
    (is_possible || changes.next().is_some()).then_some(None)
}

fn collect_atoms<'a>(condition: &'a CfgExpr, atoms: &mut Vec<&'a CfgAtom>) {
    match condition {
        CfgExpr::Atom(CfgAtom::Flag(name)) if ["true", "false"].contains(&name.as_str()) => {}
        CfgExpr::Atom(atom) => atoms.push(atom),
        CfgExpr::All(parts) | CfgExpr::Any(parts) => {
            parts.iter().for_each(|it| collect_atoms(it, atoms))
        }
        CfgExpr::Not(inner) => collect_atoms(inner, atoms),
        CfgExpr::Invalid => {}
    }
}

/// The flags that set `atom` if it is unset in `krate`, and unset it if it is set.
fn flag(db: &dyn Db, krate: Crate, atom: &CfgAtom) -> Option<Vec<String>> {
    let checked = Project::get(db).crates(db);
    let (is_checked, package) = (checked.contains(&krate), krate.env(db).get("CARGO_PKG_NAME"));
    let (key, value) = match atom {
        CfgAtom::Flag(key) => (key.as_str(), None),
        CfgAtom::KeyValue { key, value } => (key.as_str(), Some(value.as_str())),
    };
    if krate.cfg_options(db).check_atom(atom) {
        let is_default_feature = key == "feature" && is_checked && package.is_some();
        return is_default_feature.then(|| vec!["--no-default-features".to_owned()]);
    }
    let is_direct =
        || checked.iter().any(|it| it.data(db).dependencies.iter().any(|it| it.crate_id == krate));
    let own = match (key, value, &package) {
        ("unix" | "windows" | "panic", ..) => return None,
        _ if key.starts_with("target_") => return None,
        // The standard library is not loaded through Cargo.
        ("feature", Some(name), _) if krate.data(db).origin.is_lang() => {
            format!("--cfg 'feature=\"{name}\"'")
        }
        ("feature", Some(name), _) if is_checked => format!("--features {name}"),
        ("feature", Some(name), Some(package)) if is_direct() => {
            return Some(vec![format!("--features {package}/{name}")]);
        }
        ("feature", ..) => return None,
        ("test", None, Some(_)) if is_checked => "--all-targets".to_owned(),
        ("test", None, _) if !is_checked => return None,
        (_, None, _) => format!("--cfg {key}"),
        (_, Some(value), _) => format!("--cfg '{key}=\"{value}\"'"),
    };
    // `--cfg` applies only to the checked crates.
    if is_checked { Some(vec![own]) } else { Some(vec![format!("--package {}", package?), own]) }
}
