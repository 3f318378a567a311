//! `sinopia graph`

use std::io;

use sinopia::{GraphNode, Snapshot};

use crate::args::GraphFormat;
use crate::outcome::{Outcome, Status};
use crate::render::text::item_summary;
use crate::render::{Format, Output};

pub(crate) fn run(
    snapshot: &Snapshot,
    output: &mut Output,
    trait_path: Option<&str>,
    graph_format: GraphFormat,
    only_specializing: bool,
) -> Outcome {
    let nodes = match only_specializing {
        true => snapshot.specializing_graph(trait_path)?,
        false => snapshot.graph(trait_path)?,
    };
    let traits: Vec<_> = nodes
        .chunk_by(|a, b| (&a.trait_place, &a.trait_name) == (&b.trait_place, &b.trait_name))
        .collect();
    match graph_format {
        _ if output.format == Format::Json => nodes.iter().try_for_each(|it| output.json(it))?,
        GraphFormat::Tree => {
            for impls in traits {
                output.line(format!("trait {}", impls[0].trait_name))?;
                print_tree(output, impls, None, "")?;
            }
        }
        GraphFormat::Dot => print_dot(output, &traits)?,
        GraphFormat::Mermaid => print_mermaid(output, &traits)?,
    }
    Ok(Status::Success)
}

fn print_tree(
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
            item_summary(node)
                .iter()
                .try_for_each(|it| output.line(format!("{indent}{stem}{it}")))?;
        }
        print_tree(output, impls, Some(node.id), &indent)?;
    }
    Ok(())
}

fn node_label(node: &GraphNode, escape: fn(&str) -> String, line_break: &str) -> String {
    let lines = std::iter::once(node.header.clone()).chain(item_summary(node));
    lines.map(|it| escape(&it)).collect::<Vec<_>>().join(line_break)
}

/// The name of the diagram node that `node` points to: its parent, or else its trait.
fn parent_name(node: &GraphNode, trait_number: usize) -> String {
    node.parent.map_or(format!("t{trait_number}"), |it| format!("i{it}"))
}

fn print_dot(output: &mut Output, traits: &[&[GraphNode]]) -> io::Result<()> {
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
                node_label(node, escape, "\\l")
            ))?;
            output.line(format!("    i{} -> {};", node.id, parent_name(node, n)))?;
        }
    }
    output.line("}")
}

fn print_mermaid(output: &mut Output, traits: &[&[GraphNode]]) -> io::Result<()> {
    // Mermaid reads a label as Markdown inside HTML, so escape each character that is special in
    // either.
    let escape = |text: &str| {
        let entity = |character: char| {
            if "#<>&\"`*\\".contains(character) {
                format!("#{};", u32::from(character))
            } else {
                character.to_string()
            }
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
                node_label(node, escape, "<br>"),
                parent_name(node, n)
            ))?;
        }
    }
    Ok(())
}
