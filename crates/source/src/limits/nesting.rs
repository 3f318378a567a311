//! How deep a file's syntax nests. The parser and all that follows it recurse that deep.

use parser::{Edition, LexedStr, Step, SyntaxKind, T, TopEntryPoint};

/// Levels of the syntax tree. A chain such as `a + b + c` or `a.b().c()` nests too.
const MAX_SYNTAX_DEPTH: usize = 4_096;

/// Tokens in one expression, type or pattern that are not set apart by brackets or commas. This
/// bounds the nesting of a macro's arguments, which have no syntax tree yet.
const MAX_TOKEN_RUN: usize = 32_768;

/// Opening angle brackets and bars in one statement, across which a comma may not end the nesting.
const MAX_OPENERS: usize = 262_144;

/// Syntax that can nest no deeper than this, by the count of its tokens, is surely within the limit.
const SAFE_ESTIMATE: usize = MAX_SYNTAX_DEPTH / 8;

/// What one pair of brackets, with those around it, may contribute to the depth.
#[derive(Clone, Copy, Default)]
struct DepthEstimate {
    run: usize,
    openers: usize,
}

/// Says which limit `text` passes, and where.
pub(crate) fn check_nesting(text: &str) -> Result<(), String> {
    let lexed = LexedStr::new(Edition::CURRENT, text);
    let tokens: Vec<_> = (0..lexed.len()).filter(|it| !lexed.kind(*it).is_trivia()).collect();
    let on_line = |token: usize, what: String| {
        let start = tokens.get(token).map_or(text.len(), |it| lexed.text_start(*it));
        format!("on line {}, {what}", text[..start].matches('\n').count() + 1)
    };
    let too_deep = |token| {
        on_line(
            token,
            format!("its syntax nests deeper than the limit of {MAX_SYNTAX_DEPTH} levels"),
        )
    };

    // The tokens give an upper bound, which spares nearly every file a second parse, and makes that
    // parse safe for the rest.
    let (mut outer, mut estimate, mut max_estimate) =
        (Vec::<DepthEstimate>::new(), DepthEstimate::default(), 0);
    let mut previous = SyntaxKind::EOF;
    for (n, kind) in tokens.iter().map(|it| lexed.kind(*it)).enumerate() {
        let base = outer.last().copied().unwrap_or_default();
        estimate.run += 1;
        match kind {
            T!['('] | T!['['] | T!['{'] => outer.push(estimate),
            T![')'] | T![']'] | T!['}'] => estimate = outer.pop().unwrap_or_default(),
            T![<] | T![|] => estimate.openers += 1,
            T![,] => estimate.run = base.run,
            T![;] => estimate = base,
            _ if previous == T!['}'] && starts_statement(kind) => estimate = base,
            _ => {}
        }
        previous = kind;
        max_estimate = max_estimate.max(estimate.run + estimate.openers);
        if outer.len() > MAX_SYNTAX_DEPTH {
            return Err(too_deep(n));
        }
        if estimate.run > MAX_TOKEN_RUN || estimate.openers > MAX_OPENERS {
            return Err(on_line(
                n,
                format!("its syntax nests through more than the limit of {MAX_TOKEN_RUN} tokens"),
            ));
        }
    }
    if max_estimate <= SAFE_ESTIMATE {
        return Ok(());
    }

    let input = lexed.to_input(Edition::CURRENT);
    let output = stacker::grow(super::STACK_SIZE, || TopEntryPoint::SourceFile.parse(&input));
    let (mut depth, mut token) = (0, 0);
    for step in output.iter() {
        match step {
            Step::Enter { .. } if depth == MAX_SYNTAX_DEPTH => return Err(too_deep(token)),
            Step::Enter { .. } => depth += 1,
            Step::Exit => depth = depth.saturating_sub(1),
            Step::Token { n_input_tokens, .. } => token += usize::from(n_input_tokens),
            Step::FloatSplit { .. } => token += 1,
            Step::Error { .. } => {}
        }
    }
    Ok(())
}

/// Whether a token after `}` begins another item, statement or arm.
fn starts_statement(kind: SyntaxKind) -> bool {
    let is_word = kind == SyntaxKind::IDENT || kind.is_keyword(Edition::CURRENT);
    (is_word || kind.is_literal() || kind == T![#]) && !matches!(kind, T![else] | T![as] | T![in])
}
