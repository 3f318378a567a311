//! Pieces of text that more than one command or output format uses.

use std::collections::HashMap;

use sinopia::{
    ChainLink, Explanation, GraphItem, GraphNode, Provision, Solution, Step, StepKind, Verdict,
};

/// `n` followed by `noun` in the singular or the plural: `1 error`, `2 errors`.
pub(crate) fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

/// A solution on one line, such as `yes: T = u8` or `ambiguous (reason)`.
pub(crate) fn verdict_line(solution: &Solution) -> String {
    let mut line = match solution.result {
        Verdict::Yes => "yes",
        Verdict::No => "no",
        Verdict::Ambiguous => "ambiguous",
    }
    .to_owned();
    for (n, (name, value)) in solution.bindings.iter().enumerate() {
        line += &format!("{} {name} = {value}", if n == 0 { ":" } else { "," });
    }
    line.extend(solution.detail.iter().map(|it| format!(" ({it})")));
    line
}

/// One word for what an impl or a trait in a chain does with the item.
pub(crate) fn link_role(link: &ChainLink) -> &'static str {
    match link.provision {
        _ if link.missed => "missed",
        Provision::Final => "final",
        Provision::Default => "default",
        _ => "omits",
    }
}

/// The symbol in front of a step.
pub(crate) fn step_mark(step: &Step) -> char {
    match (step.kind, step.result) {
        (StepKind::Note, _) => '•',
        (_, Verdict::Yes) => '✓',
        (_, Verdict::No) => '✗',
        (_, Verdict::Ambiguous) => '?',
    }
}

/// Numbers the sub-proofs that are used more than once. Maps a step's id to the number by which
/// later uses refer to it.
pub(crate) fn shared_steps(explanation: &Explanation) -> HashMap<usize, usize> {
    let mut uses = vec![0; explanation.steps.len()];
    explanation.steps.iter().flat_map(|it| &it.children).for_each(|it| uses[*it] += 1);
    let shared = explanation.steps.iter().filter(|it| uses[it.id] > 1 && !it.children.is_empty());
    shared.map(|it| it.id).zip(1..).collect()
}

/// The items of an impl, with one line for each kind: `default`, grouped, final and sealed.
pub(crate) fn item_summary(node: &GraphNode) -> Vec<String> {
    let ungrouped = |provision| {
        let items =
            node.items.iter().filter(|it| it.groups.is_empty() && it.provision == provision);
        items.map(|it| it.name.as_str()).collect::<Vec<_>>().join(", ")
    };
    let grouped: Vec<_> = node.items.iter().filter(|it| !it.groups.is_empty()).cloned().collect();
    let lines = [
        ("default", ungrouped(Provision::Default)),
        ("groups", nested_groups(&grouped, 0)),
        ("final", ungrouped(Provision::Final)),
        ("seals", node.seals.join(", ")),
    ];
    lines
        .into_iter()
        .filter(|(_, it)| !it.is_empty())
        .map(|(kind, it)| format!("{kind}: {it}"))
        .collect()
}

/// Prints `items` with braces for their groups, as in `A, { B, f }`. The items all share their
/// first `depth` groups, which are not printed.
fn nested_groups(items: &[GraphItem], depth: usize) -> String {
    let same_group = |a: &GraphItem, b: &GraphItem| {
        a.groups.get(depth).is_some_and(|it| b.groups.get(depth) == Some(it))
    };
    let parts = items.chunk_by(same_group).map(|part| match part[0].groups.get(depth) {
        Some(_) => format!("{{ {} }}", nested_groups(part, depth + 1)),
        None => part[0].name.clone(),
    });
    parts.collect::<Vec<_>>().join(", ")
}
