//! Renders an explanation as one HTML page. The page has no script and loads nothing, and the
//! templates escape all text that comes from the source.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use maud::{DOCTYPE, Markup, PreEscaped, html};
use sinopia::{Error, Explanation, GraphNode, Place, Snapshot, Step, StepKind, Verdict};

use super::output::Output;
use super::text::{item_summary, shared_steps, step_mark, verdict_line};

const STYLE: &str = include_str!("style.css");
/// How many lines an excerpt shows before and after the code that it highlights.
const EXCERPT_CONTEXT: (u32, u32) = (1, 2);
/// A step that holds starts collapsed at this depth or deeper. The sub-steps of a failure always
/// start expanded.
const MAX_OPEN_DEPTH: usize = 3;

struct Page<'a> {
    output: &'a Output,
    explanation: &'a Explanation,
    /// The text of each file that a step points to.
    texts: HashMap<&'a PathBuf, String>,
    shared: HashMap<usize, usize>,
    /// The ids of the steps that are on the page already.
    shown: HashSet<usize>,
    /// The places whose excerpt is on the page already. A repeated excerpt starts collapsed.
    excerpted: HashSet<&'a Place>,
}

pub(crate) fn render(
    snapshot: &Snapshot,
    output: &Output,
    explanation: &Explanation,
) -> Result<String, Error> {
    let mut texts = HashMap::new();
    for Place { file, .. } in explanation.steps.iter().filter_map(|it| it.place.as_ref()) {
        if !texts.contains_key(file) {
            texts.insert(file, snapshot.file_text(file)?.unwrap_or_default());
        }
    }
    let (shared, shown, excerpted) = (shared_steps(explanation), HashSet::new(), HashSet::new());
    Ok(Page { output, explanation, texts, shared, shown, excerpted }.document().into_string())
}

fn css_class(result: Verdict) -> &'static str {
    match result {
        Verdict::Yes => "yes",
        Verdict::No => "no",
        Verdict::Ambiguous => "ambiguous",
    }
}

/// Renders a sentence of the explanation, with the text between backticks as code.
fn inline_code(text: &str) -> Markup {
    // The only backtick that Rust code can contain is in a `char` literal. Mask it, so that it does
    // not end the code span.
    const BACKTICK_CHAR: (&str, &str) = ("'`'", "'\0'");
    let text = text.replace(BACKTICK_CHAR.0, BACKTICK_CHAR.1);
    html! {
        @for (n, part) in text.split('`').enumerate() {
            @if n % 2 == 1 { code { (part.replace(BACKTICK_CHAR.1, BACKTICK_CHAR.0)) } } @else { (part) }
        }
    }
}

impl<'a> Page<'a> {
    fn document(&mut self) -> Markup {
        let Explanation { question, solution, causes, steps, graph, .. } = self.explanation;
        html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'";
                    title { (question) " · Sinopia" }
                    style { (PreEscaped(STYLE)) }
                }
                body {
                    h1 { code { (question) } }
                    p.verdict.(css_class(solution.result)) { (inline_code(&verdict_line(solution))) }
                    @for cause in causes.iter().map(|it| &steps[*it]) {
                        p.cause {
                            a href={ "#step-" (cause.id) } { "Because" } " " (inline_code(&cause.text))
                            (self.place(cause.place.as_ref()))
                        }
                    }
                    h2 { @if solution.result == Verdict::Yes { "Proof" } @else { "Attempts" } }
                    ul.proof { (self.step(&steps[0], 0)) }
                    @if !graph.is_empty() { h2 { "Specialization graph" } }
                    @for impls in graph.chunk_by(|a, b| a.trait_place == b.trait_place) {
                        ul.graph {
                            li {
                                div.node.trait { code { "trait " (impls[0].trait_name) } }
                                (self.impl_tree(impls, None))
                            }
                        }
                    }
                }
            }
        }
    }

    fn place(&self, place: Option<&Place>) -> Markup {
        html! {
            @if let Some(place) = place { " " span.place { (self.output.path(&place.file)) ":" (place.line) } }
        }
    }

    fn step(&mut self, step: &'a Step, depth: usize) -> Markup {
        let kind = if step.kind == StepKind::Note { "note" } else { css_class(step.result) };
        let line = html! {
            span.mark.(kind) { (step_mark(step)) } " " span title=[&step.rule] { (inline_code(&step.text)) }
            (self.place(step.place.as_ref()))
        };
        let is_first = self.shown.insert(step.id);
        if !is_first && self.shared.contains_key(&step.id) {
            return html! { li { div.leaf { (line) " " a href={ "#step-" (step.id) } { "as above" } } } };
        }
        let id = is_first.then(|| format!("step-{}", step.id));
        if step.children.is_empty() && step.place.is_none() {
            return html! { li id=[id] { div.leaf { (line) } } };
        }
        // If a child points at the same place, as the chosen candidate does, only the child shows
        // the excerpt.
        let steps = &self.explanation.steps;
        let place = step
            .place
            .as_ref()
            .filter(|_| step.children.iter().all(|it| steps[*it].place != step.place));
        let is_new = place.is_some_and(|it| self.excerpted.insert(it));
        let is_open = match step.children.is_empty() {
            true => is_new && depth < MAX_OPEN_DEPTH && step.rule.is_some(),
            false => step.result != Verdict::Yes || depth < MAX_OPEN_DEPTH,
        };
        html! {
            li id=[id] {
                details open[is_open] {
                    summary { (line) }
                    @if let Some(place) = place { (self.excerpt(place)) }
                    ul { @for child in &step.children { (self.step(&steps[*child], depth + 1)) } }
                }
            }
        }
    }

    fn excerpt(&self, place: &Place) -> Markup {
        let wanted =
            place.line.saturating_sub(EXCERPT_CONTEXT.0)..=place.end_line + EXCERPT_CONTEXT.1;
        let lines = (1..).zip(self.texts[&place.file].lines()).filter(|(n, _)| wanted.contains(n));
        let split = |number: u32, line: &str| {
            let offset = |column: u32| {
                line.char_indices().nth(column as usize - 1).map_or(line.len(), |(at, _)| at)
            };
            let start = if number == place.line { offset(place.column) } else { 0 };
            let end = if number == place.end_line { offset(place.end_column) } else { line.len() };
            (place.line..=place.end_line).contains(&number).then_some((start, end))
        };
        html! {
            pre {
                @for (number, line) in lines {
                    span.number { (number) }
                    @if let Some((start, end)) = split(number, line) {
                        (line[..start]) mark { (line[start..end]) } (line[end..])
                    } @else { (line) }
                    "\n"
                }
            }
        }
    }

    /// The first step that tries the impl of `node`.
    fn step_for_impl(&self, node: &GraphNode) -> Option<&Step> {
        let mut steps = self.explanation.steps.iter().filter(|it| it.kind != StepKind::Guard);
        steps.find(|it| it.graph_node == Some(node.id))
    }

    /// Renders the children of `parent` in the specialization graph, and their descendants.
    fn impl_tree(&self, all: &[GraphNode], parent: Option<usize>) -> Markup {
        let children: Vec<_> = all.iter().filter(|it| it.parent == parent).collect();
        html! {
            @if !children.is_empty() {
                ul {
                    @for node in children {
                        li {
                            @let tried_at = self.step_for_impl(node);
                            div.node.(tried_at.map_or("untried", |it| css_class(it.result))) {
                                @if let Some(step) = tried_at { span.mark { (step_mark(step)) } " " }
                                code { (node.header) } (self.place(Some(&node.place)))
                                @for fact in item_summary(node) { div.fact { (fact) } }
                            }
                            (self.impl_tree(all, Some(node.id)))
                        }
                    }
                }
            }
        }
    }
}
