//! `sinopia dispatch`

use std::io;

use serde::Serialize;
use sinopia::{Call, Dispatch, Reach, Snapshot};

use crate::outcome::{Outcome, Status};
use crate::render::{Format, Output, remark};

#[derive(Serialize)]
struct CallWithDepth<'a> {
    #[serde(flatten)]
    call: &'a Call,
    /// The call's depth in the tree, which is 1 for a call that a root makes.
    depth: usize,
}

pub(crate) fn run(snapshot: &Snapshot, output: &mut Output, deep: bool) -> Outcome {
    let graph = snapshot.dispatch(if deep { Reach::Deep } else { Reach::Checked })?;
    if deep {
        print_tree(output, &graph)?;
    } else {
        print_list(output, &graph)?;
    }
    for overflow in &graph.overflows {
        remark(format!("{}: error: {}", output.place(&overflow.place), overflow.message));
    }
    Ok(Status::success_if(graph.overflows.is_empty()))
}

/// Prints the calls of trait items that are written in the checked crates, in source order, and
/// the drops there that run a destructor of those crates.
fn print_list(output: &mut Output, graph: &Dispatch) -> io::Result<()> {
    let checked = graph.instances.iter().filter(|it| it.is_checked);
    let is_listed = |call: &&Call| match call.drop {
        true => call.instance.is_some_and(|it| graph.instances[it].is_checked),
        false => call.of_trait && !call.implied,
    };
    let mut calls: Vec<_> = checked.flat_map(|it| &it.calls).filter(is_listed).collect();
    calls.sort_by_key(|it| (&it.place, &it.callee));
    calls.dedup_by_key(|it| (&it.place, &it.callee, &it.target));
    calls.into_iter().try_for_each(|call| match output.format {
        Format::Json => output.json(call),
        _ => print_call(output, call, &format!("{}: ", output.place(&call.place)), "    "),
    })
}

fn print_call(output: &mut Output, call: &Call, prefix: &str, indent: &str) -> io::Result<()> {
    let detail = call.detail.as_deref().unwrap_or_default();
    let target = match (&call.header, &call.target) {
        (Some(header), Some(place)) => format!(" => {header}  ({})", output.place(place)),
        (_, Some(_)) => String::new(),
        (_, None) => format!(" => {detail}"),
    };
    output.line(format!("{prefix}{}{target}", call.callee))?;
    match &call.missed {
        Some(missed) => output.line(format!("{indent}missed {}: {detail}", output.place(missed))),
        None => Ok(()),
    }
}

/// For each instance, whether it calls a trait's item, directly or through other instances.
fn reaches_trait_call(graph: &Dispatch) -> Vec<bool> {
    let mut reaches = vec![false; graph.instances.len()];
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (n, instance) in graph.instances.iter().enumerate().rev() {
            if !reaches[n]
                && instance
                    .calls
                    .iter()
                    .any(|it| it.of_trait || it.instance.is_some_and(|it| reaches[it]))
            {
                (reaches[n], has_changed) = (true, true);
            }
        }
    }
    reaches
}

/// Prints the calls under each root as a tree. An instance's calls are shown only the first time
/// that it appears, and a root's calls only at the top level.
fn print_tree(output: &mut Output, graph: &Dispatch) -> io::Result<()> {
    let reaches = reaches_trait_call(graph);
    let mut is_expanded: Vec<_> = graph.instances.iter().map(|it| it.is_root).collect();
    let shown_calls = |n: usize| {
        graph.instances[n]
            .calls
            .iter()
            .filter(|it| it.of_trait || it.instance.is_some_and(|it| reaches[it]))
            .peekable()
    };
    let mut roots: Vec<_> =
        graph.instances.iter().enumerate().filter(|(n, it)| it.is_root && reaches[*n]).collect();
    roots.sort_by_key(|(_, it)| &it.place);
    for (n, root) in roots {
        if output.format != Format::Json {
            output.line(format!("{}  ({})", root.name, output.place(&root.place)))?;
        }
        let mut stack = vec![(shown_calls(n), String::new())];
        while let Some((calls, indent)) = stack.last_mut() {
            let Some(call) = calls.next() else {
                stack.pop();
                continue;
            };
            let (branch, trunk) =
                if calls.peek().is_some() { ("├─ ", "│  ") } else { ("└─ ", "   ") };
            let (prefix, indent) = (format!("{indent}{branch}"), format!("{indent}{trunk}"));
            match output.format {
                Format::Json => output.json(&CallWithDepth { call, depth: stack.len() })?,
                _ => print_call(output, call, &prefix, &indent)?,
            }
            let next = call.instance.filter(|it| !std::mem::replace(&mut is_expanded[*it], true));
            stack.extend(next.map(|it| (shown_calls(it), indent)));
        }
    }
    Ok(())
}
