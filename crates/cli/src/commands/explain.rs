//! `sinopia explain`

use std::collections::HashMap;
use std::io;
use std::path::Path;

use sinopia::{Explanation, Question, Snapshot, Step, Verdict, View};

use crate::outcome::{Failure, Outcome, Status};
use crate::render::text::{shared_steps, step_mark, verdict_line};
use crate::render::{Format, Output, html, remark};

pub(crate) fn run(
    snapshot: &Snapshot,
    output: &mut Output,
    question: Question,
    view: View,
    html: Option<&Path>,
) -> Outcome {
    let explanation = snapshot.explain(question, view)?;
    if let Some(path) = html {
        std::fs::write(path, html::render(snapshot, output, &explanation)?)
            .map_err(|cause| Failure::Write { path: path.to_owned(), cause })?;
        remark(format!("note: wrote {}", path.display()));
    }
    if output.format == Format::Json {
        output.json(&explanation)?;
    } else {
        output.line(verdict_line(&explanation.solution))?;
        for cause in &explanation.causes {
            output.line(format!("because {}", step_text(output, &explanation.steps[*cause])))?;
        }
    }
    if output.format == Format::Human && html.is_none() {
        output.line("")?;
        TreePrinter::new(&explanation).print(output, 0, "", "")?;
    }
    Ok(Status::success_if(explanation.solution.result == Verdict::Yes))
}

fn step_text(output: &Output, step: &Step) -> String {
    match &step.place {
        Some(place) => format!("{}  ({}:{})", step.text, output.path(&place.file), place.line),
        None => step.text.clone(),
    }
}

struct TreePrinter<'a> {
    steps: &'a [Step],
    shared: HashMap<usize, usize>,
    is_printed: Vec<bool>,
}

impl<'a> TreePrinter<'a> {
    fn new(explanation: &'a Explanation) -> Self {
        let steps = &explanation.steps;
        TreePrinter {
            steps,
            shared: shared_steps(explanation),
            is_printed: vec![false; steps.len()],
        }
    }

    fn print(
        &mut self,
        output: &mut Output,
        id: usize,
        branch: &str,
        indent: &str,
    ) -> io::Result<()> {
        let step = &self.steps[id];
        let line = format!("{branch}{} {}", step_mark(step), step_text(output, step));
        match (self.shared.get(&id), std::mem::replace(&mut self.is_printed[id], true)) {
            (Some(number), true) => return output.line(format!("{line}  (see [{number}])")),
            (Some(number), false) => output.line(format!("{line}  [{number}]"))?,
            (None, _) => output.line(line)?,
        }
        for (n, child) in step.children.iter().enumerate() {
            let (branch, trunk) =
                if n + 1 < step.children.len() { ("├─ ", "│  ") } else { ("└─ ", "   ") };
            self.print(output, *child, &format!("{indent}{branch}"), &format!("{indent}{trunk}"))?;
        }
        Ok(())
    }
}
