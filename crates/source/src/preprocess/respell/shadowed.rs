//! Renames a `macro_rules!` macro that is shadowed by a later definition in the same file.
//!
//! A call refers to the last definition above it. But for a call in an impl, a trait or a body, the
//! front end uses the last definition in the whole module. Giving the earlier macro and its calls a
//! new name avoids that.

use itertools::Itertools;
use parser::{SyntaxKind, T};
use rustc_hash::FxHashSet;

use crate::preprocess::tokens::Tokens;

/// Whether `text` may define a macro twice. This quick test saves lexing most files.
pub(super) fn may_redefine_macro(text: &str) -> bool {
    let names = text.split("macro_rules!").skip(1).map(str::trim_start);
    !names.filter_map(|it| it.split([' ', '\n', '{', '(']).next()).all_unique()
}

/// The indices of the tokens to rename, each with its new text.
pub(super) fn renames(tokens: &Tokens<'_>) -> Vec<(usize, String)> {
    let parents = parent_brackets(tokens);
    let is_definition = |it: &usize| tokens.is_preceded_by(*it, &["macro_rules", "!"]);
    let names = (0..parents.len()).filter(|it| tokens.kind(*it) == SyntaxKind::IDENT);
    let mentions = names.clone().into_group_map_by(|it| tokens.text(*it));
    let (mut found, mut taken) = (Vec::new(), FxHashSet::default());
    for first in names.filter(is_definition) {
        let all = &mentions[tokens.text(first)];
        let later = &all[all.partition_point(|it| *it <= first)..];
        let is_redefinition = |it: &usize| is_definition(it) && parents[*it] == parents[first];
        let Some(end) = later.iter().position(is_redefinition) else { continue };
        let next = later[end];
        let (calls, others): (Vec<_>, Vec<_>) =
            later[..end].iter().partition(|it| is_call(tokens, **it));
        let macros_around = |it| tokens_before_brackets(&parents, it).filter(is_definition);
        let is_misread =
            |&it: &usize| parents[it] != parents[first] && !macros_around(it).contains(&first);
        // Renaming is only safe if every use of the first macro is a call that is visible here: not
        // through a path, not from another macro's body, and not in another file.
        let is_direct =
            |&it: &usize| tokens.kind(it - 1) != T![:] && macros_around(it).all(|it| it == first);
        let declares_file_module = |it| tokens.kind(it) == T![mod] && tokens.kind(it + 2) == T![;];
        let is_free = |it: &String| !mentions.contains_key(&**it) && taken.insert(it.clone());
        if calls.iter().any(is_misread)
            && calls.iter().all(is_direct)
            && !others.iter().any(|it| may_be_imported_or_passed(tokens, &parents, *it))
            && !(first..next).any(declares_file_module)
            && ![first, next]
                .into_iter()
                .any(|it| may_be_cfg_gated_or_exported(tokens, &parents, it))
            && let Some(other) = same_length_names(tokens.text(first)).find(is_free)
        {
            found.extend(calls.iter().chain([&first]).map(|it| (*it, other.clone())));
        }
    }
    found
}

/// For each token, the index of the innermost bracket that encloses it.
fn parent_brackets(tokens: &Tokens<'_>) -> Vec<Option<usize>> {
    let mut open = Vec::new();
    let parent = |n| {
        let parent = open.last().copied();
        match tokens.kind(n) {
            T!['{'] | T!['('] | T!['['] => open.push(n),
            T!['}'] | T![')'] | T![']'] => _ = open.pop(),
            _ => {}
        }
        parent
    };
    (0..tokens.len()).map(parent).collect()
}

/// The index of the token before each bracket that encloses token `n`, innermost first.
fn tokens_before_brackets(parents: &[Option<usize>], n: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(parents[n], |it| parents[*it]).filter_map(|it| it.checked_sub(1))
}

fn is_call(tokens: &Tokens<'_>, name: usize) -> bool {
    tokens.kind(name + 1) == T![!] && matches!(tokens.kind(name + 2), T!['{'] | T!['('] | T!['['])
}

/// Whether the identifier at `name` may be a macro that is imported, or passed to another macro.
fn may_be_imported_or_passed(tokens: &Tokens<'_>, parents: &[Option<usize>], name: usize) -> bool {
    let mut statement = (0..name).rev().map(|it| tokens.kind(it)).take_while(|it| *it != T![;]);
    !matches!(tokens.kind(name - 1), T![.] | T![fn])
        && (tokens_before_brackets(parents, name).any(|it| tokens.kind(it) == T![!])
            || statement.contains(&T![use]))
}

/// Whether the macro whose name is at index `name` has an attribute that may remove or export it.
fn may_be_cfg_gated_or_exported(
    tokens: &Tokens<'_>,
    parents: &[Option<usize>],
    name: usize,
) -> bool {
    let attribute_before = |start: usize| {
        let end = start.checked_sub(1).filter(|it| tokens.kind(*it) == T![']'])?;
        parents[end]?.checked_sub(1).filter(|it| tokens.kind(*it) == T![#])
    };
    std::iter::successors(attribute_before(name - 2), |it| attribute_before(*it))
        .any(|it| ["cfg", "cfg_attr", "macro_export"].contains(&tokens.text(it + 2)))
}

/// Candidates to replace `name`, with the same length in bytes.
fn same_length_names(name: &str) -> impl Iterator<Item = String> {
    let stem = name.strip_suffix(|it: char| it.is_ascii());
    stem.into_iter().flat_map(|stem| ('A'..='Z').map(move |it| format!("{stem}{it}")))
}
