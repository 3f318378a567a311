//! `sinopia graph`

use std::io;

use sinopia::{GraphItem, GraphNode, Provision, Snapshot};

use super::Outcome;
use crate::Status;
use crate::args::{Drawing, Format};
use crate::output::Output;

pub(crate) fn run(
    snapshot: &Snapshot,
    output: &mut Output,
    trait_path: Option<&str>,
    drawing: Drawing,
) -> Outcome {
    let nodes = snapshot.graph(trait_path)?;
    let traits: Vec<_> = nodes
        .chunk_by(|a, b| (&a.trait_place, &a.trait_name) == (&b.trait_place, &b.trait_name))
        .collect();
    match drawing {
        _ if output.format == Format::Json => nodes.iter().try_for_each(|it| output.json(it))?,
        Drawing::Tree => {
            for impls in traits {
                output.line(format!("trait {}", impls[0].trait_name))?;
                tree(output, impls, None, "")?;
            }
        }
        Drawing::Dot => dot(output, &traits)?,
        Drawing::Mermaid => mermaid(output, &traits)?,
    }
    Ok(Status::Success)
}

/// What an impl says about its items, one kind a line.
pub(crate) fn facts(node: &GraphNode) -> Vec<String> {
    let lone = |provision| {
        let items =
            node.items.iter().filter(|it| it.groups.is_empty() && it.provision == provision);
        items.map(|it| it.name.as_str()).collect::<Vec<_>>().join(", ")
    };
    let grouped: Vec<_> = node.items.iter().filter(|it| !it.groups.is_empty()).cloned().collect();
    let lines = [
        ("default", lone(Provision::Default)),
        ("groups", groups(&grouped, 0)),
        ("final", lone(Provision::Final)),
        ("seals", node.seals.join(", ")),
    ];
    lines
        .into_iter()
        .filter(|(_, it)| !it.is_empty())
        .map(|(kind, it)| format!("{kind}: {it}"))
        .collect()
}

/// `A, { B, f }`, for items that share their first `depth` groups.
fn groups(items: &[GraphItem], depth: usize) -> String {
    let same_group = |a: &GraphItem, b: &GraphItem| {
        a.groups.get(depth).is_some_and(|it| b.groups.get(depth) == Some(it))
    };
    let parts = items.chunk_by(same_group).map(|part| match part[0].groups.get(depth) {
        Some(_) => format!("{{ {} }}", groups(part, depth + 1)),
        None => part[0].name.clone(),
    });
    parts.collect::<Vec<_>>().join(", ")
}

fn tree(
    output: &mut Output,
    impls: &[GraphNode],
    parent: Option<usize>,
    indent: &str,
) -> io::Result<()> {
    let mut children = impls.iter().filter(|it| it.parent == parent).peekable();
    while let Some(node) = children.next() {
        let (branch, trunk) =
            if children.peek().is_some() { ("├─", "│ ") } else { ("└─", "  ") };
        output.line(format!(
            "{indent}{branch} {}  ({})",
            node.header,
            output.place(&node.place)
        ))?;
        let indent = format!("{indent}{trunk} ");
        let stem = if impls.iter().any(|it| it.parent == Some(node.id)) { "│ " } else { "  " };
        if output.format == Format::Human {
            facts(node).iter().try_for_each(|it| output.line(format!("{indent}{stem}{it}")))?;
        }
        tree(output, impls, Some(node.id), &indent)?;
    }
    Ok(())
}

fn label(node: &GraphNode, escape: fn(&str) -> String, line_break: &str) -> String {
    let lines = std::iter::once(node.header.clone()).chain(facts(node));
    lines.map(|it| escape(&it)).collect::<Vec<_>>().join(line_break)
}

/// The name of the node above `node`: its parent, or else its trait.
fn above(node: &GraphNode, trait_number: usize) -> String {
    node.parent.map_or(format!("t{trait_number}"), |it| format!("i{it}"))
}

fn dot(output: &mut Output, traits: &[&[GraphNode]]) -> io::Result<()> {
    let escape = |it: &str| it.replace('\\', "\\\\").replace('"', "\\\"");
    output.line(
        "digraph specialization {\n    rankdir=BT;\n    node [shape=box, fontname=\"monospace\"];",
    )?;
    for (n, impls) in traits.iter().enumerate() {
        output.line(format!(
            "    t{n} [label=\"trait {}\", shape=ellipse];",
            escape(&impls[0].trait_name)
        ))?;
        for node in *impls {
            output.line(format!(
                "    i{} [label=\"{}\\l\"];",
                node.id,
                label(node, escape, "\\l")
            ))?;
            output.line(format!("    i{} -> {};", node.id, above(node, n)))?;
        }
    }
    output.line("}")
}

fn mermaid(output: &mut Output, traits: &[&[GraphNode]]) -> io::Result<()> {
    // A label is Markdown inside HTML, so all that means something to either becomes an entity.
    let escape = |text: &str| {
        let entity = |it: char| {
            if "#<>&\"`*\\".contains(it) { format!("#{};", u32::from(it)) } else { it.to_string() }
        };
        text.chars().map(entity).collect()
    };
    output.line("flowchart BT")?;
    for (n, impls) in traits.iter().enumerate() {
        output.line(format!("    t{n}([\"trait {}\"])", escape(&impls[0].trait_name)))?;
        for node in *impls {
            output.line(format!(
                "    i{}[\"{}\"] --> {}",
                node.id,
                label(node, escape, "<br>"),
                above(node, n)
            ))?;
        }
    }
    Ok(())
}
